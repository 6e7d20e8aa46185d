package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.model.Guard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The static assertions and assumptions of JUnit 3 to 6 and TestNG, whose arguments come in three orders. */
record ClassicAssertions(RunningTest runningTest) {
    private static final Pattern TOLERANCE =
            Pattern.compile("(?i).*(delta|(?<!st)eps|toler|precision|accuracy|margin).*");
    private static final Pattern JSON_LAYOUT = Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+')|\\s+");
    private static final Set<String> NUMBERS = Words.of("Math StrictMath Double Float double float");
    private static final Set<String> FAILS = Words.of("""
            fail failWithMessage failWithActual failBecauseExceptionWasNotThrown shouldHaveThrown failNotEquals""");

    /** Gives the call's value, or nothing where it is not one of these. */
    Optional<Term> read(Call call) {
        String name = call.name();
        if (call.owner().equals("JSONAssert") && name.equals("assertEquals")) {
            int size = call.arguments().size();
            requireJson(runningTest, call.argument(size - 2), call.argument(size - 3), call.last());
            return Optional.of(call.term());
        }
        Meaning unary = Vocabulary.UNARY.get(name);
        if (unary != null && !call.arguments().isEmpty()) {
            runningTest.require(unary.claims(actual(call), List.of()));
            return Optional.of(call.term());
        }
        Meaning binary = Vocabulary.BINARY.get(name);
        if (binary != null && call.arguments().size() >= 2) {
            return Optional.of(compare(call, binary));
        }
        if (FAILS.contains(name)
                && (call.receiver() == null || call.arguments().stream().anyMatch(Operators::isText))) {
            runningTest.fail();
            return Optional.of(call.term());
        }
        return call.receiver() == null && assumes(call) ? Optional.of(call.term()) : runs(call);
    }

    /** Compares JSON documents, whose layout does not count. The mode is a flag or a constant such as {@code STRICT}. */
    static void requireJson(RunningTest runningTest, Term actual, Term expected, Term mode) {
        boolean strict = mode.equals(Term.TRUE) || mode.name().equals("STRICT");
        Term compact = expected.is(Term.Kind.TEXT)
                ? Term.text(JSON_LAYOUT.matcher(expected.name()).replaceAll("$1"))
                : expected;
        runningTest.require(
                Claims.of(actual, Relation.EQUAL, compact),
                strict
                        ? List.of()
                        : List.of(new Guard(Guard.Kind.LENIENCY, Term.symbol("extra fields or their order"))));
    }

    private Optional<Term> runs(Call call) {
        Term code = call.closure()
                .orElse(call.argument(
                        call.dialect() == Dialect.JUPITER ? 1 : call.arguments().size() - 1));
        switch (call.name()) {
            case "assertThrows", "expectThrows", "assertThrowsExactly", "catchThrowableOfType" -> {
                Term thrown = runningTest.attempt(code);
                Term type = call.arguments().stream()
                        .filter(argument -> !argument.equals(code)
                                && !argument.is(Term.Kind.CLOSURE)
                                && !Operators.isText(argument))
                        .findFirst()
                        .orElse(Term.type("Throwable"));
                List<Claim> claims = call.name().endsWith("Exactly")
                        ? Claims.of(thrown.call("getClass"), Relation.EQUAL, type)
                        : Claims.of(thrown, Relation.INSTANCE_OF, type);
                if (call.name().startsWith("catch")) {
                    runningTest.requireUnlessNull(thrown, claims);
                } else {
                    runningTest.require(claims);
                }
                return Optional.of(thrown);
            }
            case "catchThrowable", "catchException" -> {
                return Optional.of(runningTest.attempt(code));
            }
            case "assertDoesNotThrow" -> {
                Term result = runningTest.perform(call.argument(0));
                runningTest.require(List.of(Claim.completes(result)));
                return Optional.of(result);
            }
            case "assertTimeout", "assertTimeoutPreemptively" -> {
                runningTest.require(AwaitilityChain.within(List.of(call.argument(0))));
                return Optional.of(runningTest.perform(code));
            }
            case "assertAll" -> {
                Meaning.spread(call.arguments()).stream()
                        .filter(each -> each.is(Term.Kind.CLOSURE))
                        .forEach(runningTest::perform);
                return Optional.of(call.term());
            }
            default -> {
                return typedCatch(call);
            }
        }
    }

    /** AssertJ has a {@code catchIOException} and the like for the common types. They give null if nothing is thrown. */
    private Optional<Term> typedCatch(Call call) {
        if (!call.name().startsWith("catch")
                || !call.name().endsWith("Exception")
                || call.closure().isEmpty()) {
            return Optional.empty();
        }
        Term thrown = runningTest.attempt(call.argument(0));
        runningTest.requireUnlessNull(
                thrown,
                Claims.of(thrown, Relation.INSTANCE_OF, Term.type(call.name().substring("catch".length()))));
        return Optional.of(thrown);
    }

    private boolean assumes(Call call) {
        switch (call.owner().equals("Assume") && call.name().equals("that") ? "assumeTrue" : call.name()) {
            case "assumeTrue" -> runningTest.assume(actual(call));
            case "assumeFalse" -> runningTest.assume(Operators.not(actual(call)));
            case "assumeNotNull" ->
                call.arguments().forEach(each -> runningTest.assume(Operators.binary("!=", each, Term.NULL)));
            case "abort", "assumeNoException" -> {
                if (!call.owner().isEmpty() && !call.owner().startsWith("Assum")) {
                    return false;
                }
                runningTest.assume(Term.FALSE);
            }
            case "assumingThat" -> runningTest.guarded(call.argument(0), () -> runningTest.perform(call.last()));
            default -> {
                return false;
            }
        }
        return true;
    }

    private Term actual(Call call) {
        Term actual = messageFirst(call, 1) ? call.last() : call.argument(0);
        return actual.is(Term.Kind.CLOSURE) && !call.name().endsWith("Null") ? runningTest.evaluate(actual) : actual;
    }

    private Term compare(Call call, Meaning meaning) {
        List<Term> values = call.arguments()
                .subList(messageFirst(call, 2) ? 1 : 0, call.arguments().size());
        int actual = call.dialect() == Dialect.TESTNG ? 0 : 1;
        List<Term> expected = new ArrayList<>(List.of(runningTest.withoutClosures(values.get(1 - actual))));
        if (values.size() > 3 || (values.size() > 2 && isTolerance(values.get(2)))) {
            expected.add(values.get(2));
        }
        runningTest.require(meaning.claims(runningTest.withoutClosures(values.get(actual)), expected));
        return call.name().equals("assertInstanceOf") ? values.get(actual) : call.term();
    }

    private boolean messageFirst(Call call, int values) {
        if (call.arguments().size() <= values) {
            return false;
        }
        boolean textFirst = Operators.isText(call.argument(0));
        if (values == 1
                && (textFirst != Operators.isText(call.last()))
                && !call.name().endsWith("Null")) {
            return textFirst;
        }
        boolean tolerance = values == 2 && call.arguments().size() == 3 && !textFirst && isTolerance(call.last());
        return call.dialect() == Dialect.VINTAGE && !tolerance && !call.last().is(Term.Kind.CLOSURE);
    }

    /** Whether a third argument is a number, and not the message. */
    private boolean isTolerance(Term term) {
        if (Operators.isText(term) || term.is(Term.Kind.CLOSURE)) {
            return false;
        }
        boolean arithmetic = term.is(Term.Kind.OPERATOR) && term.name().matches("[-*/]");
        return arithmetic
                || term.asNumber().isPresent()
                || (NUMBERS.contains(term.owner()) && !term.name().equals("toString"))
                || NUMBERS.contains(runningTest.typeOf(term))
                || TOLERANCE.matcher(term.name()).matches()
                || ((term.isOperator("+") || term.isOperator("?:")) && term.isSmall() && isTolerance(term.part(1)));
    }
}
