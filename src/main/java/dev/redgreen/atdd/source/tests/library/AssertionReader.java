package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.model.Guard;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells which calls of one test are assertions, and passes what they claim to the running test. */
public final class AssertionReader {
    private static final Pattern TYPED_EXCEPTION = Pattern.compile("(?:assertThat|then)(\\w*Exception|\\w+Error)");
    private static final Pattern OWN_ASSERTION = Pattern.compile("assert([A-Z_].*)?|(verify|expect)[A-Z].*");
    private static final Set<String> THROWING = Words.of("assertThatThrownBy thenThrownBy assertThatCode thenCode");
    private static final Set<String> SOFT = Words.of("SoftAssertions BDDSoftAssertions SoftAssert");
    private static final Set<String> UNUSED =
            Words.of("verifyNoInteractions verifyZeroInteractions shouldHaveNoInteractions");

    private final RunningTest runningTest;
    private final Set<String> ownMethods;
    private final ClassicAssertions classic;
    private final IdentityHashMap<Term, Chain> chains = new IdentityHashMap<>();

    /** @param ownMethods the names of the team's own methods that check something */
    public AssertionReader(RunningTest runningTest, Set<String> ownMethods) {
        this.runningTest = runningTest;
        this.ownMethods = ownMethods;
        this.classic = new ClassicAssertions(runningTest);
    }

    /** Whether a value collects failures, which only its {@code assertAll} reports. */
    public static boolean isSoft(Term value) {
        return value.is(Term.Kind.NEW) && SOFT.contains(value.name());
    }

    /** Whether a value is an assertion that more calls may follow. */
    public boolean isOpen(Term value) {
        return chains.containsKey(value);
    }

    /** Takes note of a new object, which may be an assertion of the team's own making. */
    public void created(Term object) {
        if (object.arity() == 1 && object.name().endsWith("Assert")) {
            chains.put(object, fluent(object.part(0), Dialect.JUPITER));
        }
    }

    /** Gives the call's value, or nothing where it is no assertion. */
    public Optional<Term> read(Call call) {
        Chain chain = chains.get(call.receiver());
        if (chain != null) {
            return chain.extracted(call).or(() -> Optional.of(link(call, chain.next(call))));
        }
        return classic.read(call)
                .or(() -> open(call).map(opened -> link(call, Optional.of(opened))))
                .or(() -> readSingleCall(call) ? Optional.of(call.term()) : Optional.empty());
    }

    private Term link(Call call, Optional<Chain> next) {
        Term term = call.term();
        next.ifPresent(chain -> chains.put(term, chain));
        return term;
    }

    private Optional<Chain> open(Call call) {
        String name = call.name();
        Term receiver = call.receiver();
        if (receiver != null && (name.startsWith("andExpect") || ResponseChain.OPENERS.contains(name))) {
            return ResponseChain.on(runningTest, receiver).next(call);
        }
        if (receiver != null
                && name.equals("then")
                && call.arguments().isEmpty()
                && !receiver.name().equals("StepVerifier.create")) {
            return Optional.of(ResponseChain.on(runningTest, receiver));
        }
        if (name.equals("verify")
                && !call.arguments().isEmpty()
                && (receiver == null || receiver.name().equals("inOrder"))) {
            Term mode = call.arguments().size() > 1 ? call.last() : MockitoVerification.ONCE;
            return Optional.of(new MockitoVerification(runningTest, call.argument(0), mode, receiver != null));
        }
        if (receiver == null
                && name.equals("await")
                && call.arguments().stream().allMatch(Operators::isText)) {
            return Optional.of(new AwaitilityChain(runningTest));
        }
        if (receiver == null && name.startsWith("assumeThat")) {
            return Optional.of(assumption(call));
        }
        return name.startsWith("assert") || name.startsWith("then") || name.equals("that") || name.equals("and")
                ? openFluent(call)
                : Optional.empty();
    }

    private Optional<Chain> openFluent(Call call) {
        String name = call.name();
        Term first = call.argument(0);
        Term receiver = call.receiver();
        if (receiver != null && !name.startsWith("assert") && !isCollector(receiver)) {
            return Optional.empty();
        }
        if (THROWING.contains(name)) {
            Term thrown = runningTest.attempt(first);
            runningTest.require(name.endsWith("By") ? List.of(Claim.notNull(thrown)) : List.of());
            return Optional.of(fluent(thrown, call.dialect()));
        }
        Matcher typed = TYPED_EXCEPTION.matcher(name);
        if (name.endsWith("ExceptionOfType")
                || (typed.matches() && call.arguments().isEmpty())) {
            return Optional.of(throwing(typed.matches() ? Term.type(typed.group(1)) : first));
        }
        if (name.equals("assertWithMessage") || name.equals("assertAbout") || name.equals("assert_")) {
            return Optional.of(that -> Optional.of(fluent(that.argument(0), Dialect.TRUTH)));
        }
        if (call.arguments().size() != 1
                || !(name.startsWith("assertThat") || name.startsWith("then") || name.equals("that"))) {
            return Optional.empty();
        }
        Term subject = runningTest.withoutClosures(first);
        Chain fluent = fluent(subject, name.equals("that") ? Dialect.TRUTH : call.dialect());
        if (receiver != null && isSoft(receiver)) {
            return Optional.of(new FluentChain(
                    runningTest, subject, call.dialect(), List.of(new Guard(Guard.Kind.SWALLOW, receiver))));
        }
        return Optional.of(
                name.equals("then")
                        ? next -> next.name().startsWith("should") ? should(subject, next) : fluent.next(next)
                        : fluent);
    }

    private static boolean isCollector(Term receiver) {
        return receiver.name().contains("Soft")
                || receiver.name().equals("and")
                || receiver.name().equals("Expect.create");
    }

    private Chain fluent(Term subject, Dialect dialect) {
        return new FluentChain(runningTest, subject, dialect, List.of());
    }

    private Chain throwing(Term type) {
        return call -> {
            if (!call.name().equals("isThrownBy")) {
                return Optional.of(throwing(type));
            }
            Term thrown = runningTest.attempt(call.argument(0));
            runningTest.require(
                    type.name().equals("NoException")
                            ? Claims.of(thrown, Relation.EQUAL, Term.NULL)
                            : Claims.of(thrown, Relation.INSTANCE_OF, type));
            return Optional.of(fluent(thrown, Dialect.JUPITER));
        };
    }

    private Optional<Chain> should(Term mock, Call call) {
        if (!call.name().equals("should")) {
            unused(List.of(mock), call.name());
            return Optional.empty();
        }
        boolean ordered = call.argument(0).name().equals("inOrder");
        return Optional.of(new MockitoVerification(
                runningTest,
                mock,
                call.arguments().size() > (ordered ? 1 : 0) ? call.last() : MockitoVerification.ONCE,
                ordered));
    }

    private Chain assumption(Call call) {
        if (call.arguments().size() > 1) {
            runningTest.assume(Claims.condition(
                    MatcherReader.match(call.argument(call.arguments().size() - 2), call.last())));
        }
        return next -> {
            if (next.name().equals("as")) {
                return Optional.of(assumption(call));
            }
            runningTest.assume(runningTest
                    .withoutClosures(call.argument(0))
                    .call(next.name(), runningTest.withoutClosures(next.arguments())));
            return Optional.empty();
        };
    }

    /** Reads the assertions that are complete in one call. */
    private boolean readSingleCall(Call call) {
        String name = call.name();
        Term receiver = call.receiver();
        if ((name.equals("assertThat") || name.equals("checkThat"))
                && call.arguments().size() > 1) {
            boolean plain = Operators.isText(call.argument(0))
                    && call.arguments().size() == 2
                    && call.last().is(Term.Kind.OPERATOR);
            runningTest.require(
                    plain
                            ? Claims.truth(call.last(), true)
                            : MatcherReader.match(
                                    call.argument(call.arguments().size() - 2),
                                    runningTest.withoutClosures(call.last())));
        } else if (name.equals("assertSoftly") || name.equals("thenSoftly")) {
            call.last().apply(Term.symbol("Softly"));
        } else if (UNUSED.contains(name) || name.equals("verifyNoMoreInteractions")) {
            unused(call.arguments(), name);
        } else if (receiver != null && receiver.owner().equals("ExpectedException")) {
            runningTest.expectAtEnd(thrown -> expectedByRule(thrown, call));
        } else if (ownMethods.contains(name) || isContractTest(call) || isUnknownAssertion(call)) {
            own(call);
        } else {
            return false;
        }
        return true;
    }

    /** Guava's {@code EqualsTester}, and {@code EqualsVerifier}. */
    private static boolean isContractTest(Call call) {
        return call.receiver() != null
                && call.arguments().isEmpty()
                && (call.name().equals("testEquals")
                        || (call.name().equals("verify")
                                && call.term().holds(part -> part.owner().equals("EqualsVerifier"))));
    }

    /** Production code has its own {@code verifyPassword}, and mocks their {@code expectLastCall}. */
    private static boolean isUnknownAssertion(Call call) {
        return OWN_ASSERTION.matcher(call.name()).matches()
                && (call.name().startsWith("assert")
                        || (call.receiver() != null
                                && call.receiver().holds(part -> part.owner().equals("StepVerifier"))));
    }

    private void unused(List<Term> mocks, String name) {
        String what = UNUSED.contains(name) ? Mocks.CALLS : "unverifiedCalls";
        mocks.forEach(mock -> runningTest.require(
                Claims.of(Term.operator(what, mock), Relation.EQUAL, Term.number(0)),
                runningTest.neverCalledGuards(mock)));
    }

    private static List<Claim> expectedByRule(Term thrown, Call call) {
        Term expected = call.argument(0);
        return switch (call.name()) {
            case "expect" ->
                MatcherReader.isMatcher(expected)
                        ? MatcherReader.match(thrown, expected)
                        : Claims.of(thrown, Relation.INSTANCE_OF, expected);
            case "expectMessage" ->
                MatcherReader.isMatcher(expected)
                        ? MatcherReader.match(thrown.call("getMessage"), expected)
                        : Claims.of(thrown.call("getMessage"), Relation.CONTAINS, expected);
            case "expectCause" -> MatcherReader.match(thrown.call("getCause"), expected);
            default -> List.of();
        };
    }

    /** Of a method whose source is not at hand, the plain values are taken as expected and the rest as the subject. */
    private void own(Call call) {
        Map<Boolean, List<Term>> values = runningTest.withoutClosures(call.arguments()).stream()
                .collect(Collectors.partitioningBy(Term::isValue));
        List<Term> subjects = new ArrayList<>(values.getOrDefault(false, List.of()));
        if (call.receiver() != null) {
            subjects.add(0, call.receiver());
        }
        Term subject = subjects.size() == 1 ? subjects.get(0) : Term.function("", call.name(), subjects);
        runningTest.require(Meaning.named(call.name()).claims(subject, values.getOrDefault(true, List.of())));
    }
}
