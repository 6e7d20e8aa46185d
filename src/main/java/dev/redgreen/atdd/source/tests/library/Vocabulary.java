package dev.redgreen.atdd.source.tests.library;

import static dev.redgreen.atdd.source.tests.claim.Relation.*;
import static dev.redgreen.atdd.source.tests.library.Meaning.*;

import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Getters;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The tables: each row is some method names and what they all mean. */
final class Vocabulary {
    private static final Term ZERO = Term.number(0);
    private static final Meaning EMPTY = is(EQUAL, ZERO).of("size");
    private static final Meaning IS_NULL = is(EQUAL, Term.NULL);
    private static final Meaning EQUAL_OR_CLOSE =
            (subject, arguments) -> (arguments.size() > 1 && !Operators.isText(arguments.get(0))
                            ? closeTo()
                            : is(EQUAL).formatted())
                    .claims(subject, arguments);
    private static final Meaning ENTRY =
            (subject, arguments) -> Claims.of(subject.call("get", Term.at(arguments, 0)), EQUAL, Term.at(arguments, 1));

    private static final Meaning BLANK = answers("isBlank");

    /** The argument is a map, all of whose entries the subject has. */
    static final Meaning ENTRIES = (subject, arguments) -> {
        Term map = Term.at(arguments, 0);
        return map.is(Term.Kind.FUNCTION, "Map.of")
                ? IntStream.range(0, map.arity() / 2)
                        .mapToObj(i -> ENTRY.claims(subject, map.parts().subList(2 * i, 2 * i + 2)))
                        .flatMap(List::stream)
                        .toList()
                : named("containsAllEntriesOf").claims(subject, arguments);
    };

    static final Meaning KEY_ORDER = named("hasKeysInTheOrderOf");

    /** JUnit and TestNG methods that take only the actual value. */
    static final Map<String, Meaning> UNARY = table(
            row("assertTrue", is(EQUAL, Term.TRUE)),
            row("assertFalse", is(EQUAL, Term.FALSE)),
            row("assertNull", IS_NULL),
            row("assertNotNull", IS_NULL.negated()));

    /** JUnit and TestNG methods that take an expected and an actual value. */
    static final Map<String, Meaning> BINARY = table(
            row("assertEquals assertArrayEquals assertIterableEquals assertEqualsDeep", EQUAL_OR_CLOSE),
            row("assertNotEquals assertNotEqualsDeep", EQUAL_OR_CLOSE.negated()),
            row("assertSame", is(SAME)),
            row("assertNotSame", is(SAME).negated()),
            row("assertInstanceOf", is(INSTANCE_OF)),
            row("assertEqualsNoOrder", elementsOf(SAME_ELEMENTS)),
            row("assertLinesMatch", is(MATCHES)));

    /** AssertJ and Truth. The methods that take a lambda are in {@link FluentChain}. */
    static final Map<String, Meaning> FLUENT = table(
            row("isEqualTo", EQUAL_OR_CLOSE),
            row("isNotEqualTo", is(EQUAL).negated()),
            row("isSameAs isSameInstanceAs", is(SAME)),
            row("isNotSameAs isNotSameInstanceAs", is(SAME).negated()),
            row("isNull doesNotThrowAnyException", IS_NULL),
            row("isNotNull", IS_NULL.negated()),
            row("isTrue", is(EQUAL, Term.TRUE)),
            row("isFalse", is(EQUAL, Term.FALSE)),
            row("isZero", is(EQUAL, ZERO)),
            row("isNotZero", is(EQUAL, ZERO).negated()),
            row("isOne", is(EQUAL, Term.number(1))),
            row("isPositive", is(GREATER, ZERO)),
            row("isNegative", is(LESS, ZERO)),
            row("isNotNegative", is(AT_LEAST, ZERO)),
            row("isNotPositive", is(AT_MOST, ZERO)),
            row("isLessThan isBefore", is(LESS)),
            row("isLessThanOrEqualTo isAtMost isBeforeOrEqualTo", is(AT_MOST)),
            row("isGreaterThan isAfter", is(GREATER)),
            row("isGreaterThanOrEqualTo isAtLeast isAfterOrEqualTo", is(AT_LEAST)),
            row("isBetween", between(AT_LEAST, AT_MOST)),
            row("isStrictlyBetween", between(GREATER, LESS)),
            row("isCloseTo", closeTo()),
            row("isNotCloseTo", closeTo().negated()),
            row("isEqualByComparingTo isEquivalentAccordingToCompareTo isEqualToIgnoringScale", is(COMPARES_EQUAL)),
            row("isNotEqualByComparingTo", is(COMPARES_EQUAL).negated()),
            row("isEqualToIgnoringCase", is(EQUAL_IGNORING_CASE)),
            row("isNotEqualToIgnoringCase", is(EQUAL_IGNORING_CASE).negated()),
            row("isEqualToIgnoringWhitespace", is(EQUAL_IGNORING_WHITESPACE)),
            row("isEqualToIgnoringNewLines", is(EQUAL_IGNORING_NEWLINES)),
            row("isEqualToNormalizingWhitespace", is(EQUAL_NORMALIZING_WHITESPACE)),
            row("isEqualToNormalizingNewlines", is(EQUAL_NORMALIZING_NEWLINES)),
            row("isNullOrEmpty", IS_NULL.or(EMPTY)),
            row("isInstanceOfAny", is(INSTANCE_OF).any()),
            row("isOfAnyClassIn", is(EQUAL).of("getClass").any()),
            row(
                    "hasFieldOrPropertyWithValue",
                    (subject, arguments) -> Claims.of(
                            Getters.call(subject, Term.at(arguments, 0).name()), EQUAL, Term.at(arguments, 1))),
            row("isInstanceOf", is(INSTANCE_OF)),
            row("isNotInstanceOf", is(INSTANCE_OF).negated()),
            row("isExactlyInstanceOf", is(EQUAL).of("getClass")),
            row("isIn isAnyOf", all(ONE_OF)),
            row("isNotIn isNoneOf", is(EQUAL).negated().each()),
            row("isEmpty isNotPresent isAbsent", EMPTY),
            row("isNotEmpty isPresent", EMPTY.negated()),
            row("hasSize hasLength", is(EQUAL).of("size")),
            row(
                    "hasSameSizeAs",
                    (subject, arguments) ->
                            Claims.of(Operators.size(subject), EQUAL, Operators.size(Term.at(arguments, 0)))),
            row("hasSizeGreaterThan", is(GREATER).of("size")),
            row("hasSizeGreaterThanOrEqualTo", is(AT_LEAST).of("size")),
            row("hasSizeLessThan", is(LESS).of("size")),
            row("hasSizeLessThanOrEqualTo", is(AT_MOST).of("size")),
            row("hasSizeBetween", between(AT_LEAST, AT_MOST).of("size")),
            row("contains", is(CONTAINS).each()),
            row("containsAll", is(HAS_ELEMENT).eachElement()),
            row("containsAnyOf", is(CONTAINS).any()),
            row(
                    "containsAnyElementsOf containsAnyIn",
                    (subject, arguments) -> Claims.truth(
                            Elements.any(
                                    Term.at(arguments, 0),
                                    each -> Claims.condition(Claims.of(subject, HAS_ELEMENT, each))),
                            true)),
            row("containsOnlyOnce", is(CONTAINS).and(named("containsOnlyOnce")).each()),
            row("containsIgnoringCase", is(CONTAINS_IGNORING_CASE)),
            row(
                    "doesNotContainIgnoringCase",
                    is(CONTAINS_IGNORING_CASE).negated().each()),
            row("containsPattern containsMatch", is(CONTAINS_PATTERN)),
            row(
                    "doesNotContainPattern doesNotContainMatch",
                    is(CONTAINS_PATTERN).negated()),
            row("isSubsetOf", all(ONE_OF).ofEach()),
            row("doesNotContainNull", IS_NULL.negated().ofEach()),
            row("hasOnlyElementsOfType", is(INSTANCE_OF).ofEach()),
            row("doesNotContain containsNoneOf", is(CONTAINS).negated().each()),
            row(
                    "doesNotContainAnyElementsOf containsNoneIn",
                    is(HAS_ELEMENT).negated().eachElement()),
            row("containsExactly", all(EQUAL)),
            row("containsExactlyElementsOf containsExactlyInAnyOrderEntriesOf", is(EQUAL)),
            row("containsExactlyEntriesOf", is(EQUAL).and(KEY_ORDER)),
            row("containsAllEntriesOf", ENTRIES),
            row("containsExactlyInAnyOrder", all(SAME_ELEMENTS)),
            row("containsExactlyInAnyOrderElementsOf", elementsOf(SAME_ELEMENTS)),
            row("containsOnly", all(ONLY_ELEMENTS)),
            row("hasSameElementsAs", elementsOf(ONLY_ELEMENTS)),
            row("containsOnlyKeys", all(SAME_ELEMENTS).of("keySet")),
            row("containsSequence", all(SEQUENCE)),
            row("containsSubsequence", all(SUBSEQUENCE)),
            row("containsKey containsKeys", answers("containsKey").each()),
            row(
                    "doesNotContainKey doesNotContainKeys",
                    answers("containsKey").negated().each()),
            row("containsValue containsValues", answers("containsValue").each()),
            row("containsEntry", ENTRY),
            row("doesNotContainEntry", ENTRY.negated()),
            row("doesNotContainValue", answers("containsValue").negated()),
            row("startsWith", oneOrAll(STARTS_WITH)),
            row("doesNotStartWith", is(STARTS_WITH).negated()),
            row("endsWith", oneOrAll(ENDS_WITH)),
            row("doesNotEndWith", is(ENDS_WITH).negated()),
            row("matches", is(MATCHES)),
            row("doesNotMatch", is(MATCHES).negated()),
            row("exists", answers("exists")),
            row("doesNotExist", answers("exists").negated()),
            row("hasValue", is(EQUAL).of("get")),
            row("containsSame", is(SAME).of("get")),
            row("containsInstanceOf", is(INSTANCE_OF).of("get")),
            row("hasToString", is(EQUAL).of("toString").formatted()),
            row(
                    "hasSameHashCodeAs",
                    (subject, arguments) -> Claims.of(
                            subject.call("hashCode"),
                            EQUAL,
                            Term.at(arguments, 0).call("hashCode"))),
            row("hasMessage withMessage", is(EQUAL).of("getMessage").formatted()),
            row(
                    "hasMessageContaining withMessageContaining",
                    is(CONTAINS).of("getMessage").formatted()),
            row(
                    "hasMessageContainingAll withMessageContainingAll",
                    is(CONTAINS).each().of("getMessage")),
            row(
                    "hasMessageNotContaining withMessageNotContaining hasMessageNotContainingAny withMessageNotContainingAny",
                    is(CONTAINS).negated().each().of("getMessage")),
            row(
                    "hasMessageStartingWith withMessageStartingWith",
                    is(STARTS_WITH).of("getMessage").formatted()),
            row(
                    "hasMessageEndingWith withMessageEndingWith",
                    is(ENDS_WITH).of("getMessage").formatted()),
            row("hasMessageMatching withMessageMatching", is(MATCHES).of("getMessage")),
            row("hasCause withCause", is(EQUAL).of("getCause")),
            row("hasMessageFindingMatch", is(CONTAINS_PATTERN).of("getMessage")),
            row(
                    "hasRootCauseInstanceOf withRootCauseInstanceOf",
                    is(INSTANCE_OF).of("rootCause")),
            row(
                    "hasRootCauseExactlyInstanceOf withRootCauseExactlyInstanceOf",
                    is(EQUAL).of("getClass").of("rootCause")),
            row(
                    "hasRootCauseMessage",
                    is(EQUAL).of("getMessage").of("rootCause").formatted()),
            row("hasNoCause withNoCause", IS_NULL.of("getCause")),
            row("hasCauseInstanceOf withCauseInstanceOf", is(INSTANCE_OF).of("getCause")),
            row(
                    "hasCauseExactlyInstanceOf withCauseExactlyInstanceOf",
                    is(EQUAL).of("getClass").of("getCause")));

    /** Hamcrest's matchers, and Mockito's for arguments. Those that hold other matchers are in {@link MatcherReader}. */
    static final Map<String, Meaning> MATCHERS = table(
            row("equalTo equalToObject eq aryEq", EQUAL_OR_CLOSE),
            row("sameInstance theInstance same", is(SAME)),
            row("nullValue isNull", IS_NULL),
            row("notNullValue notNull isNotNull", IS_NULL.negated()),
            row("instanceOf isA", is(INSTANCE_OF)),
            row("lessThan lt", is(LESS)),
            row("lessThanOrEqualTo leq", is(AT_MOST)),
            row("greaterThan gt", is(GREATER)),
            row("greaterThanOrEqualTo geq", is(AT_LEAST)),
            row("closeTo", closeTo()),
            row("comparesEqualTo cmpEq", is(COMPARES_EQUAL)),
            row("equalToIgnoringCase", is(EQUAL_IGNORING_CASE)),
            row("equalToIgnoringWhiteSpace equalToCompressingWhiteSpace", is(EQUAL_NORMALIZING_WHITESPACE)),
            row("containsString", is(CONTAINS)),
            row("containsStringIgnoringCase", is(CONTAINS_IGNORING_CASE)),
            row("emptyOrNullString isEmptyOrNullString", IS_NULL.or(EMPTY)),
            row("blankString", BLANK),
            row("blankOrNullString", IS_NULL.or(BLANK)),
            row("startsWith", is(STARTS_WITH)),
            row("endsWith", is(ENDS_WITH)),
            row("matchesPattern matchesRegex matches", is(MATCHES)),
            row("empty emptyString emptyArray emptyIterable anEmptyMap isEmptyString", EMPTY),
            row("contains arrayContaining", all(EQUAL)),
            row("containsInAnyOrder arrayContainingInAnyOrder", all(SAME_ELEMENTS)),
            row("containsInRelativeOrder stringContainsInOrder", all(SUBSEQUENCE)),
            row("oneOf isOneOf", all(ONE_OF)),
            row("in isIn", elementsOf(ONE_OF)),
            row("hasKey", answers("containsKey")),
            row("hasValue", answers("containsValue")),
            row("anything anyObject nullable", is(ANYTHING, Term.NOTHING)),
            row(
                    "any",
                    (subject, arguments) ->
                            (arguments.isEmpty() ? is(ANYTHING) : is(INSTANCE_OF)).claims(subject, arguments)),
            row("anyString", instanceOf("String")),
            row("anyInt", instanceOf("Integer")),
            row("anyLong", instanceOf("Long")),
            row("anyDouble", instanceOf("Double")),
            row("anyFloat", instanceOf("Float")),
            row("anyBoolean", instanceOf("Boolean")),
            row("anyByte", instanceOf("Byte")),
            row("anyChar", instanceOf("Character")),
            row("anyShort", instanceOf("Short")),
            row("anyList", instanceOf("List")),
            row("anySet", instanceOf("Set")),
            row("anyMap", instanceOf("Map")),
            row("anyCollection", instanceOf("Collection")),
            row("anyIterable", instanceOf("Iterable")));

    private Vocabulary() {}

    /** A text takes one argument, and a list any number. */
    private static Meaning oneOrAll(Relation relation) {
        return (subject, arguments) ->
                (arguments.size() == 1 ? is(relation) : all(relation)).claims(subject, arguments);
    }

    static <T> Map.Entry<String, T> row(String names, T meaning) {
        return Map.entry(names, meaning);
    }

    @SafeVarargs
    static <T> Map<String, T> table(Map.Entry<String, T>... rows) {
        Map<String, T> table = new HashMap<>();
        for (Map.Entry<String, T> row : rows) {
            Words.of(row.getKey()).forEach(name -> table.put(name, row.getValue()));
        }
        return Map.copyOf(table);
    }
}
