package dev.redgreen.atdd.source.tests.claim;

import java.util.Arrays;
import java.util.List;

/** Writes a term much as Java would, short enough for a message. */
final class TermText {
    private static final int LONGEST = 70;
    private static final int CONTEXT = 15;
    private static final int MOST_WRITTEN = 400;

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
        return brief.length() <= LONGEST ? brief : "..." + brief.substring(brief.length() - LONGEST);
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
                write(term.part(0), depth + 1);
                arguments("." + term.name() + "(", parts.subList(1, parts.size()), ")", depth);
            }
            case OPERATOR -> operator(term, depth);
            case CLOSURE -> text.append("lambda");
            default -> text.append(term.name());
        }
    }

    private void operator(Term term, int depth) {
        if (term.isOperator("claim")) {
            text.append("condition");
        } else if (term.isOperator(Operators.THROWN)) {
            join("thrownBy(", term.parts(), "", ")", depth);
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
        if (brief && !parts.isEmpty()) {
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
