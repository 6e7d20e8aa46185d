package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.compare.Equivalence.Both;
import dev.redgreen.atdd.source.tests.compare.Equivalence.Difference;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Claim;
import dev.redgreen.atdd.source.tests.model.Mocks;
import dev.redgreen.atdd.source.tests.model.Operators;
import dev.redgreen.atdd.source.tests.model.Relation;
import dev.redgreen.atdd.source.tests.model.Term;
import dev.redgreen.atdd.source.tests.model.Words;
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
    enum Kinship {
        NONE,
        SAYS_LITTLE,
        RESEMBLES,
        SAME_EXPECTATION,
        SAME_BUT_VALUES,
        SAME_SUBJECT,
        SAME_SUBJECT_AND_RELATION
    }

    record Verdict(Kinship kinship, Fate fate) {}

    Diagnosis(Implication logic) {
        this.logic = logic;
        this.terms = logic.terms();
    }

    Verdict of(Check oldCheck, Check newCheck, boolean hollow) {
        Claim old = oldCheck.claim();
        Claim now = newCheck.claim();
        Optional<Verdict> ofCalls = new ForbiddenCalls(terms).between(old, now);
        if (ofCalls.isPresent()) {
            return ofCalls.get();
        }
        Difference subjects = terms.between(old.subject(), now.subject());
        boolean sameRelation = old.holds() == now.holds()
                && (old.relation() == now.relation()
                        || (old.relation().isExact() && now.relation().isExact()));
        if (old.subject().equals(old.expected()) && now.isReflexive() && old.holds()) {
            return new Verdict(Kinship.SAME_BUT_VALUES, Fate.SET_UP_CHANGED);
        }
        if ((hollow || now.isReflexive())
                && !(old.isNotNull() && old.subject().parts().contains(now.subject()))) {
            return new Verdict(
                    subjects == Difference.NONE ? Kinship.SAME_SUBJECT : Kinship.SAYS_LITTLE, Fate.CHECK_WEAKENED);
        }
        if (old.relation() == Relation.COMPLETES || old.equals(Claim.IMPOSSIBLE)) {
            boolean throwsNow = now.subject().isOperator(Operators.THROWN)
                    && terms.same(old.subject(), now.subject().part(0));
            return throwsNow
                    ? new Verdict(Kinship.SAME_SUBJECT, Fate.EXPECTATION_CHANGED)
                    : new Verdict(
                            subjects == Difference.VALUES ? Kinship.SAME_BUT_VALUES : Kinship.RESEMBLES,
                            subjects == Difference.VALUES ? Fate.INPUT_CHANGED : Fate.SET_UP_CHANGED);
        }
        if (now.relation() == Relation.COMPLETES) {
            boolean threw = newCheck.guards().isEmpty()
                    && old.subject().isOperator(Operators.THROWN)
                    && terms.same(old.subject().part(0), now.subject());
            return new Verdict(Kinship.NONE, threw ? Fate.EXPECTATION_CHANGED : Fate.CHECK_REMOVED);
        }
        if (subjects == Difference.NONE) {
            Fate fate = logic.implies(old, now)
                    ? Fate.CHECK_WEAKENED
                    : sameRelation ? otherValue(oldCheck, newCheck) : otherRelation(old, now);
            // After a change of signature all arguments of a call are one subject, and only their values pair them up.
            boolean otherArgument = old.subject().isOperator(Mocks.ARGUMENT) && fate == Fate.CHECK_REWRITTEN;
            return new Verdict(
                    sameRelation && !otherArgument ? Kinship.SAME_SUBJECT_AND_RELATION : Kinship.SAME_SUBJECT, fate);
        }
        Optional<Claim> element = Consequences.parts(old).stream()
                .filter(part -> !part.subject().isOperator(Operators.SIZE)
                        && terms.same(part.subject(), now.subject())
                        && !logic.implies(now, part))
                .findFirst();
        if (element.isPresent()) {
            return of(oldCheck.claiming(element.get()), newCheck, false);
        }
        boolean expectsAsMuch = logic.implies(now.about(old.subject()), old);
        if (expectsAsMuch && subjects == Difference.VALUES) {
            return new Verdict(Kinship.SAME_BUT_VALUES, Fate.INPUT_CHANGED);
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
            return new Verdict(now.isNotNull() ? Kinship.SAYS_LITTLE : Kinship.SAME_EXPECTATION, Fate.CHECK_WEAKENED);
        }
        if (sameRelation && old.is(Relation.EQUAL) && (isEmptied(old, now) || isEmptied(now, old))) {
            return new Verdict(Kinship.SAME_SUBJECT, Fate.EXPECTATION_CHANGED);
        }
        if (subjects == Difference.VALUES
                || (terms.sameHead(old.subject(), now.subject())
                        && !now.subject().is(Term.Kind.OPERATOR))) {
            boolean looser = logic.implies(old.about(now.subject()), now) && !expectsAsMuch;
            Fate fate = expectsAsMuch
                    ? Fate.SET_UP_CHANGED
                    : looser
                            ? Fate.CHECK_WEAKENED
                            : sameRelation
                                            && (subjects == Difference.VALUES
                                                    || (!GENERIC.contains(old.subject()
                                                                    .name())
                                                            && old.expected().isValue()
                                                            && terms.between(old.expected(), now.expected())
                                                                    == Difference.VALUES))
                                    ? otherValue(oldCheck, newCheck)
                                    : Fate.CHECK_REWRITTEN;
            return new Verdict(fate == Fate.INPUT_CHANGED ? Kinship.SAME_BUT_VALUES : Kinship.RESEMBLES, fate);
        }
        return unrelated(old, now);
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

    private Verdict unrelated(Claim old, Claim now) {
        boolean throwsNow = now.subject().isOperator(Operators.THROWN)
                && !old.subject().isOperator(Operators.THROWN)
                && now.subject().contains(old.subject())
                && (now.isNotNull() || now.expected().name().endsWith("Error"));
        boolean flipped =
                old.subject().isOperator(Operators.THROWN) != now.subject().isOperator(Operators.THROWN)
                        && (terms.same(old.subject().part(0), now.subject())
                                || terms.same(old.subject(), now.subject().part(0)));
        if (throwsNow || flipped) {
            return new Verdict(Kinship.SAME_EXPECTATION, Fate.EXPECTATION_CHANGED);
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
            return new Verdict(Kinship.SAYS_LITTLE, Fate.CHECK_WEAKENED);
        }
        return new Verdict(Kinship.NONE, Fate.CHECK_REWRITTEN);
    }

    /** The same is expected, of a subject that is come by in another way. */
    private Verdict otherSubject(Claim old, Claim now) {
        Term subject = now.subject();
        if (subject.contains(old.subject())) {
            if (subject.is(Term.Kind.OPERATOR)
                    && ARITHMETIC.contains(subject.name())
                    && subject.parts().contains(old.subject())) {
                return new Verdict(Kinship.SAME_EXPECTATION, Fate.EXPECTATION_CHANGED);
            }
            boolean lossy = subject.holds(part -> LOSSY.contains(part.name())
                    && !part.isLiteral()
                    && !old.subject().contains(part));
            return new Verdict(Kinship.SAME_EXPECTATION, lossy ? Fate.CHECK_WEAKENED : Fate.CHECK_REWRITTEN);
        }
        Term oldCall =
                old.subject().isOperator(Operators.THROWN) ? old.subject().part(0) : old.subject();
        Term newCall = subject.isOperator(Operators.THROWN) ? subject.part(0) : subject;
        if (oldCall.name().equals(newCall.name()) || terms.sameHead(oldCall, newCall)) {
            return new Verdict(Kinship.SAME_BUT_VALUES, Fate.SET_UP_CHANGED);
        }
        boolean telling =
                !old.expected().is(Term.Kind.KEYWORD) && !old.expected().is(Term.Kind.NUMBER);
        return new Verdict(Kinship.SAME_EXPECTATION, telling ? Fate.SET_UP_CHANGED : Fate.CHECK_REWRITTEN);
    }

    private Fate otherValue(Check oldCheck, Check newCheck) {
        Claim old = oldCheck.claim();
        Claim now = newCheck.claim();
        if (old.isNotNull() || (old.relation() == Relation.OTHER && !terms.sameHead(old.expected(), now.expected()))) {
            return Fate.CHECK_REWRITTEN;
        }
        if (terms.between(old.expected(), now.expected()) == Difference.VALUES) {
            return followsInput(oldCheck, newCheck);
        }
        Set<Term> subterms = now.expected().subterms();
        if (subterms.contains(now.subject()) && !old.expected().contains(old.subject())) {
            return Fate.CHECK_WEAKENED;
        }
        if (now.expected().isOperator("?:")
                && (subterms.contains(old.expected()) || old.expected().isValue())) {
            return Fate.EXPECTATION_CHANGED;
        }
        if (old.expected().equals(Term.NULL) != now.expected().equals(Term.NULL)
                && (old.expected().is(Term.Kind.NEW) || now.expected().is(Term.Kind.NEW))) {
            return Fate.EXPECTATION_CHANGED;
        }
        boolean computed = !old.expected().isValue() && !now.expected().isValue();
        return computed && literals(old.expected()).equals(literals(now.expected()))
                ? Fate.SET_UP_CHANGED
                : Fate.CHECK_REWRITTEN;
    }

    /** Where a value goes in and is expected to come out, changing it in both places expects nothing else. */
    private Fate followsInput(Check old, Check now) {
        List<Both> inputs = new ArrayList<>(
                terms.differences(old.claim().subject(), now.claim().subject()));
        inputs.addAll(terms.differences(old.history(), now.history()));
        List<Both> outputs =
                terms.differences(old.claim().expected(), now.claim().expected());
        if (inputs.containsAll(outputs)) {
            return Fate.INPUT_CHANGED;
        }
        Set<List<String>> edits = inputs.stream().map(Diagnosis::edit).collect(Collectors.toSet());
        boolean mirrored =
                outputs.stream().allMatch(output -> output.old().is(Term.Kind.TEXT) && edits.contains(edit(output)));
        return mirrored ? Fate.CHECK_REWRITTEN : Fate.EXPECTATION_CHANGED;
    }

    private static List<String> edit(Both change) {
        return Equivalence.edit(change.old().name(), change.now().name());
    }

    private Fate otherRelation(Claim old, Claim now) {
        boolean known = old.relation() != Relation.OTHER && now.relation() != Relation.OTHER;
        if (old.holds() != now.holds()
                && old.relation() == now.relation()
                && terms.same(old.expected(), now.expected())) {
            return Fate.EXPECTATION_CHANGED;
        }
        if (old.holds() && old.relation().isExact()) {
            if (now.is(Relation.MATCHES) && terms.same(old.expected(), now.expected())) {
                return Fate.CHECK_REWRITTEN;
            }
            boolean loose = !now.holds()
                    || !(now.relation() == Relation.INSTANCE_OF
                            || now.relation() == Relation.SAME_ELEMENTS
                            || now.relation() == Relation.ALIKE);
            return known && loose ? Fate.CHECK_WEAKENED : Fate.CHECK_REWRITTEN;
        }
        boolean numbers = Interval.of(old).isPresent() && Interval.of(now).isPresent();
        return numbers ? Fate.EXPECTATION_CHANGED : Fate.CHECK_REWRITTEN;
    }

    private static Set<Term> literals(Term term) {
        return term.subterms().stream().filter(Term::isLiteral).collect(Collectors.toSet());
    }
}
