package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.ScenarioName;
import dev.redgreen.atdd.source.TestId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a test that could not run here, and that may have asked for the range's code. One that the range left alone
 * asked for none of it. So an old test that needs a database does not excuse all new code on a machine without one.
 */
final class AbsentTests {
    private AbsentTests() {}

    /** A clause that names such a test, and says why it could not run. */
    static Optional<String> firstOfTheRange(ProveContext context, AuditResult audit, TestedTree head) {
        Set<String> changed = Stream.concat(
                        audit.commits().stream(), audit.cycles().stream().flatMap(cycle -> cycle.reds().stream()))
                .flatMap(commit -> context.history().revision(commit.commit()).changes().stream())
                .map(FileChange::path)
                .collect(Collectors.toSet());
        return head.testsThatCouldNotRun().entrySet().stream()
                .filter(test -> !isLeftAlone(test.getKey(), context.headFiles(), changed))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** A scenario, or a generated test, has no source of its own that would show it. */
    private static boolean isLeftAlone(TestId test, Snapshot head, Set<String> changed) {
        String name = RunResults.topLevelClass(test);
        List<FileVersion> sources = head.filesNamed(name.substring(name.lastIndexOf('.') + 1) + ".java");
        return !ScenarioName.isScenario(test)
                && !sources.isEmpty()
                && sources.stream().map(FileVersion::path).noneMatch(changed::contains);
    }
}
