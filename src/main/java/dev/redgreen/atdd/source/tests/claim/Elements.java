package dev.redgreen.atdd.source.tests.claim;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Terms for the elements of a collection, so that a loop, a stream and an assertion on the whole collection say the
 * same: all three ways to check every price become a claim about {@code each(items).price()}.
 */
public final class Elements {
    /** One element of its operand, for which some claims hold together. */
    public static final String SOME = "some";
    /** Whether its second operand, a condition on its first, is true for any element. */
    public static final String ANY = "any";

    static final String MAPPED = "mapped";
    static final String FILTERED = "filtered";

    /** The operators that choose among the elements. */
    public static final Set<String> SELECTIONS = Set.of(Operators.EACH, SOME, FILTERED);

    private static final int MOST_SPELLED_OUT = 20;

    private Elements() {}

    public static Term map(Term collection, UnaryOperator<Term> function) {
        return Term.operator(MAPPED, collection, function.apply(each(collection)));
    }

    public static Term filter(Term collection, UnaryOperator<Term> predicate) {
        return Term.operator(FILTERED, collection, predicate.apply(each(collection)));
    }

    /** Whether it was made by {@link #map} or {@link #filter}. */
    public static boolean isDerived(Term collection) {
        return collection.isOperator(MAPPED) || collection.isOperator(FILTERED);
    }

    /** Stands for every element. It leaves filters out: see {@link #condition}. */
    public static Term each(Term collection) {
        if (collection.isOperator(FILTERED)) {
            return each(collection.part(0));
        }
        return collection.isOperator(MAPPED) ? collection.part(1) : Term.operator(Operators.EACH, collection);
    }

    /** The elements where they are written out, and otherwise the one term for {@link #each}. */
    public static List<Term> listed(Term collection) {
        return collection.is(Term.Kind.LIST) || collection.isOperator(Idioms.SET)
                ? collection.parts()
                : List.of(each(collection));
    }

    /** What the filters ask of {@link #each} element. */
    public static Term condition(Term collection) {
        Term own = collection.isOperator(FILTERED) ? collection.part(1) : Term.TRUE;
        return isDerived(collection) ? Operators.binary("&&", condition(collection.part(0)), own) : own;
    }

    public static Term at(Term collection, Term index) {
        Term source = collection.part(0);
        return collection.isOperator(MAPPED)
                ? collection.part(1).replace(each(source), at(source, index))
                : collection.call("get", index);
    }

    public static Term any(Term collection, UnaryOperator<Term> predicate) {
        if (collection.is(Term.Kind.LIST) && collection.arity() <= MOST_SPELLED_OUT) {
            return Operators.or(collection.parts().stream().map(predicate));
        }
        Term source = collection;
        while (isDerived(source)) {
            source = source.part(0);
        }
        return Term.operator(
                ANY, each(source), Operators.binary("&&", condition(collection), predicate.apply(each(collection))));
    }

    public static Term all(Term collection, UnaryOperator<Term> predicate) {
        return Operators.not(any(collection, element -> Operators.not(predicate.apply(element))));
    }

    /** A claim about each element, or a condition of that kind, said of only some element. */
    public static Term forSome(Term term, Term each) {
        return term.replace(each, Term.operator(SOME, each.part(0)));
    }

    /** "Contains x" as "some element equals x". Negated, it is "each element differs from x". */
    public static List<Claim> containing(Term collection, Term element, boolean holds) {
        return Claims.truth(any(collection, each -> Claims.condition(Claims.of(each, Relation.EQUAL, element))), holds);
    }
}
