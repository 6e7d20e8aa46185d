package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An assertion on an HTTP response, with MockMvc, WebTestClient or REST Assured.
 *
 * @param part the part of the response that the chain has come to
 */
record ResponseChain(RunningTest runningTest, Term response, Term part) implements Chain {
    static final Set<String> OPENERS = Words.of("expectStatus expectHeader expectBody expectBodyList expectCookie");

    private static final Set<String> NEUTRAL = Words.of("""
            and assertThat log all ifValidationFails ifError andDo consumeWith""");
    private static final Set<String> ENDS = Words.of("andReturn extract returnResult");
    private static final Set<String> SELECTORS = Words.of("jsonPath xpath");
    private static final Pattern STATUS_CLASS = Pattern.compile("is(\\d)xx.*");
    private static final Map<String, Integer> STATUSES = Map.ofEntries(
            Map.entry("isOk", 200),
            Map.entry("isCreated", 201),
            Map.entry("isAccepted", 202),
            Map.entry("isNoContent", 204),
            Map.entry("isMovedPermanently", 301),
            Map.entry("isFound", 302),
            Map.entry("isSeeOther", 303),
            Map.entry("isNotModified", 304),
            Map.entry("isBadRequest", 400),
            Map.entry("isUnauthorized", 401),
            Map.entry("isForbidden", 403),
            Map.entry("isNotFound", 404),
            Map.entry("isMethodNotAllowed", 405),
            Map.entry("isConflict", 409),
            Map.entry("isUnprocessableEntity", 422),
            Map.entry("isTooManyRequests", 429),
            Map.entry("isInternalServerError", 500),
            Map.entry("isServiceUnavailable", 503));

    static ResponseChain on(RunningTest runningTest, Term response) {
        return new ResponseChain(runningTest, response, response);
    }

    @Override
    public Optional<Term> extracted(Call call) {
        return ENDS.contains(call.name()) ? Optional.of(response.call("andReturn")) : Optional.empty();
    }

    @Override
    public Optional<Chain> next(Call call) {
        String name = call.name();
        List<Term> arguments = runningTest.withoutClosures(call.arguments());
        if (OPENERS.contains(name) || SELECTORS.contains(name)) {
            Term selected = name.equals("expectStatus") ? response.call("status") : response.call(name, arguments);
            return Optional.of(new ResponseChain(runningTest, response, selected));
        }
        if (name.startsWith("andExpect")) {
            arguments.forEach(this::expect);
        } else if (name.equals("statusCode")) {
            runningTest.require(MatcherReader.matchOrEqual(response.call("status"), call.argument(0)));
        } else if (name.equals("body") && arguments.size() > 2 && arguments.size() % 2 == 0) {
            for (int i = 0; i < arguments.size(); i += 2) {
                runningTest.require(claims(response, name, arguments.subList(i, i + 2)));
            }
        } else if (!NEUTRAL.contains(name)) {
            runningTest.require(claims(part, name, arguments));
        }
        return Optional.of(this);
    }

    /** A MockMvc matcher, such as {@code jsonPath("$.total").value(900)}. */
    private void expect(Term matcher) {
        Term selector = matcher.part(0);
        if (matcher.is(Term.Kind.METHOD) && selector.is(Term.Kind.FUNCTION)) {
            List<Term> arguments = matcher.parts().subList(1, matcher.arity());
            runningTest.require(claims(response.call(selector.name(), selector.parts()), matcher.name(), arguments));
        } else if (matcher.is(Term.Kind.FUNCTION)) {
            runningTest.require(claims(response, matcher.name(), matcher.parts()));
        } else {
            runningTest.require(Claims.of(response, Relation.OTHER, matcher));
        }
    }

    private static List<Claim> claims(Term subject, String name, List<Term> arguments) {
        Matcher statusClass = STATUS_CLASS.matcher(name);
        if (statusClass.matches()) {
            int lowest = Integer.parseInt(statusClass.group(1)) * 100;
            return Meaning.between(Relation.AT_LEAST, Relation.LESS)
                    .claims(subject, List.of(Term.number(lowest), Term.number(lowest + 100L)));
        }
        if (STATUSES.containsKey(name)) {
            return Claims.of(subject, Relation.EQUAL, Term.number(STATUSES.get(name)));
        }
        if (name.equals("exists") || name.equals("doesNotExist")) {
            return Claims.of(
                    arguments.isEmpty() ? subject : subject.call("get", arguments),
                    Relation.EQUAL,
                    Term.NULL,
                    !name.equals("exists"));
        }
        if (name.equals("attributeExists")) {
            return arguments.stream()
                    .map(key -> Claim.notNull(subject.call("attribute", key)))
                    .toList();
        }
        if (name.startsWith("attributeHas")) {
            return arguments.stream()
                    .skip(arguments.size() > 1 ? 1 : 0)
                    .flatMap(field -> Claims.truth(subject.call(name, arguments.get(0), field), true).stream())
                    .toList();
        }
        Meaning known = Vocabulary.FLUENT.get(name);
        if (known != null || arguments.isEmpty()) {
            return (known != null ? known : Meaning.answers(name)).claims(subject, arguments);
        }
        // The last argument is what is expected, and any before it select a part.
        boolean whole = arguments.size() == 1 && (name.equals("value") || name.equals("is"));
        Term selected = whole ? subject : subject.call(name, arguments.subList(0, arguments.size() - 1));
        return MatcherReader.matchOrEqual(selected, arguments.get(arguments.size() - 1));
    }
}
