package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The audited history that is being replayed. */
record ReplayedHistory(AuditResult audit, CommitOrder graph, DerivedTrees trees, ReplaySettings settings) {
    ReplayedHistory(History history, AuditResult audit, ReplaySettings settings) {
        this(audit, new CommitOrder(audit), new DerivedTrees(history, settings.layout()), settings);
    }

    List<FileChange> changes(JudgedCommit commit) {
        return trees.history().revision(commit.commit()).changes();
    }

    /** Its tests, but for those of other projects in the same repository, which this build cannot run. */
    List<TestRef> testsOf(JudgedCommit red) {
        return red.tests().stream().filter(test -> isInProject(test.path())).toList();
    }

    /** The scenarios that the reds before this commit wrote. */
    List<TestRef> scenariosBefore(JudgedCommit commit) {
        Set<String> earlier = graph.before(commit);
        return audit.cycles().stream()
                .flatMap(cycle -> cycle.reds().stream())
                .filter(red -> earlier.contains(CommitOrder.id(red)))
                .flatMap(red -> testsOf(red).stream())
                .filter(test -> settings.layout().roleOf(test.path()) == Role.SPEC)
                .distinct()
                .toList();
    }

    /** The files of each commit that must leave the tests passing, newest first. */
    List<Supplier<Export>> likelyToBuild() {
        List<Supplier<Export>> exports = new ArrayList<>();
        for (JudgedCommit commit : audit.commits()) {
            if (CommitOrder.changesCode(commit)) {
                exports.add(0, () -> new Export(trees.history(), Tree.of(CommitOrder.id(commit))));
            }
        }
        return exports;
    }

    /** The classes of the reds' tests; or none for all, where whole suites will run. */
    Set<String> classesToRun() {
        List<TestRef> tests = audit.cycles().stream()
                .flatMap(cycle -> cycle.reds().stream())
                .flatMap(red -> testsOf(red).stream())
                .toList();
        boolean suites = settings.policy().enables(Rule.GREEN_BROKE_TESTS)
                || tests.stream().anyMatch(test -> settings.layout().roleOf(test.path()) == Role.SPEC);
        return suites
                ? Set.of()
                : tests.stream()
                        .map(test -> RunResults.topLevelClass(test.id()))
                        .collect(Collectors.toSet());
    }

    boolean isInProject(String path) {
        return path.startsWith(settings.engines().projectPrefix());
    }

    /** The findings that are to be reported, with their levels. One before the range is not. */
    List<Finding> graded(List<Finding> findings) {
        return settings.policy()
                .grade(findings.stream()
                        .filter(finding -> graph.isInRange(commitOf(finding)))
                        .map(finding -> isSquash(commitOf(finding)) ? finding.weighing(Weight.MOOT) : finding)
                        .toList());
    }

    static String commitOf(Finding finding) {
        CommitRef commit = finding.commit();
        return commit == null ? "" : commit.id();
    }

    private boolean isSquash(String id) {
        return graph.commit(id).filter(commit -> commit.phase() == Phase.SQUASH).isPresent();
    }

    /** Whether the audit found no error in what these commits did to tests. Waivers are applied after the replay. */
    boolean acceptedTestChangesOf(List<JudgedCommit> commits) {
        Set<CommitRef> refs =
                commits.stream().map(judged -> judged.commit().ref()).collect(Collectors.toSet());
        return audit.findings().stream()
                .noneMatch(finding -> finding.rule().group() == Rule.Group.INTEGRITY
                        && finding.level() == Level.ERROR
                        && refs.contains(finding.commit()));
    }
}
