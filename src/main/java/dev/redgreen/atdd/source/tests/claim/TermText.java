package dev.redgreen.atdd.source.tests.claim;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a term much as Java would, short enough for a message. */
final class TermText {
    private static final int LONGEST = 70;
    private static final int LONGEST_CALL = 140;
    private static final int CONTEXT = 15;
    private static final int MOST_WRITTEN = 400;

    /** The operators that Java has no sign for. A digit in braces stands for an operand. */
    private static final Map<String, String> PHRASES = Map.ofEntries(
            Map.entry(Operators.SIZE, "the size of {0}"),
            Map.entry(Operators.THROWN, "the exception from {0}"),
            Map.entry(Operators.EACH, "each element of {0}"),
            Map.entry(Elements.SOME, "some element of {0}"),
            Map.entry(Elements.ANY, "for some element, {1}"),
            Map.entry(Elements.MAPPED, "the list of {1}"),
            Map.entry(Elements.FILTERED, "{0} where {1}"),
            Map.entry(Mocks.CALLS, "the number of calls to {0}"),
            Map.entry(Mocks.CALLS_BEFORE, "the number of calls to {1} before {0}"),
            Map.entry(Mocks.UNVERIFIED_CALLS, "the number of unverified calls to {0}"),
            Map.entry(Mocks.ARGUMENT, "the argument at index {1} of {0}"),
            Map.entry("varying", "a value that a loop or callback changes"),
            Map.entry("earlier", "what {0} was earlier"),
            Map.entry("indexes", "the indexes of {0}"),
            Map.entry("rounds", "the number of rounds of the {0}"),
            Map.entry("either", "{0} or {1}"),
            Map.entry("then", "{1}"),
            Map.entry("!", "!{0}"),
            Map.entry("?:", "{0} ? {1} : {2}"),
            Map.entry("instanceof", "{0} instanceof {1}"));

    private static final Pattern PIECE = Pattern.compile("\\{(\\d)}|[^{]+");

    private final StringBuilder text = new StringBuilder();
    private final boolean brief;

    private TermText(boolean brief) {
        this.brief = brief;
    }

    /** A long call loses its arguments first, and then its start, since its end says what is looked at. */
    static String of(Term term) {
        String whole = new TermText(false).written(term);
        if (whole.length() <= LONGEST) {
            return whole;
        }
        if (term.is(Term.Kind.TEXT) || term.is(Term.Kind.LIST) || term.isOperator(Operators.JOIN)) {
            return whole.substring(0, LONGEST) + "...";
        }
        String brief = new TermText(true).written(term);
        return brief.length() <= LONGEST_CALL ? brief : "..." + brief.substring(brief.length() - LONGEST_CALL);
    }

    static String against(Term term, Term other) {
        int differs = Arrays.mismatch(term.name().toCharArray(), other.name().toCharArray());
        boolean late = term.is(Term.Kind.TEXT) && other.is(Term.Kind.TEXT) && differs > LONGEST - CONTEXT;
        return of(late ? Term.text("..." + term.name().substring(differs - CONTEXT)) : term);
    }

    private String written(Term term) {
        write(term, 0);
        return text.toString();
    }

    private void write(Term term, int depth) {
        if (text.length() > MOST_WRITTEN || depth > LONGEST) {
            return;
        }
        List<Term> parts = term.parts();
        switch (term.kind()) {
            case TEXT -> quote(term.name());
            case LIST -> arguments("[", parts, "]", depth);
            case NEW -> arguments("new " + term.name() + "(", parts, ")", depth);
            case FUNCTION -> arguments(term.name() + "(", parts, ")", depth);
            case METHOD -> {
                boolean phrase =
                        term.part(0).is(Term.Kind.OPERATOR) && !term.part(0).isOperator(Idioms.SET);
                join(phrase ? "(" : "", parts.subList(0, 1), "", phrase ? ")" : "", depth);
                arguments("." + term.name() + "(", term.arguments(), ")", depth);
            }
            case OPERATOR -> operator(term, depth);
            case CLOSURE -> text.append("a lambda");
            case SYMBOL -> text.append(term.owner().isEmpty() ? term.name() : term.owner());
            default -> text.append(term.name());
        }
    }

    private void operator(Term term, int depth) {
        String phrase = PHRASES.get(term.name());
        if (phrase != null) {
            PIECE.matcher(phrase).results().forEach(piece -> {
                if (piece.group(1) == null) {
                    text.append(piece.group());
                } else {
                    write(term.part(Integer.parseInt(piece.group(1))), depth + 1);
                }
            });
        } else if (term.isOperator("claim")) {
            String relation = Relation.valueOf(term.part(1).name()).phrase();
            join(
                    "",
                    List.of(term.part(0), term.part(2)),
                    (term.part(3).equals(Term.TRUE) ? " to " : " not to ") + relation + " ",
                    "",
                    depth);
        } else if (term.isOperator("lambda")) {
            join("it -> ", term.parts(), "; ", "", depth);
        } else if (term.isOperator(Idioms.SET)) {
            arguments("Set.of(", term.parts(), ")", depth);
        } else if (term.arity() > 1 && !Character.isLetter(term.name().charAt(0))) {
            join("", term.parts(), term.isOperator(Operators.JOIN) ? " + " : " " + term.name() + " ", "", depth);
        } else {
            join(term.name() + "(", term.parts(), ", ", ")", depth);
        }
    }

    private void quote(String value) {
        text.append('"');
        value.chars()
                .limit(MOST_WRITTEN)
                .forEach(
                        c -> text.append(c == '\n' ? "\\n" : c < ' ' ? "\\u%04x".formatted(c) : Character.toString(c)));
        text.append('"');
    }

    private void arguments(String open, List<Term> parts, String close, int depth) {
        if (brief && !parts.stream().allMatch(part -> part.is(Term.Kind.TYPE))) {
            text.append(open).append("...").append(close);
        } else {
            join(open, parts, ", ", close, depth);
        }
    }

    private void join(String open, List<Term> parts, String separator, String close, int depth) {
        text.append(open);
        for (int i = 0; i < parts.size() && text.length() <= MOST_WRITTEN; i++) {
            text.append(i == 0 ? "" : separator);
            write(parts.get(i), depth + 1);
        }
        text.append(close);
    }
}
