package dev.redgreen.atdd.history;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.history.Branches.Branch;
import dev.redgreen.atdd.history.CiService.Build;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the range to judge: the first source that applies wins. A range that cannot be seen whole is an error. */
final class RangeFinder {
    private static final int RECENT = 20;

    private final ObjectStore store;
    private final Branches branches;
    private final CommitGraph graph;
    private final RangeQuery query;
    private final Adoption adoption;
    private final Optional<CiService> service;
    private final Build build;
    private final String head;
    private final BaseBranches bases;
    private final List<String> integrated;
    private final Optional<Path> workTree;

    RangeFinder(
            ObjectStore store,
            Branches branches,
            Optional<Path> workTree,
            Optional<CiService> service,
            RangeQuery query) {
        this.store = store;
        this.branches = branches;
        this.graph = new CommitGraph(store);
        this.query = query;
        this.workTree = workTree;
        this.adoption = new Adoption(store, workTree, query.poms());
        this.service = service;
        this.build = service.map(found -> found.build(query.environment())).orElse(Build.NONE);
        this.head = branches.resolve(query.head()).orElseThrow(this::noHead);
        this.bases = new BaseBranches(branches, graph, query, head);
        this.integrated = Stream.concat(
                        Stream.concat(
                                        bases.remoteDefault(build.defaultBranch()).stream(),
                                        branches.integration(query.integrationBranches()).stream())
                                .map(Branch::tip),
                        build.queued() ? Stream.of(head) : Stream.empty())
                .distinct()
                .toList();
    }

    /** The history of the range, unless no source applies. */
    Optional<GitHistory> find() {
        return explicit()
                .or(this::release)
                .or(this::pullRequest)
                .or(this::push)
                .or(this::unprompted)
                .map(this::whole);
    }

    /** For a look at where work stands, when no source applies: the last few commits. */
    GitHistory recent() {
        String base = branches.resolve(head + "~" + RECENT).orElse(null);
        return whole(new Range(base, head, "recent", base == null ? "all history" : "the last " + RECENT + " commits"));
    }

    CannotRunException noRange() {
        return !graph.shallow().isEmpty()
                ? shallow("has no branch to compare with")
                : new CannotRunException(
                        "No range to judge: there is no pull request, no remote default branch, no local"
                                + " main or master other than this branch, and no commit that added this plugin to the POM."
                                + " Name the last commit to leave out with -Datdd.base=<revision>, or judge all history with"
                                + " -Datdd.base=ROOT.");
    }

    private Optional<Range> explicit() {
        String base = query.base();
        if (base == null) {
            return Optional.empty();
        }
        if (base.equals(RangeQuery.ROOT)) {
            return Optional.of(new Range(null, head, "explicit", "all history"));
        }
        String id = branches.resolve(base)
                .or(() -> bases.remote(base).map(Branch::tip))
                .orElseThrow(
                        () -> new CannotRunException("atdd.base is \"" + base + "\", and this repository has no such"
                                + " commit. "
                                + (graph.shallow().isEmpty()
                                        ? "Check its spelling, or fetch it. ROOT means all history."
                                        : "The clone is shallow. " + deepen())));
        String which =
                branches.prefixOfShadowedBranch(base).isPresent() ? ": the branch, and not the tag of that name" : "";
        return Optional.of(since(id, "explicit", base, "as atdd.base says" + which));
    }

    /** The release plugin builds a tag again in a clone of one commit, after release:prepare has run the build on it. */
    private Optional<Range> release() {
        return workTree.filter(root -> root.endsWith("target/checkout"))
                .flatMap(root -> branches.tagOf(head))
                .map(tag -> since(head, "release", tag, "as this is release:perform's checkout of that tag"));
    }

    private Optional<Range> pullRequest() {
        if (build.bases().isEmpty()) {
            return Optional.empty();
        }
        String target = build.target().isEmpty() ? build.bases().get(0) : build.target();
        String id = build.bases().stream()
                .flatMap(base -> bases.remote(base).map(Branch::tip).or(() -> branches.resolve(base)).stream())
                .findFirst()
                .orElseThrow(() -> new CannotRunException("The pull request's target, " + target + ", is not in this"
                        + " checkout. " + service.orElseThrow().cure() + " By hand: git fetch"
                        + (graph.shallow().isEmpty() ? "" : " --unshallow") + " origin +refs/heads/" + target
                        + ":refs/remotes/origin/" + target));
        return Optional.of(
                build.queued()
                        ? since(id, "merge-queue", target, "the merge queue's target")
                        : since(id, "pull-request", target, "the pull request's target"));
    }

    private Optional<Range> push() {
        if (build.before().isEmpty()) {
            return Optional.empty();
        }
        Optional<String> before = branches.resolve(build.before());
        boolean toIntegrationBranch =
                !integrated.isEmpty() && graph.idsBetween(integrated, head).isEmpty();
        if (before.isEmpty() && toIntegrationBranch) {
            // Every later source would give an empty range, and the push would pass unseen.
            throw !graph.shallow().isEmpty()
                    ? shallow("lacks the commit before the push")
                    : new CannotRunException(
                            "The commit before the push, " + CommitRef.shorten(build.before())
                                    + ", is gone, as after a force push. Name the last commit to leave out with -Datdd.base=<revision>.");
        }
        return before.filter(id -> toIntegrationBranch || (isRelated(id) && !bringsIntegratedCommits(id)))
                .map(id -> since(id, "push", "", "the commit before the push"));
    }

    /** After a rebase on main or a merge from it, the push holds other people's commits. */
    private boolean bringsIntegratedCommits(String before) {
        List<String> known =
                Stream.concat(Stream.of(before), integrated.stream()).toList();
        return graph.idsBetween(known, head).size()
                < graph.idsBetween(List.of(before), head).size();
    }

    private Optional<Range> unprompted() {
        Optional<Range> sinceBranch = bases.remoteDefault(build.defaultBranch())
                .map(this::sinceRemote)
                .or(() -> bases.nearestLocal()
                        .map(branch -> since(branch.tip(), "local-main", branch.name(), "the local branch")));
        if (sinceBranch.map(Range::base).filter(this::isRelated).isPresent()) {
            return sinceBranch;
        }
        Optional<Range> whole = sinceBranch.map(unrelated ->
                new Range(null, head, "unrelated", "all history, as this branch shares none with the others"));
        return whole.or(() ->
                        adoption.commit(head).map(id -> since(id, "adoption", "", "which added the plugin to the POM")))
                .or(() -> adoption.isInWorkTree()
                        ? Optional.of(since(head, "adoption", "", "as the plugin is in the POM but in no commit yet"))
                        : Optional.empty());
    }

    private Range sinceRemote(Branch usual) {
        Branch nearest = bases.nearestRemote(usual, service.isPresent());
        return nearest.equals(usual)
                ? since(usual.tip(), "remote-default", usual.toString(), "the remote's default branch")
                : since(nearest.tip(), "integration-branch", nearest.toString(), "the nearest integration branch");
    }

    /** A shallow clone cannot tell, and gets an error of its own where that matters. */
    private boolean isRelated(String base) {
        return !graph.shallow().isEmpty() || graph.areRelated(base, head);
    }

    private Range since(String base, String source, String name, String reason) {
        String id = CommitRef.shorten(base);
        String named = name.isEmpty() || base.startsWith(name) ? id : name + " (" + id + ")";
        return new Range(base, head, source, "since " + named + ", " + reason);
    }

    private GitHistory whole(Range range) {
        GitHistory history = new GitHistory(store, range, integrated);
        Set<String> shallow = graph.shallow();
        // Where the base's side is cut off, the walk misses the fork point and runs on to the root.
        boolean overran = range.base() != null && history.commits().stream().anyMatch(Commit::isRoot);
        if (history.commits().stream().anyMatch(commit -> shallow.contains(commit.id()))
                || (overran && !shallow.isEmpty())
                || (range.source().equals("adoption") && shallow.contains(range.base()))) {
            throw shallow("ends within the range");
        }
        if (overran && history.boundary().isEmpty()) {
            throw new CannotRunException("The range is " + range.description() + ", but that commit and " + query.head()
                    + " share no history. Name a commit that they share with -Datdd.base=<revision>, or judge all"
                    + " history with -Datdd.base=ROOT.");
        }
        return history;
    }

    private CannotRunException noHead() {
        return new CannotRunException(
                query.head().equals("HEAD")
                        ? "The current branch has no commits, so there is nothing to judge. Make a first commit, or name"
                                + " another branch with -Datdd.head=<revision>."
                        : "atdd.head is \"" + query.head()
                                + "\", and this repository has no such commit. Check its spelling, or fetch it.");
    }

    private CannotRunException shallow(String lack) {
        return new CannotRunException(
                "This clone is shallow and " + lack + ", so the commits cannot be judged. " + deepen());
    }

    private String deepen() {
        return service.map(CiService::cure)
                .orElse("Run: git fetch --unshallow origin '+refs/heads/*:refs/remotes/origin/*'");
    }
}
