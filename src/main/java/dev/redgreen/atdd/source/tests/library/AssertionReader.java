package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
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
import java.util.stream.Stream;

/** Tells which calls of one test are assertions, and passes what they claim to the running test. */
public final class AssertionReader {
    private static final Pattern TYPED_EXCEPTION = Pattern.compile("(?:assertThat|then)(\\w*Exception|\\w+Error)");
    private static final Pattern OWN_ASSERTION = Pattern.compile("assert([A-Z_].*)?");
    private static final Set<String> THROWING = Words.of("assertThatThrownBy thenThrownBy assertThatCode thenCode");
    private static final Set<String> SOFT = Words.of(
            "SoftAssertions BDDSoftAssertions AutoCloseableSoftAssertions AutoCloseableBDDSoftAssertions SoftAssert");
    /** The calls that run a rule, each with the names that such a rule starts from. */
    private static final Map<String, Pattern> CLOSING_CALLS = Map.of(
            "verify",
            Pattern.compile("(EqualsVerifier|ToStringVerifier|ApplicationModules|MockRestServiceServer).*"),
            "check",
            Pattern.compile(
                    "ArchRuleDefinition|SlicesRuleDefinition|Architectures|(no)?([cC]lasses|[mM]ethods|[fF]ields)|slices"),
            "testEquals",
            Pattern.compile("EqualsTester"));

    private final RunningTest runningTest;
    private final Set<String> ownMethods;
    private final ClassicAssertions classic;
    private final MockitoReader mockito;
    private final IdentityHashMap<Term, Chain> chains = new IdentityHashMap<>();

    /** @param ownMethods the names of the team's own methods that check something */
    public AssertionReader(RunningTest runningTest, Set<String> ownMethods) {
        this.runningTest = runningTest;
        this.ownMethods = ownMethods;
        this.classic = new ClassicAssertions(runningTest);
        this.mockito = new MockitoReader(runningTest);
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
                .or(() -> mockito.read(call))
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
        if (receiver != null && ResponseChain.isOpenedBy(call)) {
            return ResponseChain.on(runningTest, receiver).next(call);
        }
        if (receiver != null && name.equals("then") && call.arguments().isEmpty()) {
            return Optional.of(ResponseChain.on(runningTest, receiver));
        }
        if (call.owner().equals("StepVerifier") && (name.equals("create") || name.equals("withVirtualTime"))) {
            Term source = call.argument(0);
            return Optional.of(new StepVerifierChain(
                    runningTest, source.is(Term.Kind.CLOSURE) ? runningTest.evaluate(source) : source));
        }
        if (receiver != null
                && name.equals("as")
                && call.closure().isPresent()
                && runningTest.evaluate(call.argument(0), receiver).equals(receiver.call("create"))) {
            return Optional.of(new StepVerifierChain(runningTest, receiver));
        }
        if (call.owner().equals("Awaitility")
                || (receiver == null
                        && name.equals("await")
                        && call.arguments().stream().allMatch(Operators::isText))) {
            return new AwaitilityChain(runningTest).next(call);
        }
        if (receiver == null && name.startsWith("assumeThat")) {
            return Optional.of(assumption(call));
        }
        return name.startsWith("assert") || name.startsWith("then") || name.equals("that") || name.equals("and")
                ? openFluent(call)
                : mockito.open(call);
    }

    private Optional<Chain> openFluent(Call call) {
        String name = call.name();
        Term first = call.argument(0);
        Term receiver = call.receiver();
        if (receiver != null && !name.startsWith("assert") && !isCollector(receiver)) {
            return Optional.empty();
        }
        List<Guard> guards =
                receiver != null && isSoft(receiver) ? List.of(new Guard(Guard.Kind.SWALLOW, receiver)) : List.of();
        if (receiver != null && name.equals("assertThat") && call.arguments().isEmpty()) {
            return Optional.of(fluent(receiver, call.dialect()));
        }
        if (THROWING.contains(name)) {
            Term thrown = runningTest.attempt(first);
            runningTest.require(name.endsWith("By") ? List.of(Claim.notNull(thrown)) : List.of(), guards);
            return Optional.of(new FluentChain(runningTest, thrown, call.dialect(), guards));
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
        Chain fluent =
                new FluentChain(runningTest, subject, name.equals("that") ? Dialect.TRUTH : call.dialect(), guards);
        return Optional.of(
                name.equals("then")
                        ? next -> next.name().startsWith("should") ? mockito.should(subject, next) : fluent.next(next)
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

        } else if (receiver != null && receiver.owner().equals("ExpectedException")) {
            runningTest.expectAtEnd(thrown -> expectedByRule(thrown, call));
        } else if (ownMethods.contains(name)
                || runsARule(call)
                || OWN_ASSERTION.matcher(name).matches()) {
            own(call);
        } else {
            return false;
        }
        return true;
    }

    private static boolean runsARule(Call call) {
        Pattern starts = CLOSING_CALLS.get(call.name());
        Term receiver = call.receiver();
        return starts != null
                && receiver != null
                && Stream.of(receiver.root().name(), receiver.root().owner()).anyMatch(starts.asMatchPredicate());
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
