package dev.redgreen.atdd.spec.draft;

import dev.redgreen.atdd.spec.Step;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names and ids for what the author left without. */
public final class DefaultNames {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_SLUG = 80;

    private DefaultNames() {}

    /** Lower-case words of any script, joined by hyphens. */
    static String slug(String text) {
        StringBuilder slug = new StringBuilder();
        text.toLowerCase(Locale.ROOT).codePoints().forEach(character -> {
            if (Character.isLetterOrDigit(character) || isMark(character)) {
                slug.appendCodePoint(character);
            } else if (!slug.isEmpty() && slug.charAt(slug.length() - 1) != '-') {
                slug.append('-');
            }
        });
        String cut = shortened(slug.toString(), LONGEST_SLUG, '-');
        return cut.isEmpty() ? "scenario" : cut.endsWith("-") ? cut.substring(0, cut.length() - 1) : cut;
    }

    /** The start of the prose, or the first action and outcome. */
    static String from(List<Step> steps, String prose) {
        String outcome = Stream.of(Step.Kind.WHEN, Step.Kind.THEN)
                .flatMap(kind ->
                        steps.stream().filter(step -> step.kind() == kind).limit(1))
                .map(step -> step.kind().id() + " " + step.text())
                .collect(Collectors.joining(", "))
                .replaceFirst("^then ", "");
        String text = steps.isEmpty()
                ? Spaces.withoutFullStop(prose)
                : outcome.isEmpty() ? steps.get(0).text() : outcome;
        return capitalized(shortened(text));
    }

    /** The start of a text, with a mark where it was cut. */
    public static String shortened(String text) {
        return text.length() <= LONGEST_NAME ? text : shortened(text, LONGEST_NAME, ' ') + " ...";
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static String shortened(String text, int most, char space) {
        if (text.length() <= most) {
            return text;
        }
        int wordEnd = text.lastIndexOf(space, most);
        return text.substring(
                0, wordEnd > most / 2 ? wordEnd : Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most);
    }

    private static boolean isMark(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
