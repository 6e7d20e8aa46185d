package dev.redgreen.atdd.source.tests.evidence;

import dev.redgreen.atdd.source.production.Route;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names, values and requests that occur in checks. */
public final class CheckWords {
    private static final int SHORTEST_TEXT = 3;
    private static final Pattern ADDRESS = Pattern.compile("(https?://[^/]+)?/[\\w{]\\S*");
    private static final Pattern DECORATION = Pattern.compile("^mock |#\\d+$|.*\\.");

    private CheckWords() {}

    /** A check's claim and the steps before it, as one term. */
    public static Term whole(Check check) {
        return Term.list(List.of(check.claim().subject(), check.claim().expected(), check.history()));
    }

    /** The simple names of the types, methods and constants in a term. */
    public static Set<String> names(Term term) {
        return term.subterms().stream()
                .filter(part -> !part.isLiteral() && !part.is(Term.Kind.OPERATOR))
                .flatMap(part -> Stream.of(DECORATION.matcher(part.name()).replaceAll(""), part.owner()))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The numbers in a term, and the texts that are long enough to tell tests apart. */
    public static Set<String> values(Term term) {
        return term.subterms().stream()
                .filter(part -> part.is(Term.Kind.NUMBER)
                        || (part.is(Term.Kind.TEXT) && part.name().length() >= SHORTEST_TEXT))
                .map(Term::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The texts in a term that look like the address of a request. A part that is computed stands as {@code 0}. */
    public static Set<String> addresses(Term term) {
        return term.subterms().stream()
                .map(part -> part.isOperator(Operators.JOIN)
                        ? part.parts().stream()
                                .map(piece -> piece.isLiteral() ? piece.name() : "0")
                                .collect(Collectors.joining())
                                .replaceFirst("^0+/", "/")
                        : part.is(Term.Kind.TEXT) ? part.name() : "")
                .map(text -> text.replaceFirst("^redirect:", ""))
                .filter(ADDRESS.asMatchPredicate())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static boolean requests(Term term, Route route) {
        return addresses(term).stream().anyMatch(route::matches)
                && (route.verb().isEmpty()
                        || names(term).stream()
                                .anyMatch(name ->
                                        name.equalsIgnoreCase(route.verb()) || name.startsWith(route.verb() + "For")));
    }
}
