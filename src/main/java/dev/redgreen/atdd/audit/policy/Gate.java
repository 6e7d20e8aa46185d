package dev.redgreen.atdd.audit.policy;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.steplog.Escalations;
import dev.redgreen.atdd.audit.waiver.WaiverMode;
import dev.redgreen.atdd.audit.waiver.Waivers;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.History;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last word on an audit: it adds what the range did to the plugin's settings, and applies the waivers to it all. */
public final class Gate {
    private final History history;
    private final Waivers waivers;
    private final List<PolicyChange> changes;

    /** Takes the directory of the top-level POM, from the repository's root, as {@code project}. */
    public Gate(History history, WaiverMode mode, String project) {
        this.history = history;
        this.waivers = Waivers.of(history, mode, project);
        this.changes = PolicyChanges.in(history, project);
    }

    /** Whether an audit alone, with no replay, looks for a rule's findings. */
    public static boolean isAudited(Rule rule) {
        return rule.group() == Rule.Group.ISOLATION || rule.group() == Rule.Group.INTEGRITY;
    }

    /** The settings that the range has loosened, with no waiver. The run that judges it must not obey them. */
    public Set<String> unagreedSettings() {
        return changes.stream()
                .filter(change -> change.finding().weight() != Weight.MOOT)
                .filter(change ->
                        !waivers.excuse(List.of(change.finding())).get(0).waived())
                .map(PolicyChange::setting)
                .collect(Collectors.toSet());
    }

    /**
     * The result as it is to be reported.
     *
     * @param judged whether the run looked for a rule's findings, so that a waiver with none is unused
     */
    public AuditResult apply(AuditResult result, Policy configured, Predicate<Rule> judged) {
        Policy policy = unagreedSettings().contains(GoalSettings.RULE + Rule.POLICY_WEAKENED.id())
                ? configured.with(Rule.POLICY_WEAKENED, Level.ERROR)
                : configured;
        List<Finding> findings = new ArrayList<>(result.findings());
        findings.replaceAll(waivers::withOffer);
        findings.addAll(graded(changes.stream().map(PolicyChange::finding).toList(), result, policy));
        List<Finding> excused =
                waivers.with(Escalations.waiversFor(findings, history)).excuse(findings);
        List<Finding> review = waivers.review(excused, judged.and(policy::enables));
        return result.withFindings(inCommitOrder(
                Stream.concat(excused.stream(), waivers.excuse(graded(review, result, policy)).stream()), result));
    }

    /** How to overrule the first finding that fails the build. */
    public Optional<String> advice(AuditResult result, FailOn failOn) {
        return result.findings().stream().filter(failOn::fails).findFirst().flatMap(waivers::howToWaive);
    }

    /** A squash passed as a pull request, with waivers that may have named commits which are now gone. */
    private static List<Finding> graded(List<Finding> findings, AuditResult result, Policy policy) {
        Set<CommitRef> squashes = result.commits().stream()
                .filter(commit -> commit.phase() == Phase.SQUASH)
                .map(commit -> commit.commit().ref())
                .collect(Collectors.toCollection(HashSet::new));
        return policy.grade(findings.stream()
                .map(finding -> squashes.contains(finding.commit()) ? finding.weighing(Weight.MOOT) : finding)
                .toList());
    }

    private static List<Finding> inCommitOrder(Stream<Finding> findings, AuditResult result) {
        Map<String, Integer> positions = new HashMap<>();
        result.commits().forEach(commit -> positions.put(commit.commit().id(), positions.size()));
        return findings.sorted(Comparator.comparingInt(finding -> finding.commit() == null
                        ? positions.size()
                        : positions.getOrDefault(finding.commit().id(), -1)))
                .toList();
    }
}
