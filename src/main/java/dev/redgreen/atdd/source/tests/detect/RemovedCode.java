package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.match.CamelCase;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The production code that a commit deleted, whose tests may go with it. */
final class RemovedCode {

    private static final Pattern DECORATION = Pattern.compile("^mock |#\\d+$");

    private final Set<String> types = new HashSet<>();
    private final Map<String, Set<String>> ownersOfMembers = new HashMap<>();

    RemovedCode(ProductionEdits edits) {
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

    boolean isEmpty() {
        return types.isEmpty() && ownersOfMembers.isEmpty();
    }

    /** Whether a whole file of tests was about code that is gone. */
    boolean covers(String fileName, Set<String> words) {
        return types.contains(fileName.replaceAll("^Test|_?(Tests?|IT|TestCase|Spec)$", ""))
                || words.stream()
                        .anyMatch(word -> types.contains(word)
                                || ownersOfMembers.getOrDefault(word, Set.of()).stream()
                                        .anyMatch(words::contains));
    }

    boolean covers(Member test, FileEdit source) {
        return !isEmpty()
                && (mentions(test.identifiers().stream(), source)
                        || (source.isDeleted()
                                && covers(source.old().name(), source.old().identifiers())));
    }

    /** Whether a test uses deleted code, or it or its class is named after a deleted member of several words. */
    boolean mayCover(Member test, FileEdit source) {
        List<Set<String>> names = List.of(CamelCase.words(test.typeName()), CamelCase.words(test.name()));
        return covers(test, source)
                || test.identifiers().stream()
                        .anyMatch(name -> ownersOfMembers.containsKey(name) && CamelCase.isDistinctive(name))
                || ownersOfMembers.keySet().stream().anyMatch(member -> {
                    Set<String> words = CamelCase.words(member);
                    return words.size() > 1
                            && names.stream().anyMatch(name -> name.containsAll(words))
                            && !isStillUsed(words, source);
                });
    }

    /** Whether a claim could not stay as it was: it expected a deleted type, or made a deleted call that is now gone. */
    boolean force(Claim old, Claim now, FileEdit source) {
        Set<String> kept = names(now.subject()).collect(Collectors.toSet());
        return (old.expected().is(Term.Kind.TYPE)
                        && types.contains(old.expected().name()))
                || (!isEmpty() && mentions(names(old.subject()).filter(name -> !kept.contains(name)), source));
    }

    boolean covers(Check check, FileEdit source) {
        return Stream.of(check.claim().subject(), check.claim().expected(), check.history())
                .anyMatch(term -> covers(term, source));
    }

    boolean covers(Term term, FileEdit source) {
        return !isEmpty() && mentions(names(term), source);
    }

    private static Stream<String> names(Term term) {
        return term.subterms().stream()
                .filter(part -> !part.isLiteral())
                .flatMap(part -> Stream.of(bare(part.name()), part.owner()));
    }

    private static String bare(String name) {
        String plain = name.startsWith("mock ") || name.contains("#")
                ? DECORATION.matcher(name).replaceFirst("")
                : name;
        return plain.substring(plain.lastIndexOf('.') + 1);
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
        return !source.now().identifiers().contains(member)
                || ownersOfMembers.getOrDefault(member, Set.of()).stream()
                        .flatMap(owner ->
                                Stream.of(owner, owner.substring(0, 1).toLowerCase(Locale.ROOT) + owner.substring(1)))
                        .anyMatch(source.old().identifiers()::contains);
    }
}
