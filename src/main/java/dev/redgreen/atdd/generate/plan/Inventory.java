package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.util.List;

/**
 * The tests of a module's specs, as they stand on disk.
 *
 * @param specs as the tests are bound to them
 * @param tests one for each selected scenario and criterion, but for those that need no test and have none
 * @param errors a message, with its cure, for each file that could not be read; its scenarios are left out
 */
public record Inventory(ProjectSpecs specs, List<ScenarioTest> tests, List<Orphan> orphans, List<String> errors) {
    public Inventory {
        tests = List.copyOf(tests);
        orphans = List.copyOf(orphans);
        errors = List.copyOf(errors);
    }
}
