package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A call that may be an assertion.
 *
 * @param receiver null for a static call
 * @param owner the type that a static call was written with, or nothing
 */
public record Call(@Nullable Term receiver, String owner, String name, List<Term> arguments, Dialect dialect) {
    Term argument(int index) {
        return Term.at(arguments, index);
    }

    Term last() {
        return argument(arguments.size() - 1);
    }

    Optional<Term> closure() {
        return arguments.stream()
                .filter(argument -> argument.is(Term.Kind.CLOSURE))
                .findFirst();
    }

    /** The call itself, whatever it means. */
    Term term() {
        return receiver == null ? Term.function(owner, name, arguments) : receiver.call(name, arguments);
    }
}
