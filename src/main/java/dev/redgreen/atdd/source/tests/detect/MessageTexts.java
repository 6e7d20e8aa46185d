package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.match.TestPair;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The words that a commit took out of production's string literals, and those that it put in. An exception's message
 * may be put together far from where it is thrown, and a test that expects it may follow its wording.
 */
final class MessageTexts {
    private static final int SHORTEST_PHRASE = 8;
    private static final int SHORTEST_WORD = 4;
    private static final int SHORTEST_TELLING = 3;

    /** The rest of a message's new words may be values that are filled in. */
    private static final double LEAST_SHARE = 0.5;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");
    private static final Pattern ESCAPE = Pattern.compile("\\\\.|%\\w");

    /** The line in a stack frame is no value that a test expects. */
    private static final Pattern NUMBER = Pattern.compile("(?<!\\.java:|\\d)\\d+");

    private static final Pattern FRAME_LINE = Pattern.compile("(?<=\\.java:)\\d+");

    /** A frame's file says which class it is in, so the class before its method adds nothing. */
    private static final Pattern FRAME_CLASS = Pattern.compile("(?<![\\w$.])[\\w$.]+\\.(?=[\\w$]+\\(\\w+\\.java:)");
    /** Three words in a row, which two texts hardly share by chance. */
    private static final Pattern PHRASE = Pattern.compile("(?<!\\p{L})(?=(\\p{L}+ \\p{L}+ \\p{L}+))");

    private final TestEdit edit;
    private final Set<String> phrases = new HashSet<>();
    private final Set<String> dropped = new HashSet<>();
    private final Set<String> introduced = new HashSet<>();
    private final Set<String> phrasingBefore = new HashSet<>();
    private final Set<String> phrasingAfter = new HashSet<>();
    private final Set<String> phrasingOfEdited = new HashSet<>();
    private final Set<String> proseBefore = new HashSet<>();
    private final Set<String> proseAfter = new HashSet<>();
    private final Set<String> proseOfEdited = new HashSet<>();
    private boolean read;

    MessageTexts(TestEdit edit) {
        this.edit = edit;
    }

    /** Whether two claims about a message differ only as production's texts do. */
    boolean explain(Claim old, Claim now) {
        boolean messages = isMessage(old)
                && old.subject().equals(now.subject())
                && old.relation() == now.relation()
                && old.holds() == now.holds()
                && old.expected().is(Term.Kind.TEXT)
                && now.expected().is(Term.Kind.TEXT);
        return messages && follows(old.expected().name(), now.expected().name());
    }

    /** Whether an expected text changed in words that changed in production too, and in none of its numbers. */
    boolean mayExplain(Claim old, Claim now) {
        String was = text(old);
        String is = text(now);
        if (was.isEmpty() || is.isEmpty() || old.holds() != now.holds() || replacesANumber(old, now)) {
            return false;
        }
        List<String> fresh = without(phrasing(is), phrasing(was));
        if (isMessage(old) && edit.isMerge()) {
            // Either side may have reworded it, and the merge's own changes show neither.
            return !fresh.isEmpty();
        }
        read();
        return fresh.stream().anyMatch(phrase -> phrasingAfter.contains(phrase) && !phrasingBefore.contains(phrase))
                || (words(was).equals(words(is)) && phrasing(is).stream().anyMatch(phrasingOfEdited::contains))
                || (isMessage(old) && (hasWordOf(introduced, is, was) || hasWordOf(dropped, was, is)));
    }

    /**
     * Whether the texts that a test expects of a subject, however they are cut into checks, gain or lose a word as
     * production does, and keep all their other words.
     */
    boolean mayExplain(Claim old, Claim now, Requirements before, Requirements after) {
        List<String> was = wordsOf(Stream.of(old));
        List<String> is = wordsOf(about(now, after));
        if (was.isEmpty() || is.isEmpty() || !old.holds()) {
            return false;
        }
        read();
        List<String> gone = without(was, is).stream()
                .filter(word ->
                        word.length() >= SHORTEST_TELLING || word.chars().anyMatch(Character::isDigit))
                .toList();
        List<String> fresh = without(is, wordsOf(about(old, before)));
        Predicate<String> withdrawn = word -> proseBefore.contains(word) && !proseAfter.contains(word);
        return gone.stream().allMatch(withdrawn.or(MessageTexts::isFilledIn))
                && (fresh.isEmpty() ? gone.stream().anyMatch(withdrawn) : areProductions(fresh));
    }

    private boolean areProductions(List<String> words) {
        List<String> edited = words.stream().filter(proseOfEdited::contains).toList();
        return edited.size() >= words.size() * LEAST_SHARE || !proseBefore.containsAll(edited);
    }

    private static boolean isFilledIn(String word) {
        return word.equals("true") || word.equals("false") || word.equals("null");
    }

    private static Stream<Claim> about(Claim like, Requirements test) {
        return test.checks().stream()
                .map(Check::claim)
                .filter(claim -> claim.holds() && claim.subject().equals(like.subject()));
    }

    private static List<String> wordsOf(Stream<Claim> claims) {
        return claims.flatMap(claim -> words(FRAME_LINE.matcher(text(claim)).replaceAll("")).stream())
                .toList();
    }

    /** Whether a claim expects a text that the commit took out of production, with no new one in its place. */
    boolean isWithdrawn(Claim claim) {
        List<String> expected = phrasing(text(claim));
        if (expected.isEmpty() || !claim.holds()) {
            return false;
        }
        read();
        long gone = expected.stream()
                .filter(phrase -> phrasingBefore.contains(phrase) && !phrasingAfter.contains(phrase))
                .count();
        return gone >= expected.size() * LEAST_SHARE && phrasingBefore.containsAll(phrasingAfter);
    }

    static boolean differOnlyInFrames(Claim old, Claim now) {
        String was = text(old);
        String is = text(now);
        return !was.equals(is) && withBareFrames(was).equals(withBareFrames(is));
    }

    private static String withBareFrames(String text) {
        return FRAME_CLASS.matcher(FRAME_LINE.matcher(text).replaceAll("")).replaceAll("");
    }

    /** A stack trace names the test that it runs in. */
    static boolean differOnlyInName(Claim old, Claim now, TestPair test) {
        Member before = test.old();
        String was = text(old);
        String is = text(now);
        return before != null
                && !was.equals(is)
                && was.replace("." + before.name(), "." + test.latest().name()).equals(is);
    }

    private static boolean hasWordOf(Set<String> changed, String text, String other) {
        return without(words(text), words(other)).stream()
                .anyMatch(word -> word.length() >= SHORTEST_WORD && changed.contains(word));
    }

    private static boolean isMessage(Claim claim) {
        return claim.subject().is(Term.Kind.METHOD, "getMessage");
    }

    private static String text(Claim claim) {
        return claim.expected().subterms().stream()
                .filter(part -> part.is(Term.Kind.TEXT))
                .map(Term::name)
                .collect(Collectors.joining("\n"));
    }

    private static boolean replacesANumber(Claim old, Claim now) {
        return !numbers(now).containsAll(numbers(old)) && !numbers(old).containsAll(numbers(now));
    }

    private static Set<String> numbers(Claim claim) {
        return claim.expected().subterms().stream()
                .filter(Term::isLiteral)
                .flatMap(part -> NUMBER.matcher(part.name()).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static List<String> phrasing(String text) {
        return PHRASE.matcher(text).results().map(phrase -> phrase.group(1)).toList();
    }

    private static List<String> phrasing(List<String> literals) {
        return phrasing(ESCAPE.matcher(String.join("\n", literals)).replaceAll("\n"));
    }

    private void read() {
        if (!read) {
            read = true;
            edit.changes(Role.PRODUCTION).forEach(this::read);
        }
    }

    private boolean follows(String old, String now) {
        read();
        List<String> gone = without(words(old), words(now));
        List<String> fresh = without(words(now), words(old));
        boolean wasProductions = !gone.isEmpty() || phrases.stream().anyMatch(old::contains);
        return wasProductions
                && !fresh.isEmpty()
                && dropped.containsAll(gone)
                && fresh.stream().filter(introduced::contains).count() >= fresh.size() * LEAST_SHARE;
    }

    private void read(FileChange change) {
        JavaFile old = edit.oldCode(change);
        JavaFile now = edit.newCode(change);
        dropped.addAll(without(types(old), types(now)));
        introduced.addAll(without(types(now), types(old)));
        List<String> before = literals(old);
        List<String> after = literals(now);
        before.stream().filter(text -> text.length() >= SHORTEST_PHRASE).forEach(phrases::add);
        proseBefore.addAll(prose(before));
        proseAfter.addAll(prose(after));
        proseOfEdited.addAll(prose(without(after, before)));
        phrasingBefore.addAll(phrasing(before));
        phrasingAfter.addAll(phrasing(after));
        phrasingOfEdited.addAll(phrasing(without(after, before)));
        without(before, after)
                .forEach(text -> dropped.addAll(words(ESCAPE.matcher(text).replaceAll(" "))));
        without(after, before)
                .forEach(text -> introduced.addAll(words(ESCAPE.matcher(text).replaceAll(" "))));
    }

    private static List<String> without(List<String> these, List<String> those) {
        Set<String> known = new HashSet<>(those);
        return these.stream().filter(each -> !known.contains(each)).toList();
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    /** A literal with no space in it is a key or a name, which the code computes with. */
    private static List<String> prose(List<String> literals) {
        return literals.stream()
                .filter(text -> text.contains(" "))
                .flatMap(text -> words(ESCAPE.matcher(text).replaceAll(" ")).stream())
                .filter(word ->
                        word.length() >= SHORTEST_TELLING && word.chars().allMatch(Character::isLetter))
                .toList();
    }

    /** A message may name a class. */
    private static List<String> types(JavaFile file) {
        return file.members().stream().filter(Member::isType).map(Member::name).toList();
    }

    private static List<String> literals(JavaFile file) {
        return file.tokens(0, file.text().length()).stream()
                .filter(token -> token.isString() && token.text().length() > 2)
                .map(token -> token.text().substring(1, token.text().length() - 1))
                .toList();
    }
}
