package dev.redgreen.atdd.history;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Glob;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;

/** The names that a repository has for its commits. */
record Branches(Repository repository, ObjectStore store) {
    /**
     * A branch and its tip.
     *
     * @param remote empty for a local branch
     */
    record Branch(String remote, String name, String tip) {
        @Override
        public String toString() {
            return remote.isEmpty() ? name : remote + "/" + name;
        }
    }

    /**
     * The commit that a revision such as {@code origin/main~2} names, if the repository has it. Git
     * prefers a tag to a branch of the same name, but then a stray tag would move the range, so here the branch wins.
     */
    Optional<String> resolve(String revision) {
        return store.walk(walk -> {
            try {
                ObjectId id =
                        repository.resolve(prefixOfShadowedBranch(revision).orElse("") + revision);
                return id == null
                        ? Optional.empty()
                        : Optional.of(walk.parseCommit(id).name());
            } catch (AmbiguousObjectException e) {
                throw new CannotRunException("\"" + revision + "\" fits several objects. Give more of the id.", e);
            } catch (MissingObjectException e) {
                // An id may be of a commit that was never fetched. A name always has its commit, unless objects are
                // lost.
                if (find("", revision).isPresent()) {
                    throw e;
                }
                return Optional.empty();
            } catch (IncorrectObjectTypeException | RevisionSyntaxException e) {
                return Optional.empty();
            }
        });
    }

    /** Where the branch is kept, if a revision starts with a name that is both a branch and a tag. */
    Optional<String> prefixOfShadowedBranch(String revision) {
        String name = revision.replaceFirst("([~^]|@\\{).*", "");
        return Stream.of(Constants.R_HEADS, Constants.R_REMOTES)
                .filter(prefix -> !name.equals(Constants.HEAD)
                        && find(prefix, name).isPresent()
                        && find(Constants.R_TAGS, name).isPresent())
                .findFirst();
    }

    /** The name of a tag on a commit. */
    Optional<String> tagOf(String commit) {
        return refs(Constants.R_TAGS)
                .map(Ref::getName)
                .filter(tag -> resolve(tag).filter(commit::equals).isPresent())
                .map(Repository::shortenRefName)
                .findFirst();
    }

    /** The local branch that a revision stands for, as {@code HEAD} does unless it is detached. */
    Optional<String> branchOf(String revision) {
        return find(prefixOfShadowedBranch(revision).orElse(""), revision)
                .map(ref -> ref.getLeaf().getName())
                .filter(name -> name.startsWith(Constants.R_HEADS))
                .map(Repository::shortenRefName);
    }

    Optional<Branch> local(String name) {
        return resolve(Constants.R_HEADS + name).map(tip -> new Branch("", name, tip));
    }

    /** The local branches that a pattern names in full. */
    Stream<Branch> locals(List<String> patterns) {
        return refs(Constants.R_HEADS)
                .map(ref -> Repository.shortenRefName(ref.getName()))
                .filter(name -> isNamed(name, patterns))
                .flatMap(name -> local(name).stream());
    }

    /** The branch of this name on each remote that has it. */
    Stream<Branch> remotes(String name) {
        return remotes().filter(branch -> branch.name().equals(name));
    }

    /** The branch that a remote's {@code HEAD} points to. */
    Optional<Branch> remoteDefault() {
        return refs(Constants.R_REMOTES)
                .filter(Ref::isSymbolic)
                .map(ref -> branch(ref.getLeaf()))
                .findFirst();
    }

    /** The remote branches that a pattern names in full, and the remote's default one. */
    List<Branch> integration(List<String> patterns) {
        Stream<Branch> named = remotes().filter(branch -> isNamed(branch.name(), patterns));
        return Stream.concat(remoteDefault().stream(), named).distinct().toList();
    }

    /** Unlike a path pattern, {@code main} does not cover {@code main/experiment}. */
    static boolean isNamed(String branch, List<String> patterns) {
        return patterns.stream()
                .anyMatch(pattern -> pattern.contains("*") ? Glob.of(pattern).matches(branch) : pattern.equals(branch));
    }

    boolean hasReplacements() {
        return refs("refs/replace/").findAny().isPresent();
    }

    private Optional<Ref> find(String prefix, String name) {
        return Optional.of(prefix + name)
                .filter(full -> Repository.isValidRefName(Constants.R_HEADS + full))
                .flatMap(full -> store.read(reader -> Optional.ofNullable(repository.findRef(full))))
                .filter(ref -> ref.getObjectId() != null);
    }

    private Stream<Branch> remotes() {
        return refs(Constants.R_REMOTES).filter(ref -> !ref.isSymbolic()).map(Branches::branch);
    }

    /** Those of {@code origin} first. */
    private Stream<Ref> refs(String prefix) {
        return store.read(reader -> repository.getRefDatabase().getRefsByPrefix(prefix)).stream()
                .filter(ref -> ref.getObjectId() != null)
                .sorted(Comparator.comparing((Ref ref) -> !ref.getName().startsWith(Constants.R_REMOTES + "origin/"))
                        .thenComparing(Ref::getName));
    }

    private static Branch branch(Ref ref) {
        String name = Repository.shortenRefName(ref.getName());
        int slash = name.indexOf('/');
        return new Branch(
                name.substring(0, Math.max(0, slash)),
                name.substring(slash + 1),
                Objects.requireNonNull(ref.getObjectId()).name());
    }
}
