package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Getters;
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
import java.util.function.Consumer;
import java.util.function.Function;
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
            as describedAs withFailMessage overridingErrorMessage named and asList asString
            usingRecursiveComparison usingRecursiveFieldByFieldElementComparator usingDefaultComparator
            withStrictTypeChecking withRepresentation inHexadecimal inBinary inUnicode""");
    private static final Map<String, String> GETTERS = Vocabulary.table(
            Vocabulary.row("hasMessageThat message", "getMessage"),
            Vocabulary.row("hasCauseThat cause havingCause getCause", "getCause"),
            Vocabulary.row("rootCause havingRootCause getRootCause", "rootCause"),
            Vocabulary.row("size", "size"),
            Vocabulary.row("first", "getFirst"),
            Vocabulary.row("last", "getLast"),
            Vocabulary.row("get", "get"));
    /** After {@code extracting}, only the assertion on a collection has these. */
    private static final Pattern ON_COLLECTIONS = Pattern.compile(
            "(contains|doesNot(Contain|HaveDup)|all|any|none|hasSize|hasSame[ES]|satisfiesExactly|filteredOn).*|is(Not)?Empty|isSubsetOf|first|last|element|singleElement|(starts|ends)With");

    private static final Pattern NAVIGATION = Pattern.compile(
            "(extracting|flat|filtered|using|comparing|get|element|map|content|having|as[A-Z]|in[A-Z]|withComparator|withEquals).*|.*That");
    private static final Pattern QUESTION = Pattern.compile("(is|has|can)(Not)?([A-Z].*)");

    static FluentChain on(RunningTest runningTest, Term subject) {
        return new FluentChain(runningTest, subject, Dialect.JUPITER, List.of());
    }

    static boolean knows(Call call) {
        String name = call.name();
        return NEUTRAL.contains(name)
                || Vocabulary.FLUENT.containsKey(name)
                || call.closure().isPresent()
                || NAVIGATION.matcher(name).matches();
    }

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
        if (ResponseChain.continues(subject, call)) {
            return ResponseChain.on(runningTest, subject).next(call);
        }
        if (name.equals("asInstanceOf")) {
            Term type = call.argument(0).part(0);
            return call.argument(0).name().matches("type|throwable")
                    ? require(Meaning.is(Relation.INSTANCE_OF), List.of(type))
                    : Optional.of(this);
        }
        if (name.equals("extracting")
                && (call.argument(0).is(Term.Kind.CLOSURE) || call.argument(0).is(Term.Kind.TEXT))) {
            return Optional.of(extracting(call));
        }
        if (name.startsWith("ignoring")
                || name.startsWith("comparingOnly")
                || name.startsWith("usingRecursiveFieldByFieldElementComparatorIgnoring")) {
            return Optional.of(lenient(call));
        }
        if (name.equals("isWithin") || name.equals("isNotWithin")) {
            Meaning meaning = name.equals("isWithin")
                    ? Meaning.closeTo()
                    : Meaning.closeTo().negated();
            return Optional.of(of -> require(meaning, List.of(of.argument(0), call.argument(0))));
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
        List<Term> ignored = call.name().startsWith("comparingOnly")
                ? List.of(Term.symbol("all but " + Term.list(call.arguments())))
                : call.arguments().isEmpty() ? List.of(Term.text(call.name())) : Meaning.spread(call.arguments());
        ignored.forEach(each -> more.add(new Guard(Guard.Kind.LENIENCY, each)));
        return new FluentChain(runningTest, subject, dialect, List.copyOf(more));
    }

    /** In Truth these take any order, until {@code inOrder} follows. */
    private Chain unordered(Call call) {
        boolean exactly = call.name().startsWith("containsExactly");
        Term expected = call.name().endsWith("In") ? call.argument(0) : Term.list(call.arguments());
        if (call.name().endsWith("EntriesIn") || runningTest.typeOf(subject).endsWith("Map")) {
            List<Term> map =
                    List.of(expected.is(Term.Kind.LIST) ? Idioms.function("Map", "of", expected.parts()) : expected);
            require(exactly ? Meaning.is(Relation.EQUAL) : Vocabulary.ENTRIES, map);
            return inOrder -> require(Vocabulary.KEY_ORDER, map);
        }
        boolean single = expected.is(Term.Kind.LIST) && expected.arity() <= 1;
        require(
                exactly
                        ? Meaning.elementsOf(single ? Relation.EQUAL : Relation.SAME_ELEMENTS)
                        : Meaning.is(Relation.HAS_ELEMENT).eachElement(),
                List.of(expected));
        return inOrder -> require(Meaning.is(exactly ? Relation.EQUAL : Relation.SUBSEQUENCE), List.of(expected));
    }

    /** It takes parts of an object, or of each element of a collection. Where the type is not known, the next call tells which. */
    private Chain extracting(Call call) {
        List<Term> extractors = call.arguments().stream()
                .filter(each -> each.is(Term.Kind.CLOSURE) || each.is(Term.Kind.TEXT))
                .toList();
        boolean single = extractors.size() == 1;
        Function<Term, List<Term>> parts = whole ->
                extractors.stream().map(extractor -> extract(whole, extractor)).toList();
        return next -> {
            if (next.name().matches("as|describedAs|withFailMessage")) {
                return Optional.of(extracting(call));
            }
            boolean ofElements = runningTest.isCollection(subject)
                    || (extractors.equals(call.arguments())
                            && ON_COLLECTIONS.matcher(next.name()).matches()
                            && (single || next.argument(0).is(Term.Kind.FUNCTION, "tuple")));
            Term extracted = ofElements
                    ? Elements.map(
                            subject,
                            each -> single ? parts.apply(each).get(0) : Term.function("", "tuple", parts.apply(each)))
                    : single ? parts.apply(subject).get(0) : Term.list(parts.apply(subject));
            return about(extracted).next(next);
        };
    }

    private Term extract(Term whole, Term extractor) {
        if (extractor.is(Term.Kind.CLOSURE)) {
            return runningTest.evaluate(extractor, whole);
        }
        return runningTest.typeOf(whole).endsWith("Map")
                ? whole.call("get", extractor)
                : Getters.call(whole, extractor.name());
    }

    private void requireThat(Term condition) {
        runningTest.require(Claims.truth(condition, true), guards);
    }

    private void forEachElement(Consumer<Term> check) {
        runningTest.guarded(
                Elements.condition(subject), () -> Elements.listed(subject).forEach(check));
    }

    /** The condition under which a lambda that holds assertions passes. */
    private Term passes(Term assertions, Term value) {
        return runningTest.conditionOf(() -> assertions.apply(value));
    }

    /** Runs the lambda of a method that hands it the subject or its elements. */
    private boolean runs(Call call, Term lambda) {
        List<Term> lambdas = call.arguments();
        switch (call.name()) {
            case "satisfies" -> lambdas.forEach(code -> code.apply(subject));
            case "satisfiesAnyOf" -> requireThat(Operators.or(lambdas.stream().map(code -> passes(code, subject))));
            case "hasValueSatisfying" -> lambda.apply(subject.call("get"));
            case "hasEntrySatisfying" -> lambda.apply(subject.call("get", call.argument(0)));
            case "allSatisfy" -> {
                if (runningTest.typeOf(subject).endsWith("Map")) {
                    Term entry = Elements.each(subject.call("entrySet"));
                    lambda.apply(entry.call("getKey"), entry.call("getValue"));
                } else {
                    forEachElement(lambda::apply);
                }
            }
            case "anySatisfy" -> requireThat(Elements.any(subject, each -> passes(lambda, each)));
            case "noneSatisfy" -> requireThat(Operators.not(Elements.any(subject, each -> passes(lambda, each))));
            case "matches" -> requireThat(runningTest.evaluate(lambda, subject));
            case "doesNotMatch" -> requireThat(Operators.not(runningTest.evaluate(lambda, subject)));
            case "allMatch" -> forEachElement(each -> requireThat(runningTest.evaluate(lambda, each)));
            case "anyMatch" -> requireThat(Elements.any(subject, each -> runningTest.evaluate(lambda, each)));
            case "noneMatch" -> forEachElement(each -> requireThat(Operators.not(runningTest.evaluate(lambda, each))));
            case "returns", "doesNotReturn" ->
                runningTest.require(
                        Claims.of(
                                runningTest.evaluate(lambda, subject),
                                Relation.EQUAL,
                                call.argument(0),
                                call.name().equals("returns")),
                        guards);
            case "satisfiesExactly" -> {
                requireSize(lambdas.size());
                IntStream.range(0, lambdas.size())
                        .forEach(i -> lambdas.get(i).apply(Elements.at(subject, Term.number(i))));
            }
            case "satisfiesExactlyInAnyOrder" -> {
                requireSize(lambdas.size());
                lambdas.forEach(code -> requireThat(Elements.any(subject, each -> passes(code, each))));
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

    private void requireSize(int size) {
        require(Meaning.is(Relation.EQUAL).of("size"), List.of(Term.number(size)));
    }

    private Optional<Term> navigate(Call call) {
        String name = call.name();
        if (GETTERS.containsKey(name)) {
            return Optional.of(Idioms.method(subject, GETTERS.get(name), List.of()));
        }
        if (name.equals("singleElement")) {
            requireSize(1);
            return Optional.of(Elements.at(subject, Term.number(0)));
        }
        if (name.equals("element") || name.equals("extractingByKey")) {
            return Optional.of(Elements.at(subject, call.argument(0)));
        }
        if (name.equals("filteredOn") && call.closure().isPresent()) {
            return Optional.of(Elements.filter(
                    subject,
                    each -> call.arguments().size() == 1
                            ? runningTest.evaluate(call.last(), each)
                            : extract(each, call.argument(0)).call("equals", call.last())));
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
