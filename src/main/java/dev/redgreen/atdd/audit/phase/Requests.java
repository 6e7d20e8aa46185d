package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of the open reds a commit concerns, by task, test and type. {@link Licences} says which of them count. */
record Requests(OpenReds open, Reach reach) {
    /** The reds that may ask for its production change. */
    List<ReadCommit> askingFor(ReadCommit commit) {
        return ofTaskOr(
                commit,
                () -> Stream.concat(unparkedBy(commit), open.reaching(commit, red -> eitherLacksATask(commit, red))));
    }

    /** The reds that a declared green speaks of where it changes no production code. */
    List<ReadCommit> claimedBy(ReadCommit green, Predicate<ReadCommit> hasGreen) {
        if (green.joined().changesResourcesOrBuild()) {
            return ofTaskOr(green, open::all);
        }
        // An outer red that inner cycles have served is not what "green: one more example" speaks of.
        return ofTaskOr(
                green,
                () -> Stream.of(
                                open.all().filter(red -> red.isDeclaredRed() && !hasGreen.test(red)),
                                open.withAnyOf(green.joined().tests().touched().stream()
                                        .map(TestRef::id)),
                                unparkedBy(green))
                        .flatMap(reds -> reds));
    }

    /** The declared reds that fail while it changes their code. */
    List<ReadCommit> interruptedBy(ReadCommit refactor) {
        Predicate<ReadCommit> fails =
                red -> red.isDeclaredRed() && !red.isParked() && !red.joined().hasOnlyUnreadTests();
        return oldestFirst(Stream.concat(
                open.ofTask(refactor.task()).filter(fails),
                open.reaching(refactor, fails.and(red -> eitherLacksATask(refactor, red)))));
    }

    /** The reds with a test that it switches on, perhaps under a new name. */
    Stream<ReadCommit> unparkedBy(ReadCommit commit) {
        List<TestRef> unparked = commit.joined().tests().unparked();
        Set<String> paths = unparked.stream().map(TestRef::path).collect(Collectors.toSet());
        Set<TestId> renamed = commit.joined().tests().renamed().keySet();
        return Stream.concat(
                open.withAnyOf(unparked.stream().map(TestRef::id)),
                open.withAnyOf(renamed.stream())
                        .filter(red -> red.isParked()
                                && red.joined().expectations().stream()
                                        .anyMatch(test -> paths.contains(test.path()) && renamed.contains(test.id()))));
    }

    /** Whether the new tests of a commit are of logic in it to which none of its reds leads. */
    boolean bringsItsOwnTest(ReadCommit commit, List<ReadCommit> reds) {
        if (reds.stream().anyMatch(red -> !eitherLacksATask(commit, red))) {
            return false;
        }
        Set<String> tested = commit.testFiles().stream()
                .flatMap(path -> reach.namedIn(commit, path).stream())
                .collect(Collectors.toSet());
        return logicBeyond(reds, commit).stream().map(Edit::type).anyMatch(tested::contains);
    }

    /**
     * The reds that go through HTTP, where the green does no more than the inner reds after them ask for. Their endpoint
     * is still to come.
     */
    Stream<ReadCommit> outerAmong(List<ReadCommit> reds, ReadCommit green) {
        if (reds.size() < 2) {
            return Stream.empty();
        }
        Predicate<ReadCommit> overHttp = red -> open.search(red, green).goesOverHttp();
        List<ReadCommit> direct = reds.stream().filter(overHttp.negate()).toList();
        return reds.stream().filter(overHttp).filter(red -> {
            List<ReadCommit> inner =
                    direct.stream().filter(later -> later.index() > red.index()).toList();
            return !inner.isEmpty()
                    && (red.isDeclaredRed() || inner.stream().noneMatch(ReadCommit::isDeclaredRed))
                    && logicBeyond(inner, green).isEmpty();
        });
    }

    private List<Edit> logicBeyond(List<ReadCommit> reds, ReadCommit commit) {
        return reach.logicBeyond(
                reds.stream().map(red -> open.search(red, commit)).toList(), commit);
    }

    /** The reds of its own task; failing those, the others, unless they belong to another task. */
    private List<ReadCommit> ofTaskOr(ReadCommit commit, Supplier<Stream<ReadCommit>> others) {
        List<ReadCommit> own = open.ofTask(commit.task()).toList();
        return own.isEmpty() ? oldestFirst(others.get().filter(red -> eitherLacksATask(commit, red))) : own;
    }

    /** Whether one of the two names no task, so that their content has to tell if they belong together. */
    static boolean eitherLacksATask(ReadCommit commit, ReadCommit red) {
        return commit.task() == null || red.task() == null;
    }

    static boolean mayShareATask(ReadCommit commit, ReadCommit red) {
        return eitherLacksATask(commit, red) || Objects.equals(commit.task(), red.task());
    }

    static List<ReadCommit> oldestFirst(Stream<ReadCommit> reds) {
        return reds.distinct()
                .sorted(Comparator.comparingInt(ReadCommit::index))
                .toList();
    }
}
