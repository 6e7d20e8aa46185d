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
    private static final Map<String, Long> MILLISECONDS = Vocabulary.table(
            Vocabulary.row("MILLISECONDS MILLIS ofMillis", 1L),
            Vocabulary.row("SECONDS ofSeconds", 1_000L),
            Vocabulary.row("MINUTES ofMinutes", 60_000L),
            Vocabulary.row("HOURS ofHours", 3_600_000L),
            Vocabulary.row("DAYS ofDays", 86_400_000L));

    static List<Claim> within(List<Term> limit) {
        return List.of(new Claim(Term.symbol("the milliseconds taken"), Relation.AT_MOST, milliseconds(limit), true));
    }

    /** Takes a duration, or an amount and its unit. */
    static Term milliseconds(List<Term> limit) {
        Term first = Term.at(limit, 0);
        Long unit = MILLISECONDS.get(limit.size() == 2 ? limit.get(1).name() : first.name());
        return unit == null
                ? Term.list(limit)
                : Operators.binary("*", limit.size() == 2 ? first : first.part(0), Term.number(unit));
    }

    @Override
    public Optional<Chain> next(Call call) {
        Term first = call.argument(0);
        switch (call.name()) {
            case "atMost", "timeout", "waitAtMost" -> runningTest.require(within(call.arguments()));
            case "untilAsserted" -> {
                if (call.arguments().size() == 1) {
                    runningTest.perform(first);
                } else {
                    call.last().apply(runningTest.evaluate(first));
                }
            }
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
