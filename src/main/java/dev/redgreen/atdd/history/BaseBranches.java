package dev.redgreen.atdd.history;

import dev.redgreen.atdd.history.Branches.Branch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the branch that a head grew from. In git-flow or in a fork, that is not the default branch of {@code origin}. */
record BaseBranches(Branches branches, CommitGraph graph, RangeQuery query, String head) {
    private static final List<String> MAIN = List.of("main", "master");

    /** CI checkouts seldom record the remote's HEAD, so the service's word for it comes first. */
    Optional<Branch> remoteDefault(String toldByService) {
        return branches.remotes(toldByService)
                .findFirst()
                .or(branches::remoteDefault)
                .or(() -> query.integrationBranches().stream()
                        .flatMap(branches::remotes)
                        .findFirst());
    }

    /** The branch of this name, on the remote where it is nearest. */
    Optional<Branch> remote(String name) {
        return nearest(branches.remotes(name));
    }

    /**
     * The remote's default branch, or an integration branch that is nearer.
     *
     * @param inCi whether the head may itself have just been pushed under such a name, and so has not been judged
     */
    Branch nearestRemote(Branch usual, boolean inCi) {
        Stream<Branch> others = Stream.concat(
                        branches.remotes(usual.name()), branches.integration(query.integrationBranches()).stream())
                .filter(branch -> !inCi || distance(branch) > 0);
        return nearest(Stream.concat(Stream.of(usual), others)).orElseThrow();
    }

    /** A local main or master. For a branch that is no integration branch itself, one of those may be nearer. */
    Optional<Branch> nearestLocal() {
        Optional<String> current = branches.branchOf(query.head());
        List<String> others = current.filter(
                        name -> !MAIN.contains(name) && !Branches.isNamed(name, query.integrationBranches()))
                .map(name -> query.integrationBranches())
                .orElse(List.of());
        return branches.locals(MAIN)
                .filter(branch -> !current.orElse("").equals(branch.name()))
                .findFirst()
                .flatMap(main -> nearest(Stream.concat(Stream.of(main), branches.locals(others))));
    }

    /** Of several that are as near, the first. */
    private Optional<Branch> nearest(Stream<Branch> candidates) {
        return candidates
                .distinct()
                .map(branch -> Map.entry(branch, distance(branch)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private int distance(Branch branch) {
        return graph.idsBetween(List.of(branch.tip()), head).size();
    }
}
