package dev.redgreen.atdd.source.tests.claim;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds operator terms, and works out those whose operands are known. */
public final class Operators {
    /** The exception that its operand throws, or null. */
    public static final String THROWN = "thrown";
    /** Any one element of its operand. */
    public static final String EACH = "each";
    /** How many elements or characters its operand has. */
    public static final String SIZE = "size";
    /** Texts joined, as opposed to numbers added. */
    public static final String JOIN = "++";

    static final int LONGEST_TEXT = 100_000;
    private static final int MOST_PIECES = 500;
    private static final int MOST_DIGITS = 40;

    private Operators() {}

    public static Term size(Term of) {
        return of.isOperator(Elements.MAPPED) || of.is(Term.Kind.METHOD, "keySet")
                ? size(of.part(0))
                : Term.operator(SIZE, of);
    }

    public static Term and(Stream<Term> conditions) {
        return conditions.reduce(Term.TRUE, (all, next) -> logical("&&", all, next));
    }

    public static Term or(Stream<Term> conditions) {
        return conditions.reduce(Term.FALSE, (any, next) -> logical("||", any, next));
    }

    public static Term not(Term condition) {
        if (condition.equals(Term.TRUE) || condition.equals(Term.FALSE)) {
            return Term.truth(condition.equals(Term.FALSE));
        }
        return condition.isOperator("!") ? condition.part(0) : Term.operator("!", condition);
    }

    public static Term choice(Term condition, Term yes, Term no) {
        if (condition.equals(Term.TRUE) || yes.equals(no)) {
            return yes;
        }
        if (condition.equals(Term.FALSE)) {
            return no;
        }
        if (yes.equals(Term.TRUE) && no.equals(Term.FALSE)) {
            return condition;
        }
        if (yes.equals(Term.FALSE) && no.equals(Term.TRUE)) {
            return not(condition);
        }
        boolean keepsWhatWasCaught = yes.isOperator(THROWN) && no.equals(Term.NULL);
        return keepsWhatWasCaught ? yes : Term.operator("?:", condition, yes, no);
    }

    public static Term binary(String operator, Term left, Term right) {
        if (operator.equals("!=")) {
            return not(binary("==", left, right));
        }
        if (operator.equals("&&") || operator.equals("||")) {
            return logical(operator, left, right);
        }
        if (operator.equals("+") && (isText(left) || isText(right))) {
            return join(List.of(left, right));
        }
        if (operator.equals("==") && (right.equals(Term.TRUE) || right.equals(Term.FALSE)) && !left.isLiteral()) {
            return right.equals(Term.TRUE) ? left : not(left);
        }
        if (operator.equals("==") && areComparable(left, right)) {
            return Term.truth(left.equals(right));
        }
        if (operator.equals("==")
                && right.equals(Term.NULL)
                && (left.is(Term.Kind.LIST) || left.is(Term.Kind.TYPE) || left.is(Term.Kind.NEW))) {
            return Term.FALSE;
        }
        boolean known = isSmallNumber(left) && isSmallNumber(right);
        return known ? arithmetic(operator, left, right) : Term.operator(operator, left, right);
    }

    /** A helper may branch on what kind of argument it got, and for a class or a text that is written out this is known. */
    public static Term instanceOf(Term value, String type) {
        String known = value.is(Term.Kind.TYPE)
                ? "Class"
                : value.is(Term.Kind.TEXT) && value.name().length() != 1 ? "String" : "";
        boolean decided = !known.isEmpty() && (type.equals("Class") || type.equals("String"));
        return decided ? Term.truth(known.equals(type)) : Term.operator("instanceof", value, Term.type(type));
    }

    public static boolean isText(Term term) {
        return term.is(Term.Kind.TEXT) || term.isOperator(JOIN);
    }

    public static Term join(List<Term> texts) {
        List<Term> pieces = new ArrayList<>();
        for (Term text : texts) {
            boolean flatten = text.isOperator(JOIN) && text.arity() < MOST_PIECES;
            for (Term piece : flatten ? text.parts() : List.of(text)) {
                append(pieces, piece);
            }
        }
        if (pieces.isEmpty()) {
            return Term.text("");
        }
        return pieces.size() == 1 && pieces.get(0).is(Term.Kind.TEXT)
                ? pieces.get(0)
                : Term.of(Term.Kind.OPERATOR, JOIN, pieces);
    }

    private static void append(List<Term> pieces, Term piece) {
        int last = pieces.size() - 1;
        if (!piece.isLiteral()) {
            pieces.add(piece);
        } else if (last >= 0
                && pieces.get(last).is(Term.Kind.TEXT)
                && pieces.get(last).name().length() < LONGEST_TEXT) {
            pieces.set(last, Term.text(pieces.get(last).name() + piece.name()));
        } else if (!piece.name().isEmpty()) {
            pieces.add(Term.text(piece.name()));
        }
    }

    private static Term logical(String operator, Term left, Term right) {
        Term decisive = Term.truth(operator.equals("||"));
        if (left.equals(decisive) || right.equals(decisive) || left.equals(not(right))) {
            return decisive;
        }
        return left.isLiteral() ? right : right.isLiteral() ? left : Term.operator(operator, left, right);
    }

    private static boolean isSmallNumber(Term term) {
        return term.is(Term.Kind.NUMBER)
                && term.name().length() < MOST_DIGITS
                && !term.name().contains("E");
    }

    private static Term arithmetic(String operator, Term left, Term right) {
        BigDecimal a = new BigDecimal(left.name());
        BigDecimal b = new BigDecimal(right.name());
        return switch (operator) {
            case "+" -> Term.number(a.add(b));
            case "-" -> Term.number(a.subtract(b));
            case "*" -> Term.number(a.multiply(b));
            // Whether a division rounds depends on types, which are not known here.
            case "/" ->
                b.signum() != 0 && a.remainder(b).signum() == 0
                        ? Term.number(a.divide(b, MathContext.DECIMAL128))
                        : Term.operator(operator, left, right);
            case "<" -> Term.truth(a.compareTo(b) < 0);
            case "<=" -> Term.truth(a.compareTo(b) <= 0);
            case ">" -> Term.truth(a.compareTo(b) > 0);
            case ">=" -> Term.truth(a.compareTo(b) >= 0);
            default -> Term.operator(operator, left, right);
        };
    }

    /** Two constants of one type differ if their names do, as an enum's do. */
    private static boolean areComparable(Term left, Term right) {
        if (left.is(Term.Kind.CONSTANT) && right.is(Term.Kind.CONSTANT)) {
            return left.owner().equals(right.owner());
        }
        return (left.isLiteral() && right.isLiteral())
                || (left.isValue() && right.isValue() && (left.is(Term.Kind.TYPE) || right.is(Term.Kind.TYPE)));
    }
}
