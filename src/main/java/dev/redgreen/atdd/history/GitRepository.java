package dev.redgreen.atdd.history;

import dev.redgreen.atdd.finding.CannotRunException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** A git repository on disk: plain, bare, a linked worktree or a submodule. It is only ever read. */
public final class GitRepository implements AutoCloseable {

    private final Repository repository;
    private final ObjectStore store;
    private final Branches branches;

    private GitRepository(Repository repository) {
        this.repository = repository;
        this.store = new ObjectStore(repository);
        this.branches = new Branches(repository, store);
    }

    /** Opens the repository at or around a directory. */
    public static GitRepository open(Path directory) {
        return find(directory)
                .orElseThrow(
                        () -> new CannotRunException(
                                directory
                                        + " is not in a git repository, so there is no history to judge. Run git init and commit, name a"
                                        + " repository with -Datdd.repository=<directory>, or build from a source archive with -Datdd.skip."));
    }

    /** The repository at or around a directory, if there is one. */
    public static Optional<GitRepository> find(Path directory) {
        if (!Files.isDirectory(directory)) {
            throw new CannotRunException(
                    directory + " is not a directory. Set atdd.repository to a work tree or a bare repository.");
        }
        IsolatedSystem.install();
        try {
            FileRepositoryBuilder builder = new FileRepositoryBuilder()
                    .findGitDir(directory.toRealPath().toFile());
            if (builder.getGitDir() == null) {
                return Optional.empty();
            }
            linkedWorkTree(directory.toRealPath(), builder.getGitDir().toPath())
                    .ifPresent(root -> builder.setWorkTree(root.toFile()));
            return Optional.of(
                    new GitRepository(supported(builder.setMustExist(true).build())));
        } catch (IOException | IllegalArgumentException e) {
            throw new CannotRunException(
                    "The git repository around " + directory + " cannot be opened: " + e.getMessage()
                            + ". Run git status there to see what is wrong.",
                    e);
        }
    }

    /** The root of the checked-out files, unless the repository is bare. */
    public Optional<Path> workTree() {
        return repository.isBare()
                ? Optional.empty()
                : Optional.of(repository.getWorkTree().toPath());
    }

    /** The {@code .git} directory. Each linked worktree has its own. */
    public Path gitDirectory() {
        return repository.getDirectory().toPath().normalize();
    }

    /** The full id of the commit that a revision such as {@code origin/main~2} names, if there is one. */
    public Optional<String> resolve(String revision) {
        return branches.resolve(revision);
    }

    /** The commits of a range, taken as it is. */
    public History history(Range range) {
        return new GitHistory(
                store,
                range,
                branches.integration(RangeQuery.INTEGRATION_BRANCHES).stream()
                        .map(Branches.Branch::tip)
                        .toList());
    }

    /** The commits of the range that the query leads to, or an error with the cure. */
    public History findHistory(RangeQuery query) {
        RangeFinder finder = finder(query);
        return finder.find().orElseThrow(finder::noRange);
    }

    /**
     * The same with the uncommitted change on top, if there is one and no merge is under way. Where no range is found,
     * the last few commits stand in.
     */
    public History findHistory(RangeQuery query, Uncommitted change) {
        WorkTree files = files(query.environment());
        boolean amendsWork = change.amends()
                && resolve("HEAD^").isPresent()
                && resolve("HEAD^2").isEmpty();
        RangeFinder finder = finder(query.between(query.base(), "HEAD"));
        History found = finder.find().orElseGet(finder::recent);
        if (isMerging() || change.amends() != amendsWork) {
            return found;
        }
        Range range = found.range();
        History real = amendsWork
                ? history(new Range(range.base(), resolve("HEAD^").orElseThrow(), range.source(), range.description()))
                : found;
        List<FileChange> changes = files.changesSince(real.range().head(), change.scope());
        return changes.isEmpty() && change.message().isEmpty()
                ? found
                : ExtendedHistory.of(real, changes, files.author(), change.message(files.commentRules()));
    }

    /** Git does not tell a hook about --amend, but only an amendment keeps the last commit's date. */
    public boolean isAmending(Map<String, String> hookEnvironment) {
        String date = hookEnvironment.getOrDefault("GIT_AUTHOR_DATE", "");
        return !hookEnvironment.containsKey("GIT_COMMITTER_DATE")
                && resolve("HEAD")
                        .map(head -> store.walk(walk -> {
                            walk.setRetainBody(true);
                            return walk.parseCommit(ObjectId.fromString(head)).getAuthorIdent();
                        }))
                        .filter(author ->
                                date.startsWith("@" + author.getWhenAsInstant().getEpochSecond() + " "))
                        .isPresent();
    }

    /** The name of the branch that changes end up on, as far as this clone can tell. */
    public String defaultBranch() {
        return branches.remoteDefault()
                .or(() -> branches.locals(List.of("main", "master")).findFirst())
                .map(Branches.Branch::name)
                .or(() -> branches.branchOf("HEAD"))
                .orElse("main");
    }

    /** Whether a merge waits to be committed. */
    public boolean isMerging() {
        return Files.exists(gitDirectory().resolve("MERGE_HEAD"));
    }

    /** Where git looks for this repository's hooks, unless that is a directory that all repositories share. */
    public Optional<Path> ownHooks(Map<String, String> environment) {
        Path common = repository.getCommonDirectory().toPath().normalize();
        return Optional.of(files(environment).hooks())
                .filter(hooks ->
                        hooks.startsWith(common) || hooks.startsWith(workTree().orElseThrow()));
    }

    /** What a reader of the audit should know about this repository. */
    public List<String> warnings() {
        return branches.hasReplacements()
                ? List.of("This repository has replace refs. The audit ignores them, and sees the history that"
                        + " git --no-replace-objects log shows.")
                : List.of();
    }

    @Override
    public void close() {
        store.close();
        repository.close();
    }

    private WorkTree files(Map<String, String> environment) {
        Path root = workTree()
                .orElseThrow(() -> new CannotRunException(
                        gitDirectory() + " is a bare repository, and this goal needs files. Run it in a work tree."));
        return new WorkTree(root, store, environment);
    }

    private RangeFinder finder(RangeQuery query) {
        Optional<CiService> service = CiService.of(workTree().orElse(gitDirectory()), query.environment());
        return new RangeFinder(store, branches, workTree(), service, query);
    }

    /** In a linked worktree or a submodule, {@code .git} is a file, and the files are where that file is. */
    private static Optional<Path> linkedWorkTree(Path start, Path gitDirectory) {
        return Stream.iterate(start, Objects::nonNull, Path::getParent)
                .takeWhile(directory -> !directory.equals(gitDirectory))
                .filter(directory -> Files.exists(directory.resolve(".git")))
                .findFirst()
                .filter(directory -> Files.isRegularFile(directory.resolve(".git")));
    }

    /** JGit opens these two kinds without complaint, and then gives wrong answers. */
    private static Repository supported(Repository repository) {
        Config config = repository.getConfig();
        String hash = config.getString("extensions", null, "objectFormat");
        String problem = null;
        if (hash != null && !hash.equalsIgnoreCase("sha1")) {
            problem = "This repository names its objects by " + hash + ", and the audit reads only SHA-1 repositories."
                    + " Copy the history into one with git fast-export and git fast-import, and set atdd.repository to it.";
        } else if ("reftable".equalsIgnoreCase(config.getString("extensions", null, "refStorage"))
                && !repository.getDirectory().equals(repository.getCommonDirectory())) {
            problem = "This is a linked worktree of a reftable repository, whose HEAD the audit cannot read."
                    + " Run it in the main worktree, with -Datdd.head=<branch>.";
        }
        if (problem != null) {
            repository.close();
            throw new CannotRunException(problem);
        }
        return repository;
    }
}
