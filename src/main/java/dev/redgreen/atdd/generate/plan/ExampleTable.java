package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.code.JavaText;
import dev.redgreen.atdd.generate.code.MethodParameter;
import dev.redgreen.atdd.generate.code.ValueType;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * All rows of an outline's Examples as one table, with a typed parameter for each column.
 *
 * @param rows empty for what is no outline, or has nothing to run with
 */
public record ExampleTable(List<Column> columns, List<Map<String, String>> rows) {
    private static final int LONGEST_DEFAULT_CELL = 4096;
    private static final int LONGEST_INLINE = 60;
    private static final Pattern WORD = Pattern.compile("\\S+");

    /**
     * A column, by its name in the spec and as a Java variable.
     *
     * @param words whether each of its cells is one word
     */
    public record Column(String name, String variable, ValueType type, boolean words) {}

    public static ExampleTable of(SpecItem item, JavaNames names) {
        return of(item.rows(), names);
    }

    public static ExampleTable of(List<Map<String, String>> rows, JavaNames names) {
        Set<String> headers = new LinkedHashSet<>();
        rows.forEach(row -> headers.addAll(row.keySet()));
        Set<String> taken = new HashSet<>();
        List<Column> columns = new ArrayList<>();
        for (String header : headers) {
            ValueType type = rows.stream()
                    .map(row -> ValueType.of(cell(row, header)))
                    .reduce(ValueType::widen)
                    .orElseThrow();
            boolean words = rows.stream().map(row -> cell(row, header)).allMatch(WORD.asMatchPredicate());
            columns.add(new Column(header, JavaNames.unique(names.camelCase(header, "value"), taken), type, words));
        }
        return new ExampleTable(columns, columns.isEmpty() ? List.of() : rows);
    }

    /** Where one of several Examples lacks a column, the placeholder stays as it is, as in Cucumber. */
    public static String cell(Map<String, String> row, String column) {
        return row.getOrDefault(column, "<" + column + ">");
    }

    /** The column that a text such as {@code <name>} stands for. */
    public Optional<Column> columnFor(String placeholder) {
        return columns.stream()
                .filter(column -> placeholder.equals("<" + column.name() + ">"))
                .findFirst();
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public List<MethodParameter> parameters() {
        return columns.stream()
                .map(column -> new MethodParameter(column.type().javaName(), column.variable()))
                .toList();
    }

    /** This table in the order of a method's parameters, if each of those that the rows would fill names a column. */
    public Optional<ExampleTable> orderedFor(List<MethodParameter> parameters) {
        List<Column> rest = new ArrayList<>(columns);
        List<Column> ordered = new ArrayList<>();
        for (MethodParameter parameter : parameters.subList(0, Math.min(parameters.size(), columns.size()))) {
            rest.stream()
                    .filter(column -> column.variable().equals(parameter.name()))
                    .forEach(ordered::add);
        }
        if (ordered.size() < Math.min(parameters.size(), columns.size())) {
            return Optional.empty();
        }
        rest.removeAll(ordered);
        ordered.addAll(rest);
        return Optional.of(new ExampleTable(ordered, rows));
    }

    /** The annotations that make a Jupiter method run, once or for each row. */
    public List<String> jupiterAnnotations() {
        if (isEmpty()) {
            return List.of("@Test");
        }
        // Cells are not padded: a wider value in one row would make every row look changed.
        List<String> lines = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> csv(cell(row, column.name())))
                        .collect(Collectors.joining(", ")))
                .map(JavaText::quote)
                .toList();
        String inline = "{" + String.join(", ", lines) + "}";
        String array = inline.length() <= LONGEST_INLINE ? inline : "{\n    " + String.join(",\n    ", lines) + "\n}";
        boolean wide = lines.stream().anyMatch(line -> line.length() > LONGEST_DEFAULT_CELL);
        return List.of(
                "@ParameterizedTest",
                "@CsvSource(" + (wide ? "maxCharsPerColumn = 65535, value = " : "") + array + ")");
    }

    private static String csv(String value) {
        boolean plain = !value.isEmpty()
                && value.equals(value.strip())
                && !value.startsWith("#")
                && value.chars().noneMatch(c -> c == ',' || c == '\'' || c < ' ');
        return plain ? value : "'" + value.replace("'", "''") + "'";
    }
}
