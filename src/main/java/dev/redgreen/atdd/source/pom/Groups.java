package dev.redgreen.atdd.source.pom;

import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Surefire's {@code groups}: JUnit's tag expressions, or the names of JUnit 4's categories. They differ from Cucumber's
 * expressions only in spelling, and using that parser spares every run the JUnit Platform's jars.
 */
final class Groups {
    private static final Pattern TOKEN = Pattern.compile("any\\(\\)|none\\(\\)|&+|\\|+|!|[^\\s&|!()]+");

    private Groups() {}

    /** An expression that is malformed fails the build, and selects nothing here. */
    static boolean select(List<String> expressions, List<String> tags) {
        try {
            return expressions.stream()
                    .map(expression ->
                            TOKEN.matcher(expression).replaceAll(token -> " " + translate(token.group(), tags) + " "))
                    .anyMatch(
                            expression -> TagExpressionParser.parse(expression).evaluate(List.of("true")));
        } catch (TagExpressionException malformed) {
            return false;
        }
    }

    private static String translate(String token, List<String> tags) {
        return switch (token) {
            case "&", "&&", "AND" -> "and";
            case "|", "||", "OR" -> "or";
            case "!", "NOT" -> "not";
            case "any()" -> String.valueOf(!tags.isEmpty());
            case "none()" -> String.valueOf(tags.isEmpty());
            default -> String.valueOf(tags.stream().anyMatch(tag -> token.equals(tag) || token.endsWith("." + tag)));
        };
    }
}
