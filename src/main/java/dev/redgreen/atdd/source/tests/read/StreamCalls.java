package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads the calls of a stream that a loop or an assertion on a collection could replace. */
record StreamCalls(AssertionContext context) {
    private static final Set<String> NEED_A_TERMINAL_CALL =
            Words.of("peek doOnNext doOnSuccess doOnError doOnComplete");

    /** Whether a statement that ends in this call never runs the lambdas in it. */
    static boolean isUnfinished(Term statement) {
        return Elements.isDerived(statement)
                || (statement.is(Term.Kind.METHOD) && NEED_A_TERMINAL_CALL.contains(statement.name()));
    }

    /** The collection whose elements a stream has. */
    static Term source(Term stream) {
        return stream.is(Term.Kind.METHOD, "stream") ? stream.part(0) : stream;
    }

    Optional<Term> read(Term stream, String name, Term argument) {
        Term source = source(stream);
        boolean derived = Elements.isDerived(stream);
        if (!argument.is(Term.Kind.CLOSURE)) {
            boolean toList =
                    name.equals("toList") || (name.equals("collect") && argument.is(Term.Kind.FUNCTION, "toList"));
            return Optional.ofNullable(
                    !derived
                            ? null
                            : toList || name.equals("stream")
                                    ? stream
                                    : name.equals("count") ? Operators.size(stream) : null);
        }
        UnaryOperator<Term> function = element -> context.evaluateWithSteps(argument, element);
        boolean isStream = derived || stream.is(Term.Kind.METHOD, "stream");
        return Optional.ofNullable(
                switch (name) {
                    case "anyMatch" -> Elements.any(source, function);
                    case "noneMatch" -> Operators.not(Elements.any(source, function));
                    case "allMatch" -> Elements.all(source, function);
                    case "map" -> isStream ? Elements.map(source, function) : null;
                    case "filter" -> isStream ? Elements.filter(source, function) : null;
                    default -> null;
                });
    }
}
