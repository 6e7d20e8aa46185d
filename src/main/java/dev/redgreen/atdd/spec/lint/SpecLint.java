package dev.redgreen.atdd.spec.lint;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs every rule on a project's specs. */
public final class SpecLint {
    private SpecLint() {}

    /**
     * All that the readers and the rules find, in file order and not yet graded.
     *
     * @param directory the project's, from which links are followed
     */
    public static List<Finding> check(ProjectSpecs specs, Path directory, TeamVocabulary vocabulary) {
        List<ItemRule> rules = List.of(
                new Leakage(vocabulary), new Vagueness(), new Unresolved(), new Shape(), new MissingTests(directory));
        List<Finding> findings = new ArrayList<>();
        findings.addAll(specs.listFindings());
        specs.files().forEach(file -> findings.addAll(file.findings()));
        findings.addAll(checkIds(specs));
        for (Spec spec : specs.selected()) {
            Approval.of(spec).ifPresent(findings::add);
            // A background's steps come up once for each scenario, and a leaked name on many lines.
            Set<String> said = new HashSet<>();
            for (SpecItem item : spec.items()) {
                rules.stream()
                        .flatMap(rule -> rule.check(spec, item))
                        .filter(finding -> said.add(
                                finding.rule() == Rule.SPEC_LEAKAGE
                                        ? finding.message()
                                        : finding.line() + finding.message()))
                        .forEach(findings::add);
            }
        }
        findings.sort(Comparator.comparing((Finding finding) -> String.valueOf(finding.path()))
                .thenComparingInt(Finding::line));
        return findings;
    }

    /** Repeated ids and broken dependencies, which count in pending scenarios too. Not yet graded. */
    public static List<Finding> checkIds(ProjectSpecs specs) {
        List<Finding> findings = new ArrayList<>(DuplicateIds.in(specs.all()));
        // A dependency may well lead into a file that could not be read.
        findings.addAll(new Dependencies(specs.all()).check(specs.unreadable().isEmpty()));
        return findings;
    }
}
