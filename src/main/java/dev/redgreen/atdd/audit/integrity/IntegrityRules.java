package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.doubt.CommittedProblem;
import dev.redgreen.atdd.audit.doubt.Doubts;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The test-integrity rules, as one. They judge a whole timeline at once, since a later commit may undo an earlier one's problem. */
public final class IntegrityRules implements AuditRule {
    private final Map<ProblemKind, IntegrityRule> rules = new EnumMap<>(ProblemKind.class);
    private final Map<PhasedCommit, List<Finding>> findings = new HashMap<>();

    private final Doubts doubts;
    private final Policy policy;

    public IntegrityRules(Timeline timeline, Doubts doubts) {
        Stream.of(
                        new AlwaysReported(
                                Rule.ASSERTION_REMOVED,
                                ProblemKind.CHECK_REMOVED,
                                "Put the check back, and change the code until it passes."),
                        new AlwaysReported(
                                Rule.ASSERTION_WEAKENED,
                                ProblemKind.CHECK_WEAKENED,
                                "Restore the check and change the code instead."),
                        new AlwaysReported(
                                Rule.ASSERTION_REWRITTEN,
                                ProblemKind.CHECK_REWRITTEN,
                                "The audit cannot tell whether the new check requires as much. If it does not, restore the old one beside it."),
                        new AlwaysReported(
                                Rule.TEST_DELETED,
                                ProblemKind.TEST_DELETED,
                                "Restore it. A test may go only together with the code that it tested."),
                        new AlwaysReported(
                                Rule.TEST_DISABLED,
                                ProblemKind.TEST_DISABLED,
                                "Let it run again, and mend what makes it fail."),
                        new AlwaysReported(
                                Rule.TESTS_EXCLUDED,
                                ProblemKind.TESTS_EXCLUDED,
                                "Undo this, so that the tests run and can fail the build."),
                        new AlwaysReported(
                                Rule.VACUOUS_TEST,
                                ProblemKind.VACUOUS,
                                "Check something that production code returns or does. If not throwing is the point, say so with assertDoesNotThrow."),
                        new AlwaysReported(
                                Rule.DEFERRED_FIX, ProblemKind.FIX_DEFERRED, "Make the fix and remove the comment."),
                        new AlwaysReported(
                                Rule.SAFEGUARD_LOWERED,
                                ProblemKind.SAFEGUARD_LOWERED,
                                "Undo this, and mend the flaky test or add the missing one."),
                        new ExpectationChanged(timeline),
                        new RedTestModified(),
                        new NotAnalysed())
                .forEach(rule -> rule.kinds().forEach(kind -> rules.put(kind, rule)));
        this.doubts = doubts;
        this.policy = timeline.policy();

        Set<PhasedCommit> judged = new HashSet<>(timeline.steps());
        RedTests reds = new RedTests(timeline);

        for (PhasedCommit step : timeline.allSteps()) {
            reds.followRenames(step);
            if (judged.contains(step)) {
                findings.put(
                        step,
                        judge(step.content().tests().problems().stream()
                                .map(problem -> new CommittedProblem(problem, step, reds.behind(problem, step)))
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

    private List<Finding> judge(List<CommittedProblem> cases) {
        Set<TestId> faulted = new HashSet<>();
        List<Finding> found = new ArrayList<>();
        for (CommittedProblem each : cases.stream()
                .sorted(Comparator.comparing(
                                (CommittedProblem other) -> other.problem().dormant())
                        .thenComparing(other -> other.problem().kind()))
                .toList()) {
            TestProblem problem = each.problem();
            IntegrityRule rule = Objects.requireNonNull(rules.get(problem.kind()));
            // A changed check explains its changed set-up.
            boolean explained = rule instanceof RedTestModified
                    && !problem.tests().isEmpty()
                    && faulted.containsAll(problem.tests());
            if (!doubts.isHarmless(each) && !explained && policy.enables(rule.rule())) {
                rule.cure(each).ifPresent(cure -> {
                    for (CommittedProblem some : doubts.split(each, finding(rule.rule(), each, cure))) {
                        Finding weighed = doubts.weigh(finding(rule.rule(), some, cure), some);
                        found.add(weighed);
                        // Support that a green may add explains no other change to the set-up.
                        if (weighed.doubt() == null
                                || some.ownRed().isEmpty()
                                || !problem.kind().leavesChecksAlone()) {
                            faulted.addAll(some.problem().tests());
                        }
                    }
                });
            }
        }
        return found;
    }

    private static Finding finding(Rule rule, CommittedProblem found, String cure) {
        TestProblem problem = found.problem();
        TestProblem.Site site = problem.site();
        int affected = problem.tests().size();
        String message = problem.what() + (affected > 1 ? " This affects " + affected + " tests." : "") + "\n"
                + found.openRed()
                        .map(red -> "The red commit " + red.commit().ref().shortId() + " wrote this test. ")
                        .orElse("")
                + cure;
        Finding finding = found.ownRed().isPresent()
                ? Finding.of(
                        rule,
                        message + "\nIf the test was wrong, restore it, then correct it in a red commit of its own.")
                : Finding.of(rule, message).offering("If it is meant, waive it in a later commit's message");
        return finding.at(site.path(), site.line())
                .about(testToName(found).map(TestId::toString).orElse(null))
                .showing(site.before(), site.after());
    }

    /** Of many affected tests, one that the open red wrote says most. */
    private static Optional<TestId> testToName(CommittedProblem found) {
        Set<TestId> frozen = found.openRed().stream()
                .flatMap(red -> red.tests().stream())
                .map(TestRef::id)
                .collect(Collectors.toSet());
        List<TestId> tests = found.problem().tests();
        return tests.stream()
                .filter(frozen::contains)
                .findFirst()
                .or(() -> tests.stream().findFirst());
    }
}
