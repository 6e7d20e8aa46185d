package dev.redgreen.atdd.source.tests.library;

import static dev.redgreen.atdd.source.tests.library.Meaning.*;
import static dev.redgreen.atdd.source.tests.library.Vocabulary.row;
import static dev.redgreen.atdd.source.tests.library.Vocabulary.table;

import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Http;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.Map;
import java.util.stream.Stream;

/** The tables for MockMvc, MockMvcTester, WebTestClient, RestTestClient and REST Assured. What they lack is read as AssertJ. */
final class HttpVocabulary {
    /** The last argument is a value or a matcher. Of two, the first is a key, as in {@code header("Location", "/cart")}. */
    static final Meaning VALUE = (part, arguments) -> arguments.size() > 1
                    && !arguments.get(1).is(Term.Kind.TYPE)
            ? MatcherReader.matchOrEqual(
                    part.call("get", arguments.get(0)),
                    arguments.size() == 2 ? arguments.get(1) : Term.list(arguments.subList(1, arguments.size())))
            : MatcherReader.matchOrEqual(part, Term.at(arguments, 0));

    private static final Meaning MISSING =
            (part, keys) -> (keys.isEmpty() ? Stream.of(part) : keys.stream().map(key -> part.call("get", key)))
                    .flatMap(value -> Claims.of(value, Relation.EQUAL, Term.NULL).stream())
                    .toList();
    private static final Meaning PRESENT = (part, keys) ->
            (keys.isEmpty() ? MISSING.negated() : MISSING.negated().each()).claims(part, keys);
    private static final Meaning HAS_ERRORS = ofAttribute(answers("hasErrors"));
    private static final Meaning FIELD_ERRORS = answers("hasFieldErrors").each();

    /** The calls that go to a part of the response. */
    static final Map<String, String> PARTS = table(
            row("status expectStatus statusCode hasStatus", Http.STATUS),
            row(
                    "header headers expectHeader hasHeader containsHeader containsHeaders doesNotContainHeader location",
                    "headers"),
            row("content body bodyText expectBody expectBodyList hasBodyTextEqualTo", "body"),
            row("bodyJson json", "bodyJson"),
            row("contentType hasContentType", "contentType"),
            row("contentTypeCompatibleWith hasContentTypeCompatibleWith", "contentType"),
            row("view viewName hasViewName", "viewName"),
            row("redirectedUrl hasRedirectedUrl", "redirectedUrl"),
            row("forwardedUrl hasForwardedUrl", "forwardedUrl"),
            row("cookie cookies expectCookie", "cookies"),
            row("model", "model"),
            row("flash", "flash"),
            row("request", "request"),
            row("handler", "handler"),
            row("failure", "failure"));

    /** What a call says about the part that the chain has come to. */
    static final Map<String, Meaning> CHECKS = table(
            row(
                    "value is name string longValue valueEquals stringValues hasValue hasSingleValue attribute bytes",
                    VALUE),
            row(
                    "exists hasPath attributeExists containsKey containsKeys containsHeader containsHeaders containsCookie",
                    PRESENT),
            row("""
                doesNotExist doesNotHavePath attributeDoesNotExist doesNotContainKey doesNotContainKeys doesNotContainHeader
                doesNotContainCookie""", MISSING),
            row(
                    "location",
                    (headers, arguments) -> VALUE.claims(headers.call("get", Term.text("Location")), arguments)),
            row("contentTypeCompatibleWith hasContentTypeCompatibleWith", is(Relation.STARTS_WITH)),
            row("isString asString", instanceOf("String")),
            row("isNumber asNumber", instanceOf("Number")),
            row("isBoolean asBoolean", instanceOf("Boolean")),
            row("isArray asArray", instanceOf("List")),
            row("isMap asMap", instanceOf("Map")),
            row("hasNoErrors doesNotHaveErrors", answers("hasErrors").negated()),
            row("attributeHasErrors hasAttributeErrors", HAS_ERRORS.each()),
            row(
                    "attributeHasNoErrors doesNotHaveAttributeErrors",
                    HAS_ERRORS.negated().each()),
            row("hasFieldErrors", FIELD_ERRORS),
            row("attributeHasFieldErrors", ofAttribute(FIELD_ERRORS)),
            row("hasFieldErrorCode", VALUE.of("fieldErrorCodes")),
            row("attributeHasFieldErrorCode", ofAttribute(VALUE.of("fieldErrorCodes"))));

    private HttpVocabulary() {}

    /** The first argument names the model attribute whose binding result is meant. */
    private static Meaning ofAttribute(Meaning meaning) {
        return (model, arguments) -> meaning.claims(
                model.call("extractingBindingResult", Term.at(arguments, 0)),
                arguments.stream().skip(1).toList());
    }
}
