package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Http;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An assertion on an HTTP response, with any of the clients in {@link HttpVocabulary}.
 *
 * @param part the part of the response that the chain has come to
 * @param assertJ takes the calls that are not about HTTP
 */
record ResponseChain(RunningTest runningTest, Term response, Term part, Chain assertJ) implements Chain {
    private static final Set<String> OPENERS = Words.of(
            "andExpect andExpectAll expectAll expectStatus expectHeader expectBody expectBodyList expectCookie");
    private static final Set<String> NEUTRAL =
            Words.of("and assertThat log all ifValidationFails ifError andDo debug apply convertTo");
    private static final Set<String> ENDS = Words.of("andReturn extract returnResult");
    private static final Set<String> PATHS =
            Words.of("jsonPath extractingPath hasPath doesNotHavePath hasPathSatisfying");
    private static final Pattern LENGTH = Pattern.compile("(.*)\\.(length|size)\\(\\)");

    static ResponseChain on(RunningTest runningTest, Term written) {
        Term response = Http.response(written);
        return new ResponseChain(runningTest, response, response, FluentChain.on(runningTest, response));
    }

    /** Whether a call on a response starts an assertion. */
    static boolean isOpenedBy(Call call) {
        return OPENERS.contains(call.name());
    }

    /** Whether a call that follows {@code assertThat(subject)} is one of MockMvcTester's. */
    static boolean continues(Term subject, Call call) {
        return (call.name().matches("hasStatus.*|matches|debug") || HttpVocabulary.PARTS.containsKey(call.name()))
                && Http.response(subject).is(Term.Kind.METHOD, "perform");
    }

    @Override
    public Optional<Term> extracted(Call call) {
        return ENDS.contains(call.name()) ? Optional.of(response.call("andReturn")) : Optional.empty();
    }

    @Override
    public Optional<Chain> next(Call call) {
        String name = call.name();
        List<Term> arguments = call.arguments();
        if (name.startsWith("andExpect")
                || (name.equals("matches")
                        && call.argument(0).root().is(Term.Kind.FUNCTION)
                        && part.equals(response))) {
            Meaning.spread(arguments).forEach(this::expect);
        } else if (name.equals("expectAll")) {
            arguments.forEach(expectations -> expectations.apply(response));
        } else if (name.equals("consumeWith")) {
            call.last().apply(response.call("andReturn"));
        } else if (name.equals("body") && arguments.size() > 1 && arguments.size() % 2 == 0) {
            for (int i = 0; i < arguments.size(); i += 2) {
                path("jsonPath", arguments.subList(i, i + 2));
            }
        } else if (PATHS.contains(name)) {
            return Optional.of(path(name, arguments));
        } else if (name.equals("xpath")) {
            return Optional.of(at(response.call(name, arguments)));
        } else if (HttpVocabulary.PARTS.containsKey(name)) {
            ResponseChain selected = at(response.call(HttpVocabulary.PARTS.get(name)));
            if (arguments.isEmpty() || name.startsWith("expectBody")) {
                return Optional.of(selected);
            }
            selected.check(call, HttpVocabulary.CHECKS.getOrDefault(name, HttpVocabulary.VALUE));
        } else if (!NEUTRAL.contains(name) && !checkStatus(name)) {
            return other(call);
        }
        return Optional.of(this);
    }

    private Optional<Chain> other(Call call) {
        List<Term> arguments = call.arguments();
        Meaning meaning = HttpVocabulary.CHECKS.get(call.name());
        if (meaning != null
                || (part.name().equals("bodyJson") && call.name().matches("is(Leniently|Strictly)?EqualTo"))) {
            check(call, meaning == null ? HttpVocabulary.VALUE : meaning);
        } else if (arguments.isEmpty() || FluentChain.knows(call)) {
            return assertJ.next(call)
                    .map(next -> new ResponseChain(
                            runningTest, response, next instanceof FluentChain moved ? moved.subject() : part, next));
        } else {
            // The last argument is what is expected, and any before it select a part.
            runningTest.require(MatcherReader.matchOrEqual(
                    part.call(call.name(), arguments.subList(0, arguments.size() - 1)), call.last()));
        }
        return Optional.of(this);
    }

    private void check(Call call, Meaning meaning) {
        if (part.name().equals("bodyJson")) {
            boolean strict = call.name().equals("isStrictlyEqualTo")
                    || (call.name().equals("isEqualTo") && call.arguments().size() == 1);
            ClassicAssertions.requireJson(runningTest, part, call.argument(0), strict ? Term.TRUE : call.argument(1));
        } else if (call.last().is(Term.Kind.CLOSURE)) {
            call.last().apply(Operators.isText(call.argument(0)) ? part.call("get", call.argument(0)) : part);
        } else if (call.argument(0).is(Term.Kind.CLOSURE)) {
            runningTest.require(MatcherReader.match(runningTest.evaluate(call.argument(0), part), call.last()));
        } else {
            runningTest.require(meaning.claims(part, call.arguments()));
        }
    }

    private boolean checkStatus(String name) {
        Term status = response.call(Http.STATUS);
        Optional<Term> condition = Http.code(name)
                .map(code -> Operators.binary("==", status, code))
                .or(() -> Http.isInClass(status, name))
                .filter(found -> part.equals(status) || name.startsWith("hasStatus"));
        condition.ifPresent(found -> runningTest.require(Claims.truth(found, true)));
        return condition.isPresent();
    }

    /** A JSON path is followed by the values that it formats, or by what is expected there. */
    private Chain path(String name, List<Term> arguments) {
        Term written = Term.at(arguments, 0);
        boolean formats = written.is(Term.Kind.TEXT)
                ? written.name().contains("%")
                : !MatcherReader.isMatcher(Term.at(arguments, 1));
        ResponseChain selected = at(
                jsonPath(formats && arguments.size() > 1 ? Idioms.function("String", "format", arguments) : written));
        if (HttpVocabulary.CHECKS.containsKey(name)) {
            runningTest.require(HttpVocabulary.CHECKS.get(name).claims(selected.part, List.of()));
        } else if (arguments.size() == 2 && arguments.get(1).is(Term.Kind.CLOSURE)) {
            arguments.get(1).apply(selected.part);
        } else if (arguments.size() > 1 && !formats) {
            runningTest.require(MatcherReader.match(selected.part, arguments.get(1)));
        } else {
            return selected;
        }
        return this;
    }

    private Term jsonPath(Term path) {
        if (!path.is(Term.Kind.TEXT)) {
            return response.call(Http.JSON_PATH, path);
        }
        String rooted =
                path.name().startsWith("$") ? path.name() : (path.name().startsWith("[") ? "$" : "$.") + path.name();
        Matcher length = LENGTH.matcher(rooted);
        return length.matches()
                ? Operators.size(jsonPath(Term.text(length.group(1))))
                : response.call(Http.JSON_PATH, Term.text(rooted));
    }

    /** A MockMvc matcher, such as {@code jsonPath("$.total").value(900)}, is read as if its calls were made on this chain. */
    private void expect(Term matcher) {
        if (matcher.is(Term.Kind.CLOSURE)) {
            matcher.apply(response.call("andReturn"));
        } else if (matcher.is(Term.Kind.FUNCTION, "matchAll")) {
            matcher.parts().forEach(this::expect);
        } else if (isKnown(matcher.root())) {
            replay(matcher);
        } else {
            runningTest.require(Claims.of(response, Relation.OTHER, matcher));
        }
    }

    private static boolean isKnown(Term selector) {
        return selector.is(Term.Kind.FUNCTION)
                && (HttpVocabulary.PARTS.containsKey(selector.name())
                        || selector.name().matches("jsonPath|xpath"));
    }

    private Optional<Chain> replay(Term link) {
        Optional<Chain> before = link.is(Term.Kind.METHOD) ? replay(link.part(0)) : Optional.of(at(response));
        return before.flatMap(chain -> chain.next(new Call(null, "", link.name(), link.arguments(), Dialect.JUPITER)));
    }

    private ResponseChain at(Term selected) {
        return new ResponseChain(runningTest, response, selected, FluentChain.on(runningTest, selected));
    }
}
