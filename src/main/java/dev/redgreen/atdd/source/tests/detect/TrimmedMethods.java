package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.Tokens;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The production methods that a commit cut something out of, and put nothing new in. The tests of what was cut may go
 * with it. A method that gains anything is rewritten, and its tests are there to hold it.
 */
final class TrimmedMethods {
    private final TestEdit edit;
    private @Nullable List<Cut> cuts;

    /**
     * @param lost the names and texts that it no longer has
     * @param lostAMethod whether it used a method of its class that is gone
     */
    private record Cut(String type, String method, Set<String> lost, boolean lostAMethod) {}

    TrimmedMethods(TestEdit edit) {
        this.edit = edit;
    }

    /** Whether a check calls such a method, and what was cut is a whole method, or a type or value that the check has. */
    boolean explain(Check check) {
        if (cuts == null) {
            cuts = edit.changes(Role.PRODUCTION).stream().flatMap(this::read).toList();
        }
        if (cuts.isEmpty()) {
            return false;
        }
        Set<Term> terms = Term.list(
                        List.of(check.claim().subject(), check.claim().expected(), check.history()))
                .subterms();
        Set<String> calls = names(terms, Set.of(Term.Kind.METHOD, Term.Kind.FUNCTION, Term.Kind.NEW));
        Set<String> values = names(terms, Set.of(Term.Kind.TYPE, Term.Kind.CONSTANT, Term.Kind.TEXT));
        String test = check.caller().member().file().text();
        return cuts.stream()
                .filter(cut -> calls.contains(cut.method()) && test.contains(cut.type()))
                .anyMatch(cut -> cut.lostAMethod() || cut.lost().stream().anyMatch(values::contains));
    }

    /** Whether a check rules out a type that the commit takes out of production code, and puts in nowhere. */
    boolean makeIdle(Check check) {
        Claim claim = check.claim();
        if (claim.holds()
                || claim.relation() != Relation.INSTANCE_OF
                || !claim.expected().is(Term.Kind.TYPE)) {
            return false;
        }
        Pattern type = Pattern.compile("\\b" + Pattern.quote(claim.expected().name()) + "\\b");
        Set<Integer> trends = edit.changes(Role.PRODUCTION).stream()
                .map(change -> Long.signum(mentions(type, edit.after().text(change.after()))
                        - mentions(type, edit.before().text(change.before()))))
                .collect(Collectors.toSet());
        return trends.contains(-1) && !trends.contains(1);
    }

    /** Code that loads a class by reflection names it in a string. */
    private static long mentions(Pattern type, String source) {
        return type.matcher(source).find()
                ? Tokens.of(source).stream()
                        .filter(token -> type.matcher(token.text()).find())
                        .count()
                : 0;
    }

    private static Set<String> names(Set<Term> terms, Set<Term.Kind> kinds) {
        return terms.stream()
                .filter(term -> kinds.contains(term.kind()))
                .map(term -> term.is(Term.Kind.TEXT) ? term.name() : term.name().replaceFirst(".*\\.", ""))
                .collect(Collectors.toSet());
    }

    private Stream<Cut> read(FileChange change) {
        JavaFile old = edit.oldCode(change);
        JavaFile now = edit.newCode(change);
        Map<String, Member> successors = new HashMap<>();
        now.members().forEach(member -> successors.put(member.key(), member));
        Set<String> gone = old.members().stream()
                .filter(Member::isCallable)
                .filter(member -> edit.production().removed().contains(member.typeName() + "#" + member.name()))
                .map(Member::name)
                .collect(Collectors.toCollection(HashSet::new));
        now.members().forEach(member -> gone.remove(member.name()));
        return old.members().stream().filter(Member::isCallable).flatMap(method -> {
            Member successor = successors.get(method.key());
            return successor == null || (gone.isEmpty() && successor.hash() == method.hash())
                    ? Stream.empty()
                    : cut(method, successor, gone);
        });
    }

    private static Stream<Cut> cut(Member old, Member now, Set<String> gone) {
        Set<String> lost = words(old);
        Set<String> kept = words(now);
        if (!lost.containsAll(kept)) {
            return Stream.empty();
        }
        boolean lostAMethod = lost.stream().anyMatch(gone::contains);
        lost.removeAll(kept);
        return lostAMethod || !lost.isEmpty()
                ? Stream.of(new Cut(old.file().name(), old.name(), lost, lostAMethod))
                : Stream.empty();
    }

    private static Set<String> words(Member method) {
        return method.file().tokens(method.bodyStart(), method.end()).stream()
                .filter(token -> token.isString() || token.isIdentifier())
                .map(TrimmedMethods::word)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String word(Token token) {
        return token.isString() ? token.text().replaceAll("^\"|\"$", "") : token.text();
    }
}
