package dev.redgreen.atdd.source.tests.evidence;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.match.CamelCase;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The production code that a commit deleted, whose tests may go with it. */
public final class RemovedCode {

    private final Set<String> types = new HashSet<>();
    private final Map<String, Set<String>> ownersOfMembers = new HashMap<>();

    public RemovedCode(ProductionEdits edits) {
        for (String name : edits.removed()) {
            int hash = name.indexOf('#');
            if (hash < 0) {
                types.add(name);
            } else {
                ownersOfMembers
                        .computeIfAbsent(name.substring(hash + 1), none -> new HashSet<>())
                        .add(name.substring(0, hash));
            }
        }
    }

    private boolean isEmpty() {
        return types.isEmpty() && ownersOfMembers.isEmpty();
    }

    /** Whether a whole file of tests was about code that is gone. */
    public boolean covers(String fileName, Set<String> words) {
        return types.contains(fileName.replaceAll("^Test|_?(Tests?|IT|TestCase|Spec)$", ""))
                || words.stream()
                        .anyMatch(word -> types.contains(word)
                                || ownersOfMembers.getOrDefault(word, Set.of()).stream()
                                        .anyMatch(words::contains));
    }

    public boolean covers(Member test, FileEdit source) {
        return !isEmpty()
                && (mentions(test.identifiers().stream(), source)
                        || (source.isDeleted()
                                && covers(source.old().name(), source.old().identifiers())));
    }

    /** A deleted type or member among some names, as in {@code Cart.giftWrap}, where the test's file shows that it means that one. */
    public Optional<String> among(Collection<String> names, FileEdit source) {
        return names.stream()
                .sorted()
                .flatMap(name -> types.contains(name)
                        ? Stream.of(name)
                        : ownersOfMembers.getOrDefault(name, Set.of()).stream()
                                .filter(owner -> !owner.equals(name)
                                        && (CamelCase.isDistinctive(name) || namesOwner(name, source)))
                                .sorted()
                                .map(owner -> owner + "." + name))
                .findFirst();
    }

    /** A deleted member of several words that a test or its class is named after, and that its file has no more use for. */
    public Optional<String> namesakeOf(Member test, FileEdit source) {
        List<Set<String>> names = List.of(CamelCase.words(test.typeName()), CamelCase.words(test.name()));
        return ownersOfMembers.keySet().stream()
                .sorted()
                .filter(member -> {
                    Set<String> words = CamelCase.words(member);
                    return words.size() > 1
                            && names.stream().anyMatch(name -> name.containsAll(words))
                            && !isStillUsed(words, source);
                })
                .findFirst();
    }

    public boolean covers(Check check, FileEdit source) {
        return covers(CheckWords.whole(check), source);
    }

    public boolean covers(Term term, FileEdit source) {
        return !isEmpty() && mentions(CheckWords.names(term).stream(), source);
    }

    /** A helper may go while the method that it was named after stays. */
    private static boolean isStillUsed(Set<String> words, FileEdit source) {
        Set<String> own = source.now().members().stream().map(Member::name).collect(Collectors.toSet());
        return source.now().identifiers().stream()
                .anyMatch(name -> !own.contains(name) && CamelCase.words(name).containsAll(words));
    }

    private boolean mentions(Stream<String> words, FileEdit source) {
        return words.anyMatch(
                word -> types.contains(word) || (ownersOfMembers.containsKey(word) && isOwnersMember(word, source)));
    }

    /** With no types at hand, the file must name the member's class or a variable called after it, or have no more use for the member's name. */
    private boolean isOwnersMember(String member, FileEdit source) {
        return !source.now().identifiers().contains(member) || namesOwner(member, source);
    }

    private boolean namesOwner(String member, FileEdit source) {
        return ownersOfMembers.getOrDefault(member, Set.of()).stream()
                .flatMap(owner -> Stream.of(owner, owner.substring(0, 1).toLowerCase(Locale.ROOT) + owner.substring(1)))
                .anyMatch(source.old().identifiers()::contains);
    }
}
