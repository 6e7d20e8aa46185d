package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.prove.TestedTree.NotMeasuredException;
import dev.redgreen.atdd.replay.DerivedTrees;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Runs tests to learn what the audit could only doubt. What running cannot tell stays as it was, and says why. */
final class DoubtSettlement {
    private interface Experiment {
        Map<TestId, Settlement> on(JudgedCommit commit, List<TestId> tests) throws IOException, NotMeasuredException;
    }

    private final ProveContext context;
    private final AuditResult audit;
    private final Map<Finding, Finding> settled = new HashMap<>();

    private DoubtSettlement(ProveContext context, AuditResult audit) {
        this.context = context;
        this.audit = audit;
    }

    /** The audit's findings, in their order. Every shard settles them all, since each reports them all. */
    static List<Finding> of(ProveContext context, AuditResult audit) throws IOException {
        DoubtSettlement doubts = new DoubtSettlement(context, audit);
        doubts.settle(DoubtSettlement::gainedSupport, doubts::withoutTheGreensCode);
        doubts.settle(DoubtSettlement::isReworked, (commit, tests) -> OldAgainstNew.compare(context, commit, tests));
        return audit.findings().stream()
                .map(finding -> doubts.settled.getOrDefault(finding, finding))
                .toList();
    }

    private static boolean gainedSupport(Finding finding) {
        return "support-added".equals(finding.doubt());
    }

    private static boolean isReworked(Finding finding) {
        return !gainedSupport(finding)
                && ("tests-reworked".equals(finding.doubt()) || finding.rule() == Rule.ASSERTION_REWRITTEN);
    }

    private void settle(Predicate<Finding> kind, Experiment experiment) throws IOException {
        for (JudgedCommit commit : audit.commits()) {
            List<Finding> findings = audit.findings().stream()
                    .filter(finding -> commit.commit().ref().equals(finding.commit()) && kind.test(finding))
                    .filter(finding -> finding.weight() == Weight.USUAL || finding.weight() == Weight.DOUBTFUL)
                    .toList();
            if (findings.isEmpty()) {
                continue;
            }
            context.progress()
                    .accept("Settling doubts about " + commit.commit().ref().shortId() + " "
                            + commit.commit().subject());
            Map<TestId, Settlement> answers = Map.of();
            Settlement otherwise = new Settlement.Open("It is about no one test.");
            try {
                List<TestId> tests = findings.stream()
                        .flatMap(finding -> testOf(finding).stream())
                        .distinct()
                        .toList();
                answers = tests.isEmpty() ? answers : experiment.on(commit, tests);
            } catch (NotMeasuredException e) {
                otherwise = new Settlement.Open(String.valueOf(e.getMessage()));
            }
            for (Finding finding : findings) {
                Finding answered =
                        testOf(finding).map(answers::get).orElse(otherwise).appliedTo(finding);
                settled.put(
                        finding,
                        context.settings().policy().grade(List.of(answered)).get(0));
            }
        }
    }

    private static Optional<TestId> testOf(Finding finding) {
        return Optional.ofNullable(finding.test())
                .map(name -> (name + "#").split("#", -1))
                .map(parts -> new TestId(parts[0], parts[1]));
    }

    private Map<TestId, Settlement> withoutTheGreensCode(JudgedCommit green, List<TestId> tests)
            throws NotMeasuredException {
        DerivedTrees trees =
                new DerivedTrees(context.history(), context.settings().layout());
        try (TestedTree tree = new TestedTree(context, trees.withoutProduction(green.commit()))) {
            Map<TestId, TestResult> results = new HashMap<>();
            tree.modules().stream()
                    .map(module -> tree.runUnbroken(module, tests))
                    .forEach(run -> tests.forEach(test -> results.merge(test, run.find(test), TestResult::worse)));
            Map<TestId, Settlement> answers = new HashMap<>();
            results.forEach((test, result) -> answers.put(test, settlementOf(result.outcome())));
            return answers;
        }
    }

    private static Settlement settlementOf(Outcome outcome) {
        return switch (outcome) {
            case PASSED -> new Settlement.PassesWithoutTheCode();
            case FAILED ->
                new Settlement.Harmless("with its new support, the test still fails without the green's code.");
            default -> new Settlement.Open("Without the green's code, the test " + outcome.phrase() + ".");
        };
    }
}
