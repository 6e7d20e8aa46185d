package dev.redgreen.atdd.source.tests.evidence;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words that a commit took out of production's string literals, and those that it put in. A message may be put
 * together far from where it is used, so this goes by words and not by whole texts.
 */
public final class ProductionWording {
    private static final int SHORTEST_PHRASE = 8;
    /** The rest of a message's new words may be values that are filled in. */
    private static final double LEAST_SHARE = 0.5;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");
    private static final Pattern ESCAPE = Pattern.compile("\\\\.|%\\w");
    /** Three words in a row, which two texts hardly share by chance. */
    private static final Pattern PHRASE = Pattern.compile("(?<!\\p{L})(?=(\\p{L}+ \\p{L}+ \\p{L}+))");

    private final Set<String> before = new HashSet<>();
    private final Set<String> after = new HashSet<>();
    private final Set<String> editedOld = new HashSet<>();
    private final Set<String> editedNew = new HashSet<>();
    private final Set<String> prose = new HashSet<>();
    private final Set<String> oldLiterals = new HashSet<>();

    public ProductionWording(TestEdit edit) {
        for (FileChange change : edit.changes(Role.PRODUCTION)) {
            List<String> old = literals(edit.oldCode(change));
            List<String> now = literals(edit.newCode(change));
            oldLiterals.addAll(old);
            prose.addAll(pieces(Stream.concat(old.stream(), now.stream())
                    .filter(text -> text.contains(" "))
                    .toList()));
            before.addAll(pieces(old));
            after.addAll(pieces(now));
            editedOld.addAll(pieces(without(old, now)));
            editedNew.addAll(pieces(without(now, old)));
        }
    }

    /** Whether two claims about an exception's message differ only as production's texts do. */
    public boolean explains(Claim old, Claim now) {
        if (!old.subject().equals(now.subject())
                || old.relation() != now.relation()
                || old.holds() != now.holds()
                || !old.expected().is(Term.Kind.TEXT)
                || !now.expected().is(Term.Kind.TEXT)) {
            return false;
        }
        String was = old.expected().name();
        String is = now.expected().name();
        List<String> gone = without(words(was), words(is));
        List<String> fresh = without(words(is), words(was));
        boolean wasProductions = !gone.isEmpty()
                || oldLiterals.stream().anyMatch(text -> text.length() >= SHORTEST_PHRASE && was.contains(text));
        return wasProductions && !fresh.isEmpty() && editedOld.containsAll(gone) && areMostlyEdited(fresh);
    }

    /** Whether a word or phrase is in a literal that the commit changes or deletes. */
    public boolean edits(String piece) {
        return editedOld.contains(piece) || editedNew.contains(piece);
    }

    /** A literal with no space in it is a key or a name, which the code computes with. */
    public boolean isProse(String word) {
        return prose.contains(word);
    }

    public boolean areMostlyEdited(List<String> newWords) {
        return newWords.stream().filter(editedNew::contains).count() >= newWords.size() * LEAST_SHARE;
    }

    /** Whether a word or phrase is new in the files that the commit changes. */
    public boolean introduces(String piece) {
        return after.contains(piece) && !before.contains(piece);
    }

    public boolean withdraws(String piece) {
        return before.contains(piece) && !after.contains(piece);
    }

    /** Whether the commit takes most of a text out of production, and puts no new phrase in. */
    public boolean onlyWithdraws(String text) {
        List<String> phrases = phrases(text);
        return !phrases.isEmpty()
                && phrases.stream().filter(this::withdraws).count() >= phrases.size() * LEAST_SHARE
                && editedNew.stream().noneMatch(piece -> piece.contains(" ") && introduces(piece));
    }

    public static boolean isMessage(Claim claim) {
        return claim.subject().is(Term.Kind.METHOD, "getMessage");
    }

    /** The texts that a claim expects, one on each line. */
    public static String expectedBy(Claim claim) {
        return claim.expected().subterms().stream()
                .filter(part -> part.is(Term.Kind.TEXT))
                .map(Term::name)
                .collect(Collectors.joining("\n"));
    }

    public static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    public static List<String> phrases(String text) {
        return PHRASE.matcher(text).results().map(phrase -> phrase.group(1)).toList();
    }

    public static List<String> without(List<String> these, List<String> those) {
        Set<String> known = new HashSet<>(those);
        return these.stream().filter(each -> !known.contains(each)).toList();
    }

    private static List<String> pieces(List<String> literals) {
        String text = ESCAPE.matcher(String.join("\n", literals)).replaceAll("\n");
        return Stream.concat(words(text).stream(), phrases(text).stream()).toList();
    }

    /** A message may name a class, so the names of types count too. */
    private static List<String> literals(JavaFile file) {
        return Stream.concat(
                        file.types().stream().map(Member::name),
                        file.tokens(0, file.text().length()).stream()
                                .filter(token ->
                                        token.isString() && token.text().length() > 2)
                                .map(token ->
                                        token.text().substring(1, token.text().length() - 1)))
                .toList();
    }
}
