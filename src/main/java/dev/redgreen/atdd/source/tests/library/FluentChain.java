package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.model.Guard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An AssertJ or Truth assertion.
 *
 * @param guards what was said earlier in the chain that makes later checks lenient
 */
record FluentChain(RunningTest runningTest, Term subject, Dialect dialect, List<Guard> guards) implements Chain {
    private static final Set<String> NEUTRAL = Words.of("""
            as describedAs withFailMessage overridingErrorMessage named and asList asString asInstanceOf
            usingRecursiveComparison usingRecursiveFieldByFieldElementComparator usingDefaultComparator
            withStrictTypeChecking withRepresentation inHexadecimal inBinary inUnicode""");
    private static final Map<String, String> GETTERS = Map.of(
            "hasMessageThat",
            "getMessage",
            "message",
            "getMessage",
            "hasCauseThat",
            "getCause",
            "cause",
            "getCause",
            "havingCause",
            "getCause",
            "size",
            "size",
            "first",
            "getFirst",
            "get",
            "get");
    private static final Pattern NAVIGATION = Pattern.compile(
            "(extracting|flat|filtered|using|comparing|get|last|element|map|content|rootCause|having|as[A-Z]|in[A-Z]|withComparator|withEquals).*|.*That");
    private static final Pattern QUESTION = Pattern.compile("(is|has|can)(Not)?([A-Z].*)");

    @Override
    public Optional<Term> extracted(Call call) {
        return call.name().equals("actual") ? Optional.of(subject) : Optional.empty();
    }

    @Override
    public Optional<Chain> next(Call call) {
        String name = call.name();
        if (NEUTRAL.contains(name)) {
            return Optional.of(this);
        }
        if (name.startsWith("ignoring") || name.startsWith("usingRecursiveFieldByFieldElementComparatorIgnoring")) {
            return Optional.of(lenient(call));
        }
        if (name.equals("isWithin")) {
            return Optional.of(of -> require(Meaning.closeTo(), List.of(of.argument(0), call.argument(0))));
        }
        if (dialect == Dialect.TRUTH && (name.startsWith("containsExactly") || name.startsWith("containsAtLeast"))) {
            return Optional.of(unordered(call));
        }
        if (call.closure().isPresent() && runs(call, call.closure().get())) {
            return Optional.of(this);
        }
        Meaning meaning = Vocabulary.FLUENT.get(name);
        if (meaning != null) {
            return require(meaning, call.arguments());
        }
        return navigate(call).map(this::about).or(() -> require(unknown(call), call.arguments()));
    }

    private Optional<Chain> require(Meaning meaning, List<Term> arguments) {
        runningTest.require(meaning.claims(subject, runningTest.withoutClosures(arguments)), guards);
        return Optional.of(this);
    }

    private Chain about(Term part) {
        return new FluentChain(runningTest, part, dialect, guards);
    }

    private Chain lenient(Call call) {
        List<Guard> more = new ArrayList<>(guards);
        List<Term> ignored =
                call.arguments().isEmpty() ? List.of(Term.text(call.name())) : Meaning.spread(call.arguments());
        ignored.forEach(each -> more.add(new Guard(Guard.Kind.LENIENCY, each)));
        return new FluentChain(runningTest, subject, dialect, List.copyOf(more));
    }

    private Chain unordered(Call call) {
        boolean exactly = call.name().startsWith("containsExactly");
        boolean single = exactly
                && call.name().equals("containsExactly")
                && call.arguments().size() <= 1;
        require(
                exactly
                        ? Meaning.all(single ? Relation.EQUAL : Relation.SAME_ELEMENTS)
                        : Meaning.is(Relation.CONTAINS).each(),
                call.arguments());
        return inOrder -> require(Meaning.all(exactly ? Relation.EQUAL : Relation.SUBSEQUENCE), call.arguments());
    }

    /** Runs the lambda of a method that hands it the subject or its elements. */
    private boolean runs(Call call, Term lambda) {
        Term each = Term.operator(Operators.EACH, subject);
        List<Term> lambdas = call.arguments();
        switch (call.name()) {
            case "satisfies" -> lambdas.forEach(code -> code.apply(subject));
            case "hasValueSatisfying" -> lambda.apply(subject.call("get"));
            case "allSatisfy" -> lambda.apply(each);
            case "anySatisfy" -> lambda.apply(Term.operator("some", subject));
            case "matches" -> runningTest.require(Claims.truth(runningTest.evaluate(lambda, subject), true), guards);
            case "allMatch", "noneMatch" ->
                runningTest.require(
                        Claims.truth(
                                runningTest.evaluate(lambda, each), call.name().equals("allMatch")),
                        guards);
            case "returns" ->
                runningTest.require(
                        Claims.of(runningTest.evaluate(lambda, subject), Relation.EQUAL, call.argument(0)), guards);
            case "satisfiesExactly" -> {
                runningTest.require(
                        Claims.of(Operators.size(subject), Relation.EQUAL, Term.number(lambdas.size())), guards);
                IntStream.range(0, lambdas.size())
                        .forEach(i -> lambdas.get(i).apply(subject.call("get", Term.number(i))));
            }
            case "isInstanceOfSatisfying" -> {
                require(Meaning.is(Relation.INSTANCE_OF), List.of(call.argument(0)));
                lambda.apply(subject);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Optional<Term> navigate(Call call) {
        String name = call.name();
        if (GETTERS.containsKey(name)) {
            return Optional.of(Idioms.method(subject, GETTERS.get(name), List.of()));
        }
        if (name.equals("singleElement")) {
            require(Meaning.is(Relation.EQUAL, Term.number(1)).of("size"), List.of());
            return Optional.of(subject.call("get", Term.number(0)));
        }
        if (name.equals("element")) {
            return Optional.of(subject.call("get", call.argument(0)));
        }
        if (name.equals("extracting")
                && call.arguments().size() == 1
                && call.closure().isPresent()) {
            return Optional.of(runningTest.evaluate(call.argument(0), subject));
        }
        return NAVIGATION.matcher(name).matches()
                ? Optional.of(subject.call(name, runningTest.withoutClosures(call.arguments())))
                : Optional.empty();
    }

    /** By convention {@code isOpen()} on an assertion asks {@code isOpen()} of its subject. */
    private static Meaning unknown(Call call) {
        Matcher question = QUESTION.matcher(call.name());
        if (!call.arguments().isEmpty() || !question.matches()) {
            return Meaning.named(call.name());
        }
        Meaning asked = Meaning.answers(question.group(1) + question.group(3));
        return question.group(2) == null ? asked : asked.negated();
    }
}
