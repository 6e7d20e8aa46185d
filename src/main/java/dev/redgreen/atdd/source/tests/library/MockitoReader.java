package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one test's verifications with Mockito and BDDMockito: their modes, matchers, captors and order. */
final class MockitoReader {
    private static final Term ZERO = Term.number(0);
    private static final Term ONE = Term.number(1);
    private static final Term ONCE = Term.function("", "times", List.of(ONE));
    private static final Set<String> NO_CALLS =
            Words.of("verifyNoInteractions verifyZeroInteractions shouldHaveNoInteractions shouldHaveZeroInteractions");
    private static final Set<String> NO_MORE_CALLS = Words.of("verifyNoMoreInteractions shouldHaveNoMoreInteractions");
    private static final Pattern PREDICATE = Pattern.compile("(arg|int|long|short|byte|char|double|float|boolean)That");

    private final RunningTest runningTest;

    // By identity, since two captors of one type are equal as terms.
    private final IdentityHashMap<Term, Term> captured = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Term> predicates = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Map<Term, Integer>> verifiedInOrder = new IdentityHashMap<>();

    MockitoReader(RunningTest runningTest) {
        this.runningTest = runningTest;
    }

    /** Reads the calls that are complete in themselves, and gives their value. */
    Optional<Term> read(Call call) {
        String name = call.name();
        Term receiver = Objects.requireNonNullElse(call.receiver(), Term.NOTHING);
        Term argument = captured.get(receiver);
        if (argument != null && (name.equals("getValue") || name.equals("getAllValues"))) {
            return Optional.of(name.equals("getValue") ? argument : argument.call(name));
        }
        if (PREDICATE.matcher(name).matches() && call.closure().isPresent()) {
            Term matcher = Term.function("", name, runningTest.withoutClosures(call.arguments()));
            predicates.put(matcher, call.argument(0));
            return Optional.of(matcher);
        }
        if (NO_CALLS.contains(name) || NO_MORE_CALLS.contains(name)) {
            (receiver.name().equals("inOrder") ? receiver.parts() : call.arguments())
                    .forEach(mock -> requireNoCalls(mock, name));
        } else if (name.equals("verify")
                && receiver.name().equals("mockStatic")
                && call.closure().isPresent()) {
            Term wanted = runningTest.evaluate(call.argument(0));
            verify(receiver, wanted.name(), wanted.parts(), call.arguments().size() > 1 ? call.last() : ONCE, null);
        } else if (!name.equals("assertArg")) {
            return Optional.empty();
        }
        return Optional.of(call.term());
    }

    /** Reads {@code verify(mock, mode)}, which waits for the call that it is about. */
    Optional<Chain> open(Call call) {
        Term order = call.receiver();
        return call.name().equals("verify")
                        && !call.arguments().isEmpty()
                        && (order == null || order.name().equals("inOrder"))
                ? Optional.of(verification(call.argument(0), call.arguments().size() > 1 ? call.last() : ONCE, order))
                : Optional.empty();
    }

    /** Reads the call that follows {@code then(mock)}. */
    Optional<Chain> should(Term mock, Call call) {
        if (!call.name().equals("should")) {
            requireNoCalls(mock, call.name());
            return Optional.empty();
        }
        Term order = call.argument(0).name().equals("inOrder") ? call.argument(0) : null;
        return Optional.of(
                verification(mock, call.arguments().size() > (order == null ? 0 : 1) ? call.last() : ONCE, order));
    }

    private Chain verification(Term mock, Term mode, @Nullable Term order) {
        return call -> {
            verify(mock, call.name(), runningTest.withoutClosures(call.arguments()), mode, order);
            return Optional.empty();
        };
    }

    private void verify(Term mock, String name, List<Term> matchers, Term mode, @Nullable Term order) {
        if (mode.is(Term.Kind.METHOD, "description")) {
            verify(mock, name, matchers, mode.part(0), order);
            return;
        }
        Term method = mock.call(name);
        Claim count = count(Term.operator(Mocks.CALLS, method), mode);
        if (Mocks.limits(count)) {
            // The wider the matchers, the more this forbids, so they are no claims of their own.
            List<Term> plain = matchers.stream()
                    .map(each -> each.is(Term.Kind.FUNCTION, "eq") && each.arity() == 1 ? each.part(0) : each)
                    .toList();
            runningTest.require(
                    List.of(count.about(Term.operator(Mocks.CALLS, mock.call(name, plain)))),
                    runningTest.neverCalledGuards(mock));
            if (mode.part(0).is(Term.Kind.FUNCTION, "after")) {
                runningTest.require(Claims.of(
                        Term.symbol("the milliseconds waited for a call"),
                        Relation.AT_LEAST,
                        mode.part(0).part(0)));
            }
            return;
        }
        runningTest.require(List.of(count));
        for (int i = 0; i < matchers.size() && !count.isTrivial(); i++) {
            runningTest.require(Claims.truth(
                    accepts(Term.operator(Mocks.ARGUMENT, method, Term.number(i)), matchers.get(i)), true));
        }
        if (mode.name().equals("only")) {
            requireNoCalls(mock, "verifyNoMoreInteractions");
        }
        if (order != null) {
            Map<Term, Integer> earlier = verifiedInOrder.computeIfAbsent(order, none -> new LinkedHashMap<>());
            earlier.forEach((other, times) -> runningTest.require(Claims.of(
                    Term.operator(Mocks.CALLS_BEFORE, method, other), Relation.AT_LEAST, Term.number(times))));
            earlier.merge(method, 1, Integer::sum);
        }
    }

    /** The mode may follow a wait, as in {@code timeout(100).times(2)}. */
    private static Claim count(Term calls, Term mode) {
        Term number = mode.part(mode.arity() - 1);
        return switch (mode.name()) {
            case "times" -> new Claim(calls, Relation.EQUAL, number, true);
            case "never" -> new Claim(calls, Relation.EQUAL, ZERO, true);
            case "only", "timeout", "after", "description" -> new Claim(calls, Relation.EQUAL, ONE, true);
            case "atLeast", "calls" -> new Claim(calls, Relation.AT_LEAST, number, true);
            case "atLeastOnce" -> new Claim(calls, Relation.AT_LEAST, ONE, true);
            case "atMost" -> new Claim(calls, number.equals(ZERO) ? Relation.EQUAL : Relation.AT_MOST, number, true);
            case "atMostOnce" -> new Claim(calls, Relation.AT_MOST, ONE, true);
            default -> new Claim(calls, Relation.OTHER, mode, true);
        };
    }

    /** The condition under which a matcher accepts an argument. */
    private Term accepts(Term argument, Term matcher) {
        Term predicate = predicates.get(matcher);
        if (predicate != null) {
            return runningTest.evaluate(predicate, argument);
        }
        if (matcher.is(Term.Kind.METHOD, "capture")) {
            captured.put(matcher.part(0), argument);
            return Claims.condition(Claims.of(argument, Relation.ANYTHING, Term.NOTHING));
        }
        Stream<Term> parts = matcher.parts().stream().map(part -> accepts(argument, part));
        return switch (matcher.is(Term.Kind.FUNCTION) ? matcher.name() : "") {
            case "assertArg" -> runningTest.conditionOf(() -> matcher.part(0).apply(argument));
            case "and" -> Operators.and(parts);
            case "or" -> Operators.or(parts);
            case "not" -> Operators.not(Operators.and(parts));
            case "contains" -> Claims.condition(Claims.of(argument, Relation.CONTAINS, matcher.part(0)));
            default -> MatcherReader.accepts(argument, matcher);
        };
    }

    private void requireNoCalls(Term mock, String name) {
        Term calls = Term.operator(NO_CALLS.contains(name) ? Mocks.CALLS : Mocks.UNVERIFIED_CALLS, mock);
        runningTest.require(Claims.of(calls, Relation.EQUAL, ZERO), runningTest.neverCalledGuards(mock));
    }
}
