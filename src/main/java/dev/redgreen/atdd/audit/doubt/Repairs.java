package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import dev.redgreen.atdd.source.tests.model.TestProblem.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A finding drops to a note once later commits bring back all that was lost. Findings must come oldest first. */
final class Repairs {
    private final Timeline timeline;
    private final NearbyCommits nearby;
    private final Map<Guarantee, List<PhasedCommit>> gainedBy = new HashMap<>();
    /** For each test that the range switched off, the commit that lets it run again. */
    private final Map<TestId, PhasedCommit> runsAgainAt = new HashMap<>();

    private final Map<TestId, List<TestId>> renamed = new HashMap<>();
    /** For each commit, the earlier ones whose findings it clears. */
    private final Map<PhasedCommit, List<PhasedCommit>> mends = new HashMap<>();

    Repairs(Timeline timeline, NearbyCommits nearby) {
        this.timeline = timeline;
        this.nearby = nearby;
        for (PhasedCommit commit : timeline.steps()) {
            commit.content().tests().gains().stream()
                    .map(gainedBy::get)
                    .filter(Objects::nonNull)
                    .forEach(gainers -> gainers.add(commit));
            commit.content()
                    .tests()
                    .renamed()
                    .forEach((old, now) -> renamed.computeIfAbsent(old, none -> new ArrayList<>(1))
                            .add(now));
            for (TestProblem problem : commit.content().tests().problems()) {
                problem.lost().forEach(lost -> gainedBy.putIfAbsent(lost, new ArrayList<>(0)));
            }
        }
    }

    Finding inHindsight(Finding finding, CommittedProblem found) {
        PhasedCommit commit = found.commit();
        List<Guarantee> lost = found.problem().lost();
        Optional<PhasedCommit> mended = Stream.concat(
                        mends.getOrDefault(commit, List.of()).stream(), commit.mends().stream())
                .filter(earlier -> !lost.isEmpty()
                        && lost.stream().allMatch(earlier.content().tests().gains()::contains))
                .filter(earlier ->
                        earlier.content().tests().problems().stream().anyMatch(fault -> mayPutRight(found, fault)))
                .findFirst();
        if (mended.isPresent()) {
            return note(finding, "This only undoes ", mended.get());
        }
        List<PhasedCommit> repairs = repairsOf(found);
        repairs.forEach(repair ->
                mends.computeIfAbsent(repair, none -> new ArrayList<>()).add(commit));
        if (found.is(ProblemKind.TEST_DISABLED) && !repairs.isEmpty()) {
            found.problem().tests().forEach(test -> runsAgainAt.put(test, repairs.get(repairs.size() - 1)));
        }
        return repairs.isEmpty() ? finding : note(finding, "This is undone by ", repairs.get(repairs.size() - 1));
    }

    /** To put a test right takes back what was done to that test, or deletes the one that took its place. */
    private boolean mayPutRight(CommittedProblem found, TestProblem fault) {
        List<TestId> tests = found.problem().tests();
        return fault.kind() != ProblemKind.FIX_DEFERRED
                && (tests.isEmpty()
                        || fault.tests().isEmpty()
                        || (fault.kind() == ProblemKind.TEST_DELETED && found.is(ProblemKind.TEST_DELETED))
                        || !Collections.disjoint(underAllNames(tests), underAllNames(fault.tests())));
    }

    /** Whether a test was switched off only for a while, so that what it lost meanwhile is missed. */
    boolean runsAgain(CommittedProblem found) {
        return found.problem().tests().stream()
                .map(runsAgainAt::get)
                .anyMatch(at -> at != null && PhasedCommit.OLDEST_FIRST.compare(found.commit(), at) <= 0);
    }

    /** The commits that together undo a problem, oldest first. None where some of it stands. */
    private List<PhasedCommit> repairsOf(CommittedProblem found) {
        Set<PhasedCommit> repairs = new TreeSet<>(PhasedCommit.OLDEST_FIRST);
        Set<TestId> own = underAllNames(found.problem().tests());
        Map<PhasedCommit, Boolean> editsThem = new HashMap<>();
        Predicate<PhasedCommit> inItsOwnTest =
                later -> own.isEmpty() || editsThem.computeIfAbsent(later, unknown -> editsOneOf(own, later));
        for (Part part : found.problem().parts()) {
            for (Guarantee lost : part.lost()) {
                Optional<PhasedCommit> repair = gainedBy.getOrDefault(lost, List.of()).stream()
                        .filter(later -> timeline.isAncestor(found.commit(), later)
                                && (inItsOwnTest.test(later) || isAfterItsOwnSteps(lost, part, found, later)))
                        .findFirst()
                        .or(() -> switchingOn(part, found));
                if (repair.isEmpty()) {
                    return List.of();
                }
                repairs.add(repair.get());
            }
        }
        return List.copyOf(repairs);
    }

    /** A test may have got another name while it was switched off. */
    private Optional<PhasedCommit> switchingOn(Part part, CommittedProblem found) {
        Set<TestId> names = underAllNames(part.tests());
        boolean parked = found.is(ProblemKind.TEST_DISABLED) && part.compared() == null;
        Predicate<TestRef> isIt = test -> names.contains(test.id());
        return timeline.steps().stream()
                .takeWhile(unused -> parked && part.tests().size() == 1 && names.size() > 1)
                .filter(later -> later.content().tests().unparked().stream().anyMatch(isIt))
                .filter(later -> timeline.isAncestor(found.commit(), later))
                .findFirst();
    }

    private Set<TestId> underAllNames(List<TestId> tests) {
        Set<TestId> names = new HashSet<>();
        Deque<TestId> open = new ArrayDeque<>(tests);
        while (!open.isEmpty()) {
            TestId next = open.remove();
            if (names.add(next)) {
                open.addAll(renamed.getOrDefault(next, List.of()));
            }
        }
        return names;
    }

    private static boolean editsOneOf(Set<TestId> tests, PhasedCommit commit) {
        TestChanges changes = commit.content().tests();
        return Stream.of(changes.added(), changes.extended(), changes.touched(), changes.unparked())
                .flatMap(List::stream)
                .map(TestRef::id)
                .anyMatch(tests::contains);
    }

    /** In another test, the same claim after other steps is another check. */
    private boolean isAfterItsOwnSteps(Guarantee lost, Part part, CommittedProblem found, PhasedCommit later) {
        TestChanges changes = later.content().tests();
        if (found.is(ProblemKind.TEST_DISABLED) && !changes.unparked().isEmpty()) {
            // The commit lets a namesake in another class run.
            return false;
        }
        return part.compared() == null
                || found.problem().kind().leavesChecksAlone()
                || nearby.evidence(found.commit()).versions(part).stream()
                        .flatMap(test -> test.lostIn(part).stream())
                        .anyMatch(check -> Guarantee.ofClaim(check).equals(lost)
                                && changes.gains().contains(Guarantee.ofClaimAndSteps(check)));
    }

    private static Finding note(Finding finding, String relation, PhasedCommit other) {
        return finding.cleared(relation + other.commit().ref().shortId() + ".");
    }
}
