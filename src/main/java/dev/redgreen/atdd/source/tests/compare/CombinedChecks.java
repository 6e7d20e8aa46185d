package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import java.util.List;
import java.util.Optional;

/** Several checks may have become one: on the whole in place of its parts, or in a loop over their values. */
final class CombinedChecks {
    private CombinedChecks() {}

    /** The first of the new checks that may have taken an old one in. */
    static Optional<Check> of(Check old, List<Check> successors) {
        return successors.stream()
                .limit(CheckMatcher.WINDOW)
                .filter(check -> mayAbsorb(check.claim(), old.claim()))
                .findFirst();
    }

    private static boolean mayAbsorb(Claim now, Claim old) {
        if (now.subject().equals(old.subject())) {
            return spellsOut(now, old);
        }
        if (now.isNotNull() || now.isTrivial() || now.relation() == Relation.COMPLETES) {
            return false;
        }
        boolean whole = (now.is(Relation.EQUAL) || now.is(Relation.OTHER))
                && old.subject().contains(now.subject());
        boolean loop =
                now.subject().name().equals(old.subject().name()) && varies(now.subject()) && !varies(old.subject());
        Term value = old.expected().is(Term.Kind.KEYWORD)
                ? old.subject().part(old.subject().arity() - 1)
                : old.expected();
        boolean listed = value.isLiteral()
                && !value.is(Term.Kind.KEYWORD)
                && !now.expected().equals(value)
                && now.expected().holds(part -> part.equals(value) || spells(part, value));
        return whole
                || loop
                || listed
                || (old.relation().isExact()
                        && !old.expected().isLiteral()
                        && now.expected().name().equals("testEquals"));
    }

    private static boolean varies(Term term) {
        return term.holds(part -> part.isOperator(Operators.EACH) || part.isOperator("varying"));
    }

    /** Whether a check on a piece of a text gave way to one on all of it, against a text that is not written out. */
    private static boolean spellsOut(Claim now, Claim old) {
        return (old.is(Relation.STARTS_WITH)
                        || old.is(Relation.ENDS_WITH)
                        || old.is(Relation.CONTAINS)
                        || old.is(Relation.HAS_ELEMENT))
                && now.is(Relation.EQUAL)
                && !now.expected().isValue()
                && !now.expected().contains(now.subject());
    }

    /** A JSON document holds numbers too. */
    private static boolean spells(Term text, Term value) {
        return text.is(Term.Kind.TEXT)
                && (value.is(Term.Kind.TEXT) || text.name().stripLeading().startsWith("{"))
                && text.name().contains(value.name());
    }
}
