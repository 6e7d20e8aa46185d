package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.generate.code.JavaText;
import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Jupiter annotations that say what a test is for: its title, its tags, and whether it is due. */
public final class JupiterLabels {
    private static final Pattern ILLEGAL_IN_TAG = Pattern.compile("[\\s\\p{Z}\\p{Cc},()&|!]");

    private JupiterLabels() {}

    public static List<String> of(SpecItem item) {
        Set<String> labels = new LinkedHashSet<>();
        labels.add("@DisplayName(" + JavaText.quote(title(item)) + ")");
        for (String tag : tags(item)) {
            String name = ILLEGAL_IN_TAG
                    .matcher(tag.startsWith("@") ? tag.substring(1) : tag)
                    .replaceAll("_");
            if (!name.isEmpty()) {
                labels.add("@Tag(" + JavaText.quote(name) + ")");
            }
        }
        if (item.pending()) {
            labels.add("@Disabled(\"pending in the spec\")");
        }
        return List.copyOf(labels);
    }

    public static String title(SpecItem item) {
        return JavaText.abbreviated(item.name().isBlank() ? item.id() : item.name());
    }

    /**
     * Its own tags, and those that all of its rows have from their Examples tables. JUnit selects whole methods, so a
     * tag of only some rows would exclude the others with them.
     */
    private static List<String> tags(SpecItem item) {
        List<Examples> tables = item.examples();
        boolean allPending = Examples.allPending(tables);
        List<List<String>> ofRows = tables.stream()
                .filter(table -> !table.rows().isEmpty() && (allPending || !table.pending()))
                .map(Examples::tags)
                .toList();
        Stream<String> shared = ofRows.stream()
                .limit(1)
                .flatMap(List::stream)
                .filter(tag -> ofRows.stream().allMatch(tags -> tags.contains(tag)));
        return Stream.concat(item.tags().stream(), shared).toList();
    }
}
