package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reactor's {@code StepVerifier}. Its expectations only count once a {@code verify} call runs them. */
final class StepVerifierChain implements Chain {
    private static final Set<String> NEUTRAL = Words.of("as log expectSubscription thenAwait thenRequest verifyLater");

    private final RunningTest runningTest;
    private final Term emitted;
    private final Term error;
    private final boolean isFlux;
    private final List<Call> pending = new ArrayList<>();
    private Term count = Term.number(0);
    private boolean countIsExact = true;

    /** The terms are those of blocking code, which a test may use instead. */
    StepVerifierChain(RunningTest runningTest, Term publisher) {
        this.runningTest = runningTest;
        this.isFlux = runningTest.typeOf(publisher).equals("Flux");
        this.emitted = publisher.call("collectList").call("block");
        this.error = Term.operator(Operators.THROWN, publisher.call("block"));
    }

    @Override
    public Optional<Chain> next(Call call) {
        if (NEUTRAL.contains(call.name())) {
            return Optional.of(this);
        }
        pending.add(call);
        if (call.name().matches("verify.*|has.*|took.*")) {
            pending.forEach(this::expect);
            pending.clear();
        }
        return Optional.of(this);
    }

    private void expect(Call call) {
        Term first = call.argument(0);
        switch (call.name().replaceFirst("^verify(?=Complete|Error)", "expect")) {
            case "verify", "verifyThenAssertThat" -> {}
            case "then" -> runningTest.perform(first);
            case "expectNext" -> call.arguments().forEach(this::expectNext);
            case "expectNextSequence" -> Meaning.spread(call.arguments()).forEach(this::expectNext);
            case "expectNextCount" -> count = Operators.binary("+", count, first);
            case "expectNextMatches" ->
                runningTest.require(Claims.truth(runningTest.evaluate(first, nextElement()), true));
            case "assertNext", "consumeNextWith" -> first.apply(nextElement());
            case "thenConsumeWhile" -> {
                countIsExact = false;
                runningTest.require(
                        Claims.truth(Elements.all(emitted, each -> runningTest.evaluate(first, each)), true));
                call.argument(1).apply(Elements.each(emitted));
            }
            case "thenCancel" -> requireCount(Relation.AT_LEAST);
            case "expectComplete" -> {
                requireCount(countIsExact ? Relation.EQUAL : Relation.AT_LEAST);
                runningTest.require(Claims.of(error, Relation.EQUAL, Term.NULL));
            }
            case "expectError" ->
                expectError(Claims.of(
                        error, Relation.INSTANCE_OF, call.arguments().isEmpty() ? Term.type("Throwable") : first));
            case "expectErrorMessage" -> expectError(Claims.of(error.call("getMessage"), Relation.EQUAL, first));
            case "expectErrorMatches" -> expectError(Claims.truth(runningTest.evaluate(first, error), true));
            case "expectErrorSatisfies", "consumeErrorWith" ->
                expectError(Claims.truth(runningTest.conditionOf(() -> first.apply(error)), true));
            default ->
                runningTest.require(Meaning.named(call.name().replace("verify", "expect"))
                        .claims(emitted, runningTest.withoutClosures(call.arguments())));
        }
    }

    private void expectNext(Term value) {
        runningTest.require(Claims.of(nextElement(), Relation.EQUAL, value));
    }

    private Term nextElement() {
        Term element = Elements.at(emitted, count);
        count = Operators.binary("+", count, Term.number(1));
        return element;
    }

    private void expectError(List<Claim> claims) {
        // A Mono has no element before its error.
        if (isFlux || !count.equals(Term.number(0))) {
            requireCount(countIsExact ? Relation.EQUAL : Relation.AT_LEAST);
        }
        runningTest.require(claims.stream().allMatch(Claim::isTrivial) ? List.of(Claim.notNull(error)) : claims);
    }

    private void requireCount(Relation relation) {
        runningTest.require(Claims.of(Operators.size(emitted), relation, count));
    }
}
