package dev.redgreen.atdd.source.tests.library;

import static dev.redgreen.atdd.source.tests.claim.Relation.*;
import static dev.redgreen.atdd.source.tests.library.Meaning.*;

import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.HashMap;
import java.util.Map;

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

    /** JUnit and TestNG methods that take only the actual value. */
    static final Map<String, Meaning> UNARY = table(
            row("assertTrue", is(EQUAL, Term.TRUE)),
            row("assertFalse", is(EQUAL, Term.FALSE)),
            row("assertNull", IS_NULL),
            row("assertNotNull", IS_NULL.negated()));

    /** JUnit and TestNG methods that take an expected and an actual value. */
    static final Map<String, Meaning> BINARY = table(
            row("assertEquals assertArrayEquals assertIterableEquals assertEqualsDeep", EQUAL_OR_CLOSE),
            row("assertNotEquals", is(EQUAL).negated()),
            row("assertSame", is(SAME)),
            row("assertNotSame", is(SAME).negated()),
            row("assertInstanceOf", is(INSTANCE_OF)),
            row("assertEqualsNoOrder", all(SAME_ELEMENTS)),
            row("assertLinesMatch", is(MATCHES)));

    /** AssertJ, Truth, and the matchers of MockMvc and WebTestClient. */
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
            row("""
                isEqualToIgnoringCase isEqualToIgnoringWhitespace isEqualToIgnoringNewLines isEqualByComparingTo
                isEqualToNormalizingWhitespace isEqualToNormalizingNewlines isEquivalentAccordingToCompareTo""", is(ALIKE)),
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
            row(
                    "contains containsAll containsAtLeast containsAllOf containsAtLeastElementsIn",
                    is(CONTAINS).each()),
            row(
                    "doesNotContain containsNoneOf doesNotContainAnyElementsOf",
                    is(CONTAINS).negated().each()),
            row("containsExactly", all(EQUAL)),
            row("containsExactlyElementsOf containsExactlyEntriesOf", is(EQUAL)),
            row(
                    "containsExactlyInAnyOrder containsExactlyInAnyOrderElementsOf containsExactlyElementsIn",
                    all(SAME_ELEMENTS)),
            row("containsOnly hasSameElementsAs", all(ONLY_ELEMENTS)),
            row("containsSequence", all(SEQUENCE)),
            row("containsSubsequence", all(SUBSEQUENCE)),
            row("containsKey containsKeys", answers("containsKey").each()),
            row(
                    "doesNotContainKey doesNotContainKeys",
                    answers("containsKey").negated().each()),
            row("containsValue containsValues", answers("containsValue").each()),
            row("containsEntry", ENTRY),
            row("startsWith", is(STARTS_WITH)),
            row("doesNotStartWith", is(STARTS_WITH).negated()),
            row("endsWith", is(ENDS_WITH)),
            row("doesNotEndWith", is(ENDS_WITH).negated()),
            row("matches", is(MATCHES)),
            row("doesNotMatch", is(MATCHES).negated()),
            row("exists", answers("exists")),
            row("doesNotExist", answers("exists").negated()),
            row("hasValue", is(EQUAL).of("get")),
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
                    "hasMessageNotContaining withMessageNotContaining",
                    is(CONTAINS).negated().of("getMessage")),
            row(
                    "hasMessageStartingWith withMessageStartingWith",
                    is(STARTS_WITH).of("getMessage").formatted()),
            row(
                    "hasMessageEndingWith withMessageEndingWith",
                    is(ENDS_WITH).of("getMessage").formatted()),
            row("hasMessageMatching withMessageMatching", is(MATCHES).of("getMessage")),
            row("hasCause withCause", is(EQUAL).of("getCause")),
            row("hasNoCause withNoCause", IS_NULL.of("getCause")),
            row("hasCauseInstanceOf withCauseInstanceOf", is(INSTANCE_OF).of("getCause")),
            row(
                    "hasCauseExactlyInstanceOf withCauseExactlyInstanceOf",
                    is(EQUAL).of("getClass").of("getCause")));

    /** Hamcrest's matchers, and Mockito's for arguments. Those that hold other matchers are in {@link MatcherReader}. */
    static final Map<String, Meaning> MATCHERS = table(
            row("equalTo equalToObject eq aryEq", is(EQUAL)),
            row("sameInstance theInstance same", is(SAME)),
            row("nullValue isNull", IS_NULL),
            row("notNullValue notNull isNotNull", IS_NULL.negated()),
            row("instanceOf isA", is(INSTANCE_OF)),
            row("lessThan lt", is(LESS)),
            row("lessThanOrEqualTo leq", is(AT_MOST)),
            row("greaterThan gt", is(GREATER)),
            row("greaterThanOrEqualTo geq", is(AT_LEAST)),
            row("closeTo", closeTo()),
            row(
                    "equalToIgnoringCase equalToIgnoringWhiteSpace equalToCompressingWhiteSpace comparesEqualTo",
                    is(ALIKE)),
            row("containsString hasItem hasItems hasItemInArray", is(CONTAINS).each()),
            row("startsWith", is(STARTS_WITH)),
            row("endsWith", is(ENDS_WITH)),
            row("matchesPattern matchesRegex matches", is(MATCHES)),
            row("empty emptyString emptyArray emptyIterable anEmptyMap isEmptyString", EMPTY),
            row("contains arrayContaining", all(EQUAL)),
            row("containsInAnyOrder arrayContainingInAnyOrder", all(SAME_ELEMENTS)),
            row("containsInRelativeOrder stringContainsInOrder", all(SUBSEQUENCE)),
            row("oneOf isOneOf in isIn", all(ONE_OF)),
            row("hasKey", answers("containsKey")),
            row("hasValue", answers("containsValue")),
            row("hasEntry", ENTRY),
            row("""
                anything any anyString anyInt anyLong anyDouble anyFloat anyBoolean anyByte anyChar anyShort anyList
                anySet anyMap anyCollection anyIterable anyObject nullable""", is(ANYTHING, Term.NOTHING)));

    private Vocabulary() {}

    private static Map.Entry<String, Meaning> row(String names, Meaning meaning) {
        return Map.entry(names, meaning);
    }

    @SafeVarargs
    private static Map<String, Meaning> table(Map.Entry<String, Meaning>... rows) {
        Map<String, Meaning> table = new HashMap<>();
        for (Map.Entry<String, Meaning> row : rows) {
            Words.of(row.getKey()).forEach(name -> table.put(name, row.getValue()));
        }
        return Map.copyOf(table);
    }
}
