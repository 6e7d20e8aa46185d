package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.compare.Equivalence.Both;
import dev.redgreen.atdd.source.tests.compare.Equivalence.Difference;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Says what happened, if a new check that does not imply an old one took its place, and how likely it is that it did. */
final class Diagnosis {
    /** Calls that map different values to one, so that a check on their result accepts more. */
    private static final Set<String> LOSSY = Words.of("""
            trim strip toLowerCase toUpperCase replace replaceAll substring abs round floor ceil min max signum
            orElse sorted distinct limit filter normalizeSpace deleteWhitespace ?: %""");

    private static final Set<String> ARITHMETIC = Words.of("+ - * /");

    /** Calls that say nothing about what is looked at. */
    private static final Set<String> GENERIC = Words.of("toString get");

    private final Implication logic;
    private final Equivalence terms;

    /** From the least to the most telling. */
    enum Similarity {
        NONE,
        SAYS_LITTLE,
        RESEMBLES,
        SAME_EXPECTATION,
        SAME_BUT_VALUES,
        SAME_SUBJECT,
        SAME_SUBJECT_AND_RELATION
    }

    record Judgement(Similarity similarity, ProblemKind kind) {}

    Diagnosis(Implication logic) {
        this.logic = logic;
        this.terms = logic.terms();
    }

    Judgement of(Check oldCheck, Check newCheck, boolean cannotFail) {
        Claim old = oldCheck.claim();
        Claim now = newCheck.claim();
        Optional<Judgement> ofCalls = new VerifiedCalls(terms).between(old, now);
        if (ofCalls.isPresent()) {
            return ofCalls.get();
        }
        Difference subjects = terms.between(old.subject(), now.subject());
        boolean sameRelation = old.holds() == now.holds()
                && (old.relation() == now.relation()
                        || (old.relation().isExact() && now.relation().isExact()));
        if (old.subject().equals(old.expected()) && now.isReflexive() && old.holds()) {
            return new Judgement(Similarity.SAME_BUT_VALUES, ProblemKind.SET_UP_CHANGED);
        }
        if ((cannotFail || now.isReflexive())
                && !(old.isNotNull() && old.subject().parts().contains(now.subject()))) {
            return new Judgement(
                    subjects == Difference.NONE ? Similarity.SAME_SUBJECT : Similarity.SAYS_LITTLE,
                    ProblemKind.CHECK_WEAKENED);
        }
        if (old.relation() == Relation.COMPLETES || old.equals(Claim.IMPOSSIBLE)) {
            boolean throwsNow = now.subject()
                    .holds(part -> part.isOperator(Operators.THROWN) && terms.same(old.subject(), part.part(0)));
            return throwsNow
                    ? new Judgement(Similarity.SAME_SUBJECT, ProblemKind.EXPECTATION_CHANGED)
                    : new Judgement(
                            subjects == Difference.VALUES ? Similarity.SAME_BUT_VALUES : Similarity.RESEMBLES,
                            subjects == Difference.VALUES ? ProblemKind.INPUT_CHANGED : ProblemKind.SET_UP_CHANGED);
        }
        if (now.relation() == Relation.COMPLETES) {
            boolean threw = newCheck.guards().isEmpty()
                    && old.subject().isOperator(Operators.THROWN)
                    && terms.same(old.subject().part(0), now.subject());
            return new Judgement(Similarity.NONE, threw ? ProblemKind.EXPECTATION_CHANGED : ProblemKind.CHECK_REMOVED);
        }
        // "if (a) check(b)" may rightly become "check(!a || b)".
        if (logic.addsAlternatives(old, now)
                && oldCheck.guards().stream().noneMatch(guard -> guard.kind() == Guard.Kind.BRANCH)) {
            return new Judgement(
                    sameRelation ? Similarity.SAME_SUBJECT_AND_RELATION : Similarity.SAME_SUBJECT,
                    ProblemKind.CHECK_WEAKENED);
        }
        if (subjects == Difference.NONE) {
            ProblemKind kind = logic.implies(old, now)
                    ? ProblemKind.CHECK_WEAKENED
                    : sameRelation ? otherValue(oldCheck, newCheck) : otherRelation(old, now);
            // After a change of signature all arguments of a call are one subject, and only their values pair them up.
            boolean otherArgument = old.subject().isOperator(Mocks.ARGUMENT) && kind == ProblemKind.CHECK_REWRITTEN;
            return new Judgement(
                    sameRelation && !otherArgument ? Similarity.SAME_SUBJECT_AND_RELATION : Similarity.SAME_SUBJECT,
                    kind);
        }

        List<Claim> parts = Consequences.parts(now);
        if (Elements.isDerived(now.subject())
                && !parts.isEmpty()
                && parts.stream().allMatch(part -> logic.implies(old, part))) {
            return new Judgement(Similarity.SAME_SUBJECT, ProblemKind.CHECK_WEAKENED);
        }
        if (offersOtherChoices(old, now)) {
            return new Judgement(
                    Similarity.RESEMBLES,
                    subjects == Difference.VALUES ? ProblemKind.EXPECTATION_CHANGED : ProblemKind.CHECK_REWRITTEN);
        }
        Optional<Claim> element = Consequences.entries(old).stream()
                .filter(part -> terms.same(part.subject(), now.subject()) && !logic.implies(now, part))
                .findFirst();
        if (element.isPresent()) {
            return of(oldCheck.claiming(element.get()), newCheck, false);
        }
        boolean expectsAsMuch = logic.implies(now.about(old.subject()), old);
        if (expectsAsMuch && subjects == Difference.VALUES) {
            return new Judgement(Similarity.SAME_BUT_VALUES, ProblemKind.INPUT_CHANGED);
        }
        boolean bothThrow =
                old.subject().isOperator(Operators.THROWN) && now.subject().isOperator(Operators.THROWN);
        if (expectsAsMuch
                && (!old.isNotNull()
                        || (bothThrow
                                && terms.sameHead(
                                        old.subject().part(0), now.subject().part(0))))) {
            return otherSubject(old, now);
        }
        if (logic.implies(old, now)) {
            return new Judgement(
                    now.isNotNull() ? Similarity.SAYS_LITTLE : Similarity.SAME_EXPECTATION, ProblemKind.CHECK_WEAKENED);
        }
        if (sameRelation && old.is(Relation.EQUAL) && (isEmptied(old, now) || isEmptied(now, old))) {
            return new Judgement(Similarity.SAME_SUBJECT, ProblemKind.EXPECTATION_CHANGED);
        }
        if (subjects == Difference.VALUES
                || (terms.sameHead(lastCall(old), lastCall(now))
                        && !lastCall(now).is(Term.Kind.OPERATOR))) {
            boolean looser = logic.implies(old.about(now.subject()), now) && !expectsAsMuch;
            ProblemKind kind = expectsAsMuch
                    ? ProblemKind.SET_UP_CHANGED
                    : looser
                            ? ProblemKind.CHECK_WEAKENED
                            : sameRelation
                                            && (subjects == Difference.VALUES
                                                    || (!GENERIC.contains(old.subject()
                                                                    .name())
                                                            && old.expected().isValue()
                                                            && terms.between(old.expected(), now.expected())
                                                                    == Difference.VALUES))
                                    ? otherValue(oldCheck, newCheck)
                                    : ProblemKind.CHECK_REWRITTEN;
            return new Judgement(
                    kind == ProblemKind.INPUT_CHANGED ? Similarity.SAME_BUT_VALUES : Similarity.RESEMBLES, kind);
        }
        return unrelated(old, now);
    }

    /** For {@code extracting(Item::name)} that is {@code name()}. */
    private static Term lastCall(Claim claim) {
        return Elements.isDerived(claim.subject()) ? Elements.each(claim.subject()) : claim.subject();
    }

    /** The subject of {@code a || b} holds its expected values, so a change to them is no change of input. */
    private boolean offersOtherChoices(Claim old, Claim now) {
        List<Claim> before =
                Claims.alternatives(old).stream().flatMap(List::stream).toList();
        List<Claim> after =
                Claims.alternatives(now).stream().flatMap(List::stream).toList();
        return !before.isEmpty()
                && !after.stream()
                        .allMatch(choice -> before.stream()
                                .anyMatch(other -> (!choice.expected().isValue()
                                                && !other.expected().isValue())
                                        || logic.implies(choice.about(other.subject()), other)));
    }

    /** Which elements of a collection a subject takes in: each, some, or those that pass a filter. */
    private static Set<String> selections(Term subject) {
        return subject.subterms().stream()
                .filter(part -> part.is(Term.Kind.OPERATOR) && Elements.SELECTIONS.contains(part.name()))
                .map(Term::name)
                .collect(Collectors.toSet());
    }

    /** An empty text, list or optional is read as a size of zero, which sets it apart from its other values. */
    private boolean isEmptied(Claim full, Claim empty) {
        Term holder =
                full.subject().is(Term.Kind.METHOD, "get") && full.subject().arity() == 1
                        ? full.subject().part(0)
                        : full.subject();
        return empty.expected().equals(Term.number(0))
                && full.expected().isValue()
                && terms.same(Operators.size(holder), empty.subject());
    }

    private Judgement unrelated(Claim old, Claim now) {
        boolean throwsNow = now.subject().isOperator(Operators.THROWN)
                && !old.subject().isOperator(Operators.THROWN)
                && now.subject().contains(old.subject())
                && (now.isNotNull() || now.expected().name().endsWith("Error"));
        boolean flipped =
                old.subject().isOperator(Operators.THROWN) != now.subject().isOperator(Operators.THROWN)
                        && (terms.same(old.subject().part(0), now.subject())
                                || terms.same(old.subject(), now.subject().part(0)));
        if (throwsNow || flipped) {
            return new Judgement(Similarity.SAME_EXPECTATION, ProblemKind.EXPECTATION_CHANGED);
        }
        boolean existsOnly = now.isNotNull()
                || (now.subject().is(Term.Kind.METHOD, "isBlank")
                        && now.expected().equals(Term.FALSE))
                || (now.subject().isOperator(Operators.SIZE) && now.is(Relation.AT_LEAST));
        if (existsOnly
                && !old.isNotNull()
                && old.subject()
                        .contains(
                                now.isNotNull() ? now.subject() : now.subject().part(0))) {
            return new Judgement(Similarity.SAYS_LITTLE, ProblemKind.CHECK_WEAKENED);
        }
        return new Judgement(Similarity.NONE, ProblemKind.CHECK_REWRITTEN);
    }

    /** The same is expected, of a subject that is come by in another way. */
    private Judgement otherSubject(Claim old, Claim now) {
        Term subject = now.subject();
        if (subject.contains(old.subject())) {
            if (subject.is(Term.Kind.OPERATOR)
                    && ARITHMETIC.contains(subject.name())
                    && subject.parts().contains(old.subject())) {
                return new Judgement(Similarity.SAME_EXPECTATION, ProblemKind.EXPECTATION_CHANGED);
            }
            boolean lossy = subject.holds(part -> LOSSY.contains(part.name())
                    && !part.isLiteral()
                    && !old.subject().contains(part));
            return new Judgement(
                    Similarity.SAME_EXPECTATION, lossy ? ProblemKind.CHECK_WEAKENED : ProblemKind.CHECK_REWRITTEN);
        }
        boolean otherCall = Mocks.isAboutACall(subject)
                && Mocks.isAboutACall(old.subject())
                && subject.part(0).is(Term.Kind.METHOD)
                && terms.same(old.subject().part(0).part(0), subject.part(0).part(0))
                && !terms.sameHead(old.subject().part(0), subject.part(0));
        if (otherCall || !selections(old.subject()).equals(selections(subject))) {
            return new Judgement(
                    Similarity.SAME_EXPECTATION,
                    logic.implies(old, now) ? ProblemKind.CHECK_WEAKENED : ProblemKind.CHECK_REWRITTEN);
        }
        Term oldCall =
                old.subject().isOperator(Operators.THROWN) ? old.subject().part(0) : lastCall(old);
        Term newCall = subject.isOperator(Operators.THROWN) ? subject.part(0) : lastCall(now);
        if (oldCall.name().equals(newCall.name()) || terms.sameHead(oldCall, newCall)) {
            return new Judgement(Similarity.SAME_BUT_VALUES, ProblemKind.SET_UP_CHANGED);
        }
        List<Term> values = old.expected().is(Term.Kind.LIST) && old.expected().arity() > 0
                ? old.expected().parts()
                : List.of(old.expected());
        boolean telling =
                values.stream().anyMatch(value -> !value.is(Term.Kind.KEYWORD) && !value.is(Term.Kind.NUMBER));
        return new Judgement(
                Similarity.SAME_EXPECTATION, telling ? ProblemKind.SET_UP_CHANGED : ProblemKind.CHECK_REWRITTEN);
    }

    private ProblemKind otherValue(Check oldCheck, Check newCheck) {
        Claim old = oldCheck.claim();
        Claim now = newCheck.claim();
        if (old.isNotNull() || (old.relation() == Relation.OTHER && !terms.sameHead(old.expected(), now.expected()))) {
            return ProblemKind.CHECK_REWRITTEN;
        }
        if (terms.between(old.expected(), now.expected()) == Difference.VALUES) {
            return followsInput(oldCheck, newCheck);
        }
        Set<Term> subterms = now.expected().subterms();
        if (subterms.contains(now.subject()) && !old.expected().contains(old.subject())) {
            return ProblemKind.CHECK_WEAKENED;
        }
        if (now.expected().isOperator("?:")
                && (subterms.contains(old.expected()) || old.expected().isValue())) {
            return ProblemKind.EXPECTATION_CHANGED;
        }
        if (old.expected().equals(Term.NULL) != now.expected().equals(Term.NULL)
                && (old.expected().is(Term.Kind.NEW) || now.expected().is(Term.Kind.NEW))) {
            return ProblemKind.EXPECTATION_CHANGED;
        }
        boolean computed = !old.expected().isValue() && !now.expected().isValue();
        return computed && literals(old.expected()).equals(literals(now.expected()))
                ? ProblemKind.SET_UP_CHANGED
                : ProblemKind.CHECK_REWRITTEN;
    }

    /** Where a value goes in and is expected to come out, changing it in both places expects nothing else. */
    private ProblemKind followsInput(Check old, Check now) {
        List<Both> inputs = new ArrayList<>(
                terms.differences(old.claim().subject(), now.claim().subject()));
        inputs.addAll(terms.differences(old.history(), now.history()));
        List<Both> outputs =
                terms.differences(old.claim().expected(), now.claim().expected());
        if (inputs.containsAll(outputs)) {
            return ProblemKind.INPUT_CHANGED;
        }
        Set<List<String>> edits = inputs.stream().map(Diagnosis::edit).collect(Collectors.toSet());
        boolean mirrored =
                outputs.stream().allMatch(output -> output.old().is(Term.Kind.TEXT) && edits.contains(edit(output)));
        return mirrored ? ProblemKind.CHECK_REWRITTEN : ProblemKind.EXPECTATION_CHANGED;
    }

    private static List<String> edit(Both change) {
        return Equivalence.edit(change.old().name(), change.now().name());
    }

    private ProblemKind otherRelation(Claim old, Claim now) {
        boolean known = old.relation() != Relation.OTHER && now.relation() != Relation.OTHER;
        if (old.holds() != now.holds()
                && old.relation() == now.relation()
                && terms.same(old.expected(), now.expected())) {
            return ProblemKind.EXPECTATION_CHANGED;
        }
        if (old.holds() && old.relation().isExact()) {
            if (now.is(Relation.MATCHES) && terms.same(old.expected(), now.expected())) {
                return ProblemKind.CHECK_REWRITTEN;
            }
            boolean loose = !now.holds()
                    || !(now.relation() == Relation.INSTANCE_OF
                            || now.relation() == Relation.SAME_ELEMENTS
                            || now.relation().isNearlyEqual());
            return known && loose ? ProblemKind.CHECK_WEAKENED : ProblemKind.CHECK_REWRITTEN;
        }
        boolean numbers = Interval.of(old).isPresent() && Interval.of(now).isPresent();
        return numbers ? ProblemKind.EXPECTATION_CHANGED : ProblemKind.CHECK_REWRITTEN;
    }

    private static Set<Term> literals(Term term) {
        return term.subterms().stream().filter(Term::isLiteral).collect(Collectors.toSet());
    }
}
