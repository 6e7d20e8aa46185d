package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.Map;
import java.util.function.BiPredicate;

/** Works out a condition on texts that are written out, as those in the rows of a parameterized test are. */
final class LiteralConditions {
    private static final Map<String, BiPredicate<String, String>> QUESTIONS = Map.of(
            "equals",
            String::equals,
            "equalsIgnoreCase",
            String::equalsIgnoreCase,
            "contains",
            String::contains,
            "startsWith",
            String::startsWith,
            "endsWith",
            String::endsWith,
            "isEmpty",
            (text, none) -> text.isEmpty(),
            "isBlank",
            (text, none) -> text.isBlank());

    private LiteralConditions() {}

    /** The same condition, with true or false for each part that is known. */
    static Term simplify(Term condition) {
        if (condition.isOperator("!")) {
            return Operators.not(simplify(condition.part(0)));
        }
        if ((condition.isOperator("&&") || condition.isOperator("||")) && condition.isSmall()) {
            return Operators.binary(condition.name(), simplify(condition.part(0)), simplify(condition.part(1)));
        }
        boolean call = condition.is(Term.Kind.METHOD) || condition.owner().equals("Objects");
        BiPredicate<String, String> question = call ? QUESTIONS.get(condition.name()) : null;
        return question != null
                        && condition.arity() > 0
                        && condition.arity() <= 2
                        && condition.parts().stream().allMatch(part -> part.is(Term.Kind.TEXT))
                ? Term.truth(question.test(
                        condition.part(0).name(), condition.part(1).name()))
                : condition;
    }
}
