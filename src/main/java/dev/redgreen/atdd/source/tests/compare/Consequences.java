package dev.redgreen.atdd.source.tests.compare;

import static dev.redgreen.atdd.source.tests.claim.Relation.*;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What follows from a claim about the same subject and about its parts. */
final class Consequences {
    private static final int MOST_ELEMENTS = 50;
    private static final List<String> OF_A_READ_FILE = List.of("exists", "isFile", "isRegularFile");

    /** Each relation gives these too, with the same expected value. */
    private static final Map<Relation, List<Relation>> LOOSER = Map.of(
            SAME, List.of(EQUAL_OR_SAME, EQUAL),
            EQUAL_OR_SAME, List.of(SAME, EQUAL),
            EQUAL,
                    List.of(
                            EQUAL_OR_SAME,
                            ALIKE,
                            CONTAINS,
                            STARTS_WITH,
                            ENDS_WITH,
                            AT_MOST,
                            AT_LEAST,
                            SAME_ELEMENTS,
                            ONLY_ELEMENTS,
                            SEQUENCE,
                            SUBSEQUENCE),
            STARTS_WITH, List.of(CONTAINS),
            ENDS_WITH, List.of(CONTAINS),
            SAME_ELEMENTS, List.of(ONLY_ELEMENTS),
            SEQUENCE, List.of(SUBSEQUENCE),
            LESS, List.of(AT_MOST),
            GREATER, List.of(AT_LEAST));

    private Consequences() {}

    /** The claim itself comes first. */
    static List<Claim> of(Claim claim) {
        List<Claim> all = new ArrayList<>(List.of(claim));
        Term subject = claim.subject();
        Term expected = claim.expected();
        for (Term link = subject; link.is(Term.Kind.METHOD) || link.isOperator(Operators.SIZE); link = link.part(0)) {
            if (link.is(Term.Kind.METHOD, "get") && link.arity() == 1) {
                all.add(notEmpty(link.part(0)));
            }
        }
        if (!claim.holds()) {
            LOOSER.forEach((strict, looser) -> {
                if (looser.contains(claim.relation()) && strict.isExact()) {
                    all.add(new Claim(subject, strict, expected, false));
                }
            });
            return all;
        }
        for (Relation looser : LOOSER.getOrDefault(claim.relation(), List.of())) {
            all.add(new Claim(subject, looser, expected, true));
        }
        if (claim.relation().isExact() && subject.is(Term.Kind.METHOD, "getClass")) {
            all.add(new Claim(subject.part(0), INSTANCE_OF, expected, true));
        }
        if (claim.is(EQUAL) && subject.is(Term.Kind.METHOD, "get") && !expected.equals(Term.NULL)) {
            all.add(new Claim(subject.part(0), CONTAINS, expected, true));
            all.add(notEmpty(subject.part(0)));
            all.addAll(Claims.truth(subject.part(0).call("containsKey", subject.part(1)), true));
        }
        if (claim.is(CONTAINS) || claim.is(STARTS_WITH) || claim.is(ENDS_WITH)) {
            all.add(notEmpty(subject));
            all.addAll(Claims.of(subject.call("get"), EQUAL, expected));
            if (subject.is(Term.Kind.METHOD, "map")) {
                all.add(notEmpty(subject.part(0)));
            }
        }
        if (claim.is(EQUAL) && expected.is(Term.Kind.TEXT)) {
            all.add(new Claim(
                    Operators.size(subject), EQUAL, Term.number(expected.name().length()), true));
        }
        if (subject.is(Term.Kind.METHOD, "content")) {
            OF_A_READ_FILE.forEach(
                    question -> all.addAll(Claims.truth(subject.part(0).call(question), true)));
        }
        if (claim.is(EQUAL) && expected.is(Term.Kind.NEW)) {
            all.add(new Claim(subject, INSTANCE_OF, Term.type(expected.name()), true));
        }
        if (expected.is(Term.Kind.LIST)
                && claim.relation() != CLOSE_TO
                && claim.relation() != ONE_OF
                && claim.relation() != CONTAINS) {
            all.addAll(parts(claim));
            expected.parts().stream()
                    .limit(MOST_ELEMENTS)
                    .forEach(element -> all.add(new Claim(subject, CONTAINS, element, true)));
        }
        return all;
    }

    /** Claims that together say as much as one about a whole list. None for any other claim. */
    static List<Claim> parts(Claim claim) {
        List<Term> elements = claim.expected().parts();
        if (!claim.expected().is(Term.Kind.LIST)
                || !(claim.is(EQUAL) || claim.is(SAME_ELEMENTS))
                || elements.size() > MOST_ELEMENTS) {
            return List.of();
        }
        List<Claim> parts =
                new ArrayList<>(Claims.of(Operators.size(claim.subject()), EQUAL, Term.number(elements.size())));
        for (int i = 0; i < elements.size(); i++) {
            parts.addAll(
                    claim.is(EQUAL) && elements.size() > 1
                            ? Claims.of(claim.subject().call("get", Term.number(i)), EQUAL, elements.get(i))
                            : Claims.of(claim.subject(), CONTAINS, elements.get(i)));
        }
        if (elements.size() == 1) {
            parts.addAll(Claims.of(claim.subject().call("get", Term.number(0)), EQUAL, elements.get(0)));
        }
        return parts;
    }

    private static Claim notEmpty(Term subject) {
        return new Claim(Operators.size(subject), AT_LEAST, Term.number(1), true);
    }
}
