package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An Awaitility condition, and any other limit on how long code may take. */
record AwaitilityChain(RunningTest runningTest) implements Chain {
    private static final Map<String, Long> MILLISECONDS = Map.of(
            "MILLISECONDS",
            1L,
            "ofMillis",
            1L,
            "SECONDS",
            1_000L,
            "ofSeconds",
            1_000L,
            "MINUTES",
            60_000L,
            "ofMinutes",
            60_000L);

    /** The limit is a duration, or an amount and its unit. */
    static List<Claim> within(List<Term> limit) {
        Term first = Term.at(limit, 0);
        Long unit = MILLISECONDS.get(limit.size() == 2 ? limit.get(1).name() : first.name());
        Term amount = unit == null
                ? Term.list(limit)
                : Operators.binary("*", limit.size() == 2 ? first : first.part(0), Term.number(unit));
        return List.of(new Claim(Term.symbol("the milliseconds taken"), Relation.AT_MOST, amount, true));
    }

    @Override
    public Optional<Chain> next(Call call) {
        Term first = call.argument(0);
        switch (call.name()) {
            case "atMost", "timeout" -> runningTest.require(within(call.arguments()));
            case "untilAsserted" -> runningTest.perform(first);
            case "untilTrue", "untilFalse" ->
                runningTest.require(Claims.truth(first.call("get"), call.name().equals("untilTrue")));
            case "untilAtomic" -> runningTest.require(MatcherReader.match(first.call("get"), call.last()));
            case "until" -> runningTest.require(until(runningTest.evaluate(first), call));
            default -> {}
        }
        return Optional.of(this);
    }

    private List<Claim> until(Term value, Call call) {
        if (call.arguments().size() == 1) {
            return Claims.truth(value, true);
        }
        return call.last().is(Term.Kind.CLOSURE)
                ? Claims.truth(runningTest.evaluate(call.last(), value), true)
                : MatcherReader.match(value, call.last());
    }
}
