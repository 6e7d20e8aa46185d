package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.tests.claim.Elements;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks up the type of a term where the repository declares it. Some assertions depend on it: a text that contains
 * "ROLE_ADMIN" also contains "ADMIN", and a list need not.
 */
final class DeclaredTypes {
    private static final String TYPE = "\\b([A-Z]\\w*|double|float)(?:<[\\w\\s<>,.?\\[\\]]*>)?(\\[])?\\s+";
    private static final int LONGEST_CHAIN = 8;
    private static final Set<String> GIVE_COLLECTIONS =
            Words.of("toList toSet keySet values getAllValues readAllLines lines split flatExtracting");

    private static final Pattern COLLECTION = Pattern.compile(
            "(Array|Linked|Immutable|Hash|Tree|Sorted)*(List|Set|Collection|Iterable|Queue|Deque|Stream)|.*\\[]");

    private final Codebase codebase;
    private final JavaFile testFile;
    private final Map<Named, Map<String, Optional<Named>>> results = new HashMap<>();

    /** A simple name, and the file in which it has its meaning. */
    private record Named(String name, JavaFile file) {}

    DeclaredTypes(Codebase codebase, JavaFile testFile) {
        this.codebase = codebase;
        this.testFile = testFile;
    }

    /** The simple name, such as {@code List} or {@code String[]}. It is empty where the type is not known. */
    String of(Term term) {
        boolean collection = term.is(Term.Kind.LIST)
                || Elements.isDerived(term)
                || (term.is(Term.Kind.METHOD) && GIVE_COLLECTIONS.contains(term.name()));
        return find(term, 0).map(Named::name).orElse(collection ? "Collection" : "");
    }

    boolean isCollection(Term term) {
        return COLLECTION.matcher(of(term)).matches();
    }

    private Optional<Named> find(Term term, int depth) {
        return switch (term.kind()) {
            case NEW -> Optional.of(new Named(term.name(), testFile));
            case SYMBOL -> Optional.of(new Named(term.name().replaceAll("^mock |#\\d+$", ""), testFile));
            case FUNCTION ->
                returnedBy(
                        new Named(term.owner(), testFile),
                        term.name().substring(term.name().indexOf('.') + 1));
            case METHOD ->
                depth > LONGEST_CHAIN
                        ? Optional.empty()
                        : find(term.part(0), depth + 1).flatMap(owner -> returnedBy(owner, term.name()));
            default -> Optional.empty();
        };
    }

    private Optional<Named> returnedBy(Named owner, String method) {
        return results.computeIfAbsent(owner, key -> new HashMap<>())
                .computeIfAbsent(method, key -> search(owner, method));
    }

    /** A method may also be generated from a record's component, or by Lombok from a field. */
    private Optional<Named> search(Named owner, String method) {
        String field = method.replaceFirst("^get(?=[A-Z])", "");
        return codebase.type(owner.file(), owner.name())
                .flatMap(type -> Stream.of(
                                Pattern.quote(method) + "\\s*\\(", "(?i:" + Pattern.quote(field) + ")\\s*[;,)=]")
                        .flatMap(name -> Pattern.compile(TYPE + name)
                                .matcher(type.text())
                                .results())
                        .findFirst()
                        .map(found -> new Named(found.group(1) + (found.group(2) == null ? "" : "[]"), type.file())));
    }
}
