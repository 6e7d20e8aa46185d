package dev.redgreen.atdd.spec;

import java.util.List;
import java.util.Map;

/** Something that one test should show: a scenario, or a criterion in prose. */
public sealed interface SpecItem permits Scenario, Criterion {
    Header header();

    SpecItem withHeader(Header header);

    /** All that the item demands, and nothing of its title, tags, place or layout. Equal content needs the same test. */
    String content();

    /** The steps to run. A criterion in prose is one outcome. */
    List<Step> steps();

    /** Empty unless it is an outline. */
    default List<Examples> examples() {
        return List.of();
    }

    default boolean isOutline() {
        return !examples().isEmpty();
    }

    /** The rows of all its Examples, each from column to value. */
    default List<Map<String, String>> writtenRows() {
        return examples().stream().flatMap(table -> table.values().stream()).toList();
    }

    /** The rows that its test has: not those of a pending table, unless it has no other and so is pending itself. */
    default List<Map<String, String>> rows() {
        return Examples.allPending(examples())
                ? writtenRows()
                : examples().stream()
                        .filter(table -> !table.pending())
                        .flatMap(table -> table.values().stream())
                        .toList();
    }

    default String id() {
        return header().id();
    }

    default String name() {
        return header().name();
    }

    default int line() {
        return header().line();
    }

    default List<String> tags() {
        return header().tags();
    }

    default boolean pending() {
        return header().pending();
    }

    default Links links() {
        return header().links();
    }

    /** Whether a dependency, a task or a coverage matrix means this item by {@code reference}. */
    default boolean answersTo(String reference) {
        return reference.equalsIgnoreCase(id()) || reference.equalsIgnoreCase(header().declaredId());
    }

    /** Whether the two stand on some of the same lines, as two readings of one scenario do. */
    default boolean sharesLinesWith(SpecItem other) {
        return line() <= other.lastLine() && other.line() <= lastLine();
    }

    private int lastLine() {
        return this instanceof Scenario scenario
                ? scenario.ownSteps().stream().mapToInt(Step::line).reduce(line(), Math::max)
                : line();
    }
}
