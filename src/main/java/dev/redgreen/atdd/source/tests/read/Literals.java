package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a literal's value, however it is spelt. */
final class Literals {
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*+)\\\\u+(\\p{XDigit}{4})");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    private static final Pattern OTHER_BASE = Pattern.compile("0x\\p{XDigit}+l?|0b[01]+l?");

    private Literals() {}

    static Optional<Term> read(Expression expression) {
        if (expression instanceof UnaryExpr minus && minus.getOperator() == UnaryExpr.Operator.MINUS) {
            return read(minus.getExpression()).flatMap(Term::asNumber).map(number -> Term.number(number.negate()));
        }
        if (expression instanceof BooleanLiteralExpr truth) {
            return Optional.of(Term.truth(truth.getValue()));
        }
        if (!(expression instanceof LiteralStringValueExpr literal)) {
            return expression.isNullLiteralExpr() ? Optional.of(Term.NULL) : Optional.empty();
        }
        if (literal instanceof TextBlockLiteralExpr block) {
            return Optional.of(text(block.getValue().replace("\r\n", "\n").stripIndent()));
        }
        boolean quoted = literal.isStringLiteralExpr() || literal.isCharLiteralExpr();
        return Optional.of(quoted ? text(literal.getValue()) : number(literal.getValue()));
    }

    /** A number as Java or a CSV row spells it. Anything else stays text. */
    static Term number(String spelling) {

        String digits = spelling.replace("_", "").toLowerCase(Locale.ROOT);
        if (OTHER_BASE.matcher(digits).matches()) {
            return Term.number(new BigDecimal(
                    new BigInteger(digits.substring(2).replace("l", ""), digits.charAt(1) == 'x' ? 16 : 2)));
        }
        String plain = digits.endsWith("l") || digits.endsWith("f") || digits.endsWith("d")
                ? digits.substring(0, digits.length() - 1)
                : digits;
        return DECIMAL.matcher(plain).matches() ? Term.number(new BigDecimal(plain)) : Term.text(spelling);
    }

    private static Term text(String source) {

        String decoded = UNICODE_ESCAPE
                .matcher(source)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(escape.group(1) + (char) Integer.parseInt(escape.group(2), 16)));
        try {
            return Term.text(decoded.translateEscapes());
        } catch (IllegalArgumentException malformed) {
            return Term.text(decoded);
        }
    }
}
