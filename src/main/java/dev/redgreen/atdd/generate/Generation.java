package dev.redgreen.atdd.generate;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.generate.plan.Binding;
import dev.redgreen.atdd.generate.plan.Inventory;
import dev.redgreen.atdd.generate.plan.Orphan;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one run of {@code generate} did.
 *
 * @param inventory the tests as the run found them
 * @param errors a message, with its cure, for each file that had to be left alone
 */
public record Generation(Inventory inventory, List<WrittenFile> files, List<String> errors, boolean dryRun) {
    private static final int MOST_FILES = 20;
    private static final int MOST_DIFF_LINES = 500;

    /** The tests that are still stale, and the orphans. Not yet graded. */
    public List<Finding> findings() {
        Stream<Finding> stale = inventory.tests().stream()
                .filter(Generation::staysStale)
                .map(test -> Finding.of(
                                Rule.SCENARIO_STALE,
                                "\"" + test.item().name() + "\" changed after its test was bound.\n" + test.cure())
                        .at(test.specPath(), test.item().line())
                        .about(test.test() == null ? null : test.test().id().toString()));
        return Stream.concat(stale, inventory.orphans().stream().map(Orphan::finding))
                .toList();
    }

    /** For the console: each file, with its diff in a dry run. */
    List<String> changes() {
        if (files.isEmpty()) {
            return List.of("No file needed a change.");
        }
        List<String> lines = new ArrayList<>();
        int shown = 0;
        for (; shown < files.size() && lines.size() < (dryRun ? MOST_DIFF_LINES : MOST_FILES); shown++) {
            WrittenFile file = files.get(shown);
            String action = Choices.id(file.action());
            lines.add((dryRun ? "Would have " + action : DefaultNames.capitalized(action)) + " " + file.path());
            file.diff().stream().limit(MOST_DIFF_LINES).forEach(line -> lines.add("  " + line));
            if (file.diff().size() > MOST_DIFF_LINES) {
                lines.add("  ... and " + (file.diff().size() - MOST_DIFF_LINES) + " more lines");
            }
        }
        if (shown < files.size()) {
            lines.add("... and " + (files.size() - shown) + " more.");
        }
        return lines;
    }

    /** What the run changed, what it looked at, and the tests as they are now. */
    public List<String> summary() {
        return Stream.concat(changes().stream(), Stream.of(inventory.specs().summary(), counts()))
                .toList();
    }

    private String counts() {
        Map<Binding, Long> counts = inventory.tests().stream()
                .collect(Collectors.groupingBy(Generation::afterwards, TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? "No tests to generate."
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + Choices.id(count.getKey()))
                        .collect(Collectors.joining(", ", "Acceptance tests: ", "."));
    }

    private static Binding afterwards(ScenarioTest test) {
        return switch (test.binding()) {
            case MISSING -> Binding.UNBOUND;
            case STALE -> staysStale(test) ? Binding.STALE : Binding.BOUND;
            default -> test.binding();
        };
    }

    /** A test that is stale only for want of new rows has just been given them. */
    static boolean staysStale(ScenarioTest test) {
        return test.binding() == Binding.STALE && !test.cure().equals(ScenarioTest.GENERATE);
    }
}
