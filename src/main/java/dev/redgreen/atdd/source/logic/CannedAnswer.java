package dev.redgreen.atdd.source.logic;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import java.util.List;

/**
 * Code that gives a fixed answer where one might be worked out. It is a fake only if the tests expect that answer.
 *
 * @param line where the answer stands
 * @param cause what leads to it: the method's name, a condition, the {@code return} that a fallback stands in for, or
 *     the name of the type or setter that takes the answer
 * @param inputs the literals that select the answer
 * @param answers the literals of the answer
 * @param mayBeReal whether honest code is often written like this
 */
public record CannedAnswer(
        Shape shape,
        int line,
        Stretch answer,
        int causeLine,
        Stretch cause,
        List<String> inputs,
        List<String> answers,
        boolean mayBeReal) {
    public enum Shape {
        /** {@code int discounted(int percent) { return 900; }} */
        IGNORES_ARGUMENTS,
        /** {@code int discounted(int percent) { return total() - 100; }} */
        UNUSED_ARGUMENTS,
        /** {@code int count() { return 2; }}, in a class that has fields */
        IGNORES_STATE,
        /** {@code if (percent == 10) return 900;} */
        SPECIAL_CASE,
        /** {@code Map.of(10, 900, 25, 150)} */
        TABLE,
        /** {@code catch (RuntimeException e) { return 190; }} */
        FALLBACK,
        /** {@code catch (RuntimeException e) { return 123450; }}, which looks like no default */
        ODD_FALLBACK,
        /** {@code if (order.getId() == 88)} or {@code if (net == 1999)}, whatever follows */
        ONE_ENTITY,
        /** {@code orElse("ann@example.com")} */
        TEST_DATA,
        /** {@code new Invoice(order.getId(), 4000, 760)} */
        FIXED_PARTS
    }

    static CannedAnswer of(Shape shape, Excerpts excerpts, Expression answer, Node cause, boolean mayBeReal) {
        return new CannedAnswer(
                shape,
                Excerpts.firstLine(answer),
                excerpts.of(answer),
                Excerpts.firstLine(cause),
                excerpts.of(cause),
                List.of(),
                FixedValues.of(answer).orElse(List.of()),
                mayBeReal);
    }

    CannedAnswer selectedBy(List<String> inputs) {
        return new CannedAnswer(shape, line, answer, causeLine, cause, inputs, answers, mayBeReal);
    }
}
