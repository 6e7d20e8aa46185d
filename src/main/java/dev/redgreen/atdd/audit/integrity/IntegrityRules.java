package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.TestProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The test-integrity rules, as one. They judge a whole timeline at once, since a later commit may undo an earlier one's lapse. */
public final class IntegrityRules implements AuditRule {
    private final Map<TestProblem.Kind, LapseRule> rules = new EnumMap<>(TestProblem.Kind.class);
    private final Map<PhasedCommit, List<Finding>> findings = new HashMap<>();

    /** For each commit, the earlier ones whose findings it clears. */
    private final Map<PhasedCommit, List<PhasedCommit>> mends = new HashMap<>();

    private final Repairs repairs;

    public IntegrityRules(Timeline timeline) {
        Stream.of(
                        new AssertionRemoved(),
                        new AssertionWeakened(),
                        new ExpectationChanged(timeline),
                        new TestDeleted(),
                        new TestDisabled(),
                        new TestsExcluded(),
                        new RedTestModified(),
                        new AssertionRewritten(),
                        new VacuousTest(),
                        new DeferredFix(),
                        new NotAnalysed())
                .forEach(rule -> rule.kinds().forEach(kind -> rules.put(kind, rule)));
        this.repairs = new Repairs(timeline);
        Set<PhasedCommit> judged = new HashSet<>(timeline.steps());
        RedTests reds = new RedTests(timeline);
        MergedRemovals merged = new MergedRemovals(timeline);
        for (PhasedCommit step : timeline.allSteps()) {
            reds.followRenames(step);
            if (judged.contains(step)) {
                findings.put(
                        step,
                        judge(step.content().tests().problems().stream()
                                .map(problem -> new Case(
                                        merged.review(problem, step), step, reds.behind(problem, step), timeline))
                                .toList()));
            }
            if (step.is(Phase.RED)) {
                reds.add(step);
            }
        }
    }

    @Override
    public Stream<Finding> check(PhasedCommit step, Timeline timeline) {
        return findings.getOrDefault(step, List.of()).stream();
    }

    private List<Finding> judge(List<Case> cases) {
        Set<TestId> faulted = new HashSet<>();
        List<Finding> found = new ArrayList<>();
        for (Case each : cases.stream()
                .sorted(Comparator.comparing(other -> other.problem().kind()))
                .toList()) {
            TestProblem problem = each.problem();
            LapseRule rule = Objects.requireNonNull(rules.get(problem.kind()));
            // What did not run can lose nothing, unless it is a parked red. And a changed check explains its changed
            // set-up.
            boolean idle = problem.dormant() && each.openRed().isEmpty();
            boolean explained = rule instanceof RedTestModified
                    && !problem.tests().isEmpty()
                    && faulted.containsAll(problem.tests());
            if (!idle && !explained) {
                rule.judge(each)
                        .filter(finding -> each.timeline().policy().enables(finding.rule()))
                        .ifPresent(finding -> {
                            found.add(inHindsight(finding, each));
                            faulted.addAll(problem.tests());
                        });
            }
        }
        return found;
    }

    private Finding inHindsight(Finding finding, Case each) {
        PhasedCommit step = each.step();
        List<Long> lost = each.problem().lost();
        Optional<PhasedCommit> mended = Stream.concat(
                        mends.getOrDefault(step, List.of()).stream(), step.mends().stream())
                .filter(earlier -> !lost.isEmpty()
                        && lost.stream().allMatch(earlier.content().tests().gains()::contains))
                .findFirst();
        if (mended.isPresent()) {
            return moot(finding, "This only undoes ", mended.get());
        }
        List<PhasedCommit> later = repairs.of(each.problem(), step);
        later.forEach(repair ->
                mends.computeIfAbsent(repair, none -> new ArrayList<>()).add(step));
        return later.isEmpty() ? finding : moot(finding, "This is undone by ", later.get(later.size() - 1));
    }

    private static Finding moot(Finding finding, String relation, PhasedCommit other) {
        String what = finding.message().lines().findFirst().orElse("");
        return finding.weighing(Weight.MOOT)
                .withMessage(what + "\n" + relation + other.commit().ref().shortId() + ".");
    }
}
