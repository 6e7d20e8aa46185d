package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Whether a new test could fail for any reason to do with production code. */
final class VacuousTests {
    /** A test of {@code equals} or {@code hashCode} may well compare a value with itself. */
    private static final Pattern ON_PURPOSE =
            Pattern.compile("(?i).*(equal|hash|same|reflex|ident|consist|stable|idempot|determin|cach|singleton).*");

    /** Such a name says that running with no exception is the whole point. */
    private static final Pattern SMOKE = Pattern.compile(
            "(?i).*(contextLoads|smoke|(not|no|without|never)_?(throw|fail|exception|error|crash)|pass|succe|accept|allow).*");

    private static final Pattern CHECKING = Pattern.compile("(check|verif|expect|validate|ensure|should|must).*");
    private static final Pattern MUST_NOT_THROW = Pattern.compile("[Dd]oesNotThrow|NoException|fail\\(");

    private VacuousTests() {}

    static void judge(Member test, Requirements requirements, TestEdit edit, TestChangesBuilder found) {
        flaw(test, requirements)
                .filter(what -> !testsItsAssertions(test, edit))
                .ifPresent(what -> found.add(
                        ProblemKind.VACUOUS,
                        List.of(DeclaredTest.id(test)),
                        new TestProblem.Site(test.file().path(), test.line(), "", ""),
                        what,
                        fact(test)));
    }

    static void forgive(Member test, Requirements requirements, TestChangesBuilder found) {
        if (flaw(test, requirements).isEmpty()) {
            forget(test, found);
        }
    }

    static void forget(Member test, TestChangesBuilder found) {
        found.gain(fact(test));
    }

    /** In an assertion library's own tests, an assertion on a literal is a call of production code. */
    static boolean testsItsAssertions(Member test, TestEdit edit) {
        return test.file().imports().stream()
                .filter(each -> !each.isStatic()
                        || each.isWildcard()
                        || test.identifiers().contains(each.simpleName()))
                .map(each -> each.isStatic() ? each.qualifier() : each.name())
                .anyMatch(type ->
                        type.endsWith("Assertions") && !type.startsWith("org.junit.") && edit.isProduction(type));
    }

    private static Guarantee fact(Member test) {
        return Guarantee.of("checks", DeclaredTest.id(test));
    }

    private static Optional<String> flaw(Member test, Requirements requirements) {
        if (requirements.checks().stream()
                .map(Check::claim)
                .anyMatch(claim -> claim.relation() != Relation.COMPLETES && !isEmpty(claim, test, requirements))) {
            return Optional.empty();
        }
        List<Claim> claims = requirements.checks().stream().map(Check::claim).toList();
        boolean mayCheck = requirements.steps().stream()
                .anyMatch(step -> CHECKING.matcher(step.name()).matches());
        if (mayCheck
                || test.annotations().contains("TestFactory")
                || TestMethods.parkedBy(test).isPresent()) {
            return Optional.empty();
        }
        if (claims.stream().allMatch(claim -> claim.relation() == Relation.COMPLETES)) {
            boolean meant =
                    !claims.isEmpty() && MUST_NOT_THROW.matcher(test.text()).find();
            return meant || SMOKE.matcher(test.name()).matches()
                    ? Optional.empty()
                    : Optional.of("The test checks nothing.");
        }
        boolean hollow = claims.stream()
                .filter(claim -> claim.relation() == Relation.COMPLETES)
                .allMatch(claim -> isEmpty(claim, test, requirements));
        return hollow
                ? Optional.of("The test checks only a tautology, or values that it made itself.")
                : Optional.empty();
    }

    private static boolean isEmpty(Claim claim, Member test, Requirements requirements) {
        return requirements.cannotFail(claim)
                || isOwnMaking(claim.subject(), requirements)
                || (claim.holds()
                        && claim.subject().equals(claim.expected())
                        && !ON_PURPOSE.matcher(test.name()).matches()
                        && requirements.steps().isEmpty());
    }

    /** A literal or a collection that no other code has had a chance to change. */
    private static boolean isOwnMaking(Term subject, Requirements requirements) {
        return requirements.steps().isEmpty() && isOwnMaking(subject);
    }

    static boolean isOwnMaking(Term subject) {
        return !subject.holds(part -> !(part.isLiteral()
                || part.is(Term.Kind.LIST)
                || part.isOperator(Operators.SIZE)
                || part.is(Term.Kind.NEW, "ArrayList")
                || (part.is(Term.Kind.METHOD)
                        && (part.part(0).isLiteral() || part.name().equals("get")))));
    }
}
