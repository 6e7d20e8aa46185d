package dev.redgreen.atdd.generate.steps;

import dev.redgreen.atdd.generate.code.JavaText;
import dev.redgreen.atdd.generate.code.ValueType;
import dev.redgreen.atdd.generate.plan.ExampleTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a generated test passes to a step method.
 *
 * @param type the one that a new method declares for it
 * @param forms the expression for each declared type that can take it with no loss, by the type's simple name
 */
record Argument(String type, Map<String, String> forms) {
    private static final String TABLE = "List<List<String>>";
    private static final String NEXT_LINE = "\n            ";
    private static final Pattern PLACEHOLDER = Pattern.compile("<[^<>]*+>");
    /** A constant holds 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST_LITERAL = 20_000;

    private static final int MOST_LITERALS = 300;

    /** Two of the code points that Unicode keeps out of all text. */
    private static final String CELL_END = "\uFDD0";

    private static final String ROW_END = "\uFDD1";

    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("Integer", "int"),
            Map.entry("Long", "long"),
            Map.entry("Double", "double"),
            Map.entry("Boolean", "boolean"),
            Map.entry("CharSequence", "String"),
            Map.entry(TABLE, "List"));

    /** The values in a step's text, then its table and its doc string. */
    static List<Argument> of(Phrase phrase, ExampleTable examples) {
        List<Argument> arguments = new ArrayList<>();
        for (Phrase.Slot slot : phrase.slots()) {
            arguments.add(
                    switch (slot.form()) {
                        case QUOTED, JSON -> text(string(slot.text(), examples));
                        case DIGITS -> literal(slot.text(), slot.type());
                        case PLACEHOLDER ->
                            variable(examples.columnFor(slot.text()).orElseThrow());
                    });
        }
        if (!phrase.step().table().isEmpty()) {
            arguments.add(table(phrase.step().table(), examples));
        }
        if (phrase.step().docString() != null) {
            arguments.add(text(lines(phrase.step().docString().content(), examples)));
        }
        return arguments;
    }

    Optional<String> as(String declaredType) {
        return Optional.ofNullable(forms.get(ALIASES.getOrDefault(declaredType, declaredType)));
    }

    /** How well a declared type that takes it suits it. */
    int fit(String declaredType) {
        String declared = ALIASES.getOrDefault(declaredType, declaredType);
        return declared.equals(ALIASES.getOrDefault(type, type)) ? 2 : declared.equals("String") ? 0 : 1;
    }

    boolean isNumber() {
        return forms.containsKey("BigDecimal");
    }

    private static Argument text(String expression) {
        return new Argument("String", Map.of("String", expression));
    }

    private static Argument literal(String value, ValueType type) {
        Map<String, String> forms = new HashMap<>(Map.of("String", JavaText.quote(value)));
        if (type.isNumber()) {
            forms.put("BigDecimal", "new BigDecimal(" + JavaText.quote(value) + ")");
            forms.put("double", value.contains(".") ? value : value + ".0");
        }
        if (type == ValueType.INT || type == ValueType.LONG) {
            forms.put("long", value + "L");
        }
        forms.putIfAbsent(type.javaName(), value);
        return new Argument(type.javaName(), forms);
    }

    private static Argument variable(ExampleTable.Column column) {
        String name = column.variable();
        Map<String, String> forms = new HashMap<>(
                switch (column.type()) {
                    case INT, LONG ->
                        Map.of(
                                "long",
                                "(long) " + name,
                                "double",
                                "(double) " + name,
                                "BigDecimal",
                                "BigDecimal.valueOf(" + name + ")");
                    case DECIMAL -> Map.of("double", name + ".doubleValue()", "String", name + ".toPlainString()");
                    case BOOLEAN, TEXT -> Map.<String, String>of();
                });
        forms.putIfAbsent("String", "String.valueOf(" + name + ")");
        forms.put(column.type().javaName(), name);
        return new Argument(column.type().javaName(), forms);
    }

    /** The type argument spares the compiler an inference whose time grows steeply with the rows. */
    private static Argument table(List<List<String>> rows, ExampleTable examples) {
        String expression = rows.size() * rows.get(0).size() > MOST_LITERALS
                ? packed(rows, examples)
                : rows.stream()
                        .map(row -> row.stream()
                                .map(cell -> string(cell, examples))
                                .collect(Collectors.joining(", ", "asList(", ")")))
                        .collect(Collectors.joining(
                                "," + NEXT_LINE, "java.util.Arrays.<List<String>>asList(" + NEXT_LINE, ")"));
        return new Argument(TABLE, Map.of("List", expression));
    }

    /** One string that is split when the test runs, since a method holds only 64 KB of code. */
    private static String packed(List<List<String>> rows, ExampleTable examples) {
        String text = rows.stream().map(row -> String.join(CELL_END, row)).collect(Collectors.joining(ROW_END));
        return "java.util.Arrays.stream((" + string(text, examples) + ").split(" + JavaText.quote(ROW_END) + ", -1))"
                + NEXT_LINE + ".map(_row -> asList(_row.split(" + JavaText.quote(CELL_END) + ", -1)))"
                + NEXT_LINE + ".collect(java.util.stream.Collectors.toList())";
    }

    private static String lines(String text, ExampleTable examples) {
        return !text.contains("\n") || text.lines().count() > MOST_LITERALS
                ? string(text, examples)
                : Arrays.stream(text.split("\n", -1))
                        .map(line -> string(line, examples))
                        .collect(Collectors.joining("," + NEXT_LINE, "String.join(\"\\n\"," + NEXT_LINE, ")"));
    }

    /** An expression for text, with the row's value in the place of each placeholder. */
    private static String string(String template, ExampleTable examples) {
        List<String> terms = new ArrayList<>();
        int done = 0;
        for (Matcher placeholder = PLACEHOLDER.matcher(template); !examples.isEmpty() && placeholder.find(); ) {
            Optional<ExampleTable.Column> column = examples.columnFor(placeholder.group());
            if (column.isPresent()) {
                if (placeholder.start() > done) {
                    terms.add(constant(template.substring(done, placeholder.start())));
                }
                terms.add(variable(column.get()).as("String").orElseThrow());
                done = placeholder.end();
            }
        }
        if (done < template.length() || terms.isEmpty()) {
            terms.add(constant(template.substring(done)));
        }
        return String.join(" + ", terms);
    }

    private static String constant(String text) {
        return text.length() <= LONGEST_LITERAL
                ? JavaText.quote(text)
                : JavaText.quote(text.substring(0, LONGEST_LITERAL)) + ".concat("
                        + constant(text.substring(LONGEST_LITERAL)) + ")";
    }
}
