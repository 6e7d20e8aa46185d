package dev.redgreen.atdd.generate.cucumber;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.code.JavaText;
import dev.redgreen.atdd.generate.plan.ClassNames;
import dev.redgreen.atdd.generate.plan.DerivedFiles;
import dev.redgreen.atdd.generate.plan.Workspace;
import dev.redgreen.atdd.spec.Format;
import dev.redgreen.atdd.spec.Header;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.export.FeatureWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The class that runs the specs with Cucumber. A feature file runs where it is, so that failures name its lines. Any
 * other spec, and one of which only a part is due, runs from a copy in Gherkin.
 */
final class Suite {

    private final Workspace workspace;
    private final DerivedFiles derived;
    private final List<String> features = new ArrayList<>();
    private final Set<String> copies = new HashSet<>();
    private final Set<String> pendingTags = new LinkedHashSet<>(List.of("@wip", "@pending"));

    Suite(Workspace workspace, DerivedFiles derived) {
        this.workspace = workspace;
        this.derived = derived;
    }

    /** @param items those of the spec's items that are to run or be skipped */
    void add(Spec spec, List<SpecItem> items) {
        // A spec may write them in any case, and Cucumber compares tags exactly.
        items.stream()
                .flatMap(Suite::allTags)
                .filter(tag -> Header.marksPending(List.of(tag)))
                .forEach(pendingTags::add);
        boolean asWritten = spec.format() == Format.GHERKIN
                && items.equals(spec.items())
                && items.stream().allMatch(item -> !item.pending() || Header.marksPending(item.tags()));
        if (asWritten) {
            features.add(spec.path());
        } else {
            String name = JavaNames.unique(ClassNames.preferredStem(spec).toLowerCase(Locale.ROOT), copies);
            features.add(derived.addFeature(name, spec.path(), FeatureWriter.write(spec.withItems(items))));
        }
    }

    /**
     * Writes the class, if there is anything for it to run.
     *
     * @param tags the user's own filter, or empty. The suite's would override it, so the two are joined.
     */
    void write(String name, SortedSet<String> gluePackages, String tags) {
        if (features.isEmpty()) {
            return;
        }
        // Cucumber searches below each package, and would find a definition twice.
        String glue = gluePackages.stream()
                .filter(inner -> gluePackages.stream().noneMatch(outer -> inner.startsWith(outer + ".")))
                .collect(Collectors.joining(","));
        List<String> lines = new ArrayList<>(List.of("@Suite(failIfNoTests = false)", "@IncludeEngines(\"cucumber\")"));
        features.forEach(feature -> lines.add("@SelectFile(" + JavaText.quote(feature) + ")"));
        lines.add(parameter("cucumber.glue", glue));
        String due = "not (" + String.join(" or ", pendingTags) + ")";
        lines.add(parameter("cucumber.filter.tags", tags.isBlank() ? due : "(" + tags + ") and " + due));
        lines.add(parameter("cucumber.junit-platform.naming-strategy", "long"));
        lines.add("class " + name + " {}\n");
        derived.addClass(workspace.layout().packageName(), name, "the specs", String.join("\n", lines));
    }

    private static Stream<String> allTags(SpecItem item) {
        return Stream.concat(item.tags().stream(), item.examples().stream().flatMap(table -> table.tags().stream()));
    }

    private static String parameter(String key, String value) {
        return "@ConfigurationParameter(key = " + JavaText.quote(key) + ", value = " + JavaText.quote(value) + ")";
    }
}
