package dev.redgreen.atdd.audit.doubt;

import static dev.redgreen.atdd.source.tests.evidence.ProductionWording.phrases;
import static dev.redgreen.atdd.source.tests.evidence.ProductionWording.without;
import static dev.redgreen.atdd.source.tests.evidence.ProductionWording.words;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.evidence.CheckWords;
import dev.redgreen.atdd.source.tests.evidence.CommitEvidence;
import dev.redgreen.atdd.source.tests.evidence.ProductionWording;
import dev.redgreen.atdd.source.tests.evidence.TestVersions;
import dev.redgreen.atdd.source.tests.evidence.TrimmedCode;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expected prose follows a rewording, with no number or code changed. Or a type, constant or route follows a rename, and the old name is gone. */
record FollowsProduction(NearbyCommits nearby) implements Doubt {
    private static final int SHORTEST_WORD = 3;
    private static final Pattern NUMBER_OR_CODE =
            Pattern.compile("\\b[A-Z][A-Z\\d]*(?:_[A-Z\\d]+)+\\b|(?<!\\.java:|\\d)\\d+");
    private static final Set<String> FILLED_IN = Words.of("true false null");

    @Override
    public String id() {
        return "follows-production";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        if (!found.is(ProblemKind.EXPECTATION_CHANGED)
                && !found.is(ProblemKind.CHECK_REMOVED)
                && !found.is(ProblemKind.INPUT_CHANGED)) {
            return Optional.empty();
        }
        return nearby.versions(found)
                .flatMap(test -> nearby.around(found.commit()).stream()
                        .filter(commit -> commit.equals(found.commit())
                                || (PhasedCommit.OLDEST_FIRST.compare(commit, found.commit()) < 0
                                        && commit.content().production().matters()))
                        .flatMap(commit -> followed(test, found, commit)
                                .map(what -> "Possibly fine: " + NearbyCommits.name(commit, found) + " " + what + ".")
                                .stream())
                        .findFirst());
    }

    private Optional<String> followed(TestVersions test, CommittedProblem found, PhasedCommit commit) {
        return test.lostIn(found.firstPart()).stream()
                .findFirst()
                .flatMap(old -> movedRoute(old, test, commit)
                        .or(() -> replacedConstant(old, found, commit))
                        .or(() -> found.is(ProblemKind.EXPECTATION_CHANGED)
                                ? replacedType(old.claim(), commit)
                                : Optional.empty())
                        .or(() -> found.is(ProblemKind.INPUT_CHANGED)
                                ? Optional.empty()
                                : rewording(old.claim(), test, found, commit)));
    }

    /** The check is the same but for the address, which is that of the same handler. */
    private Optional<String> movedRoute(Check old, TestVersions test, PhasedCommit commit) {
        Term was = CheckWords.whole(old);
        if (CheckWords.addresses(was).isEmpty()) {
            return Optional.empty();
        }
        TrimmedCode code = nearby.evidence(commit).trimmed();
        return code.goneRoutes()
                .filter(gone -> CheckWords.addresses(was).stream().anyMatch(gone::matches))
                .flatMap(gone -> code
                        .successorOf(gone)
                        .filter(route -> test.after().checks().stream()
                                .map(CheckWords::whole)
                                .anyMatch(
                                        is -> CheckWords.addresses(is).stream().anyMatch(route::matches)
                                                && besideAddresses(is).equals(besideAddresses(was))))
                        .map(route -> "moves " + gone + " to " + route)
                        .stream())
                .findFirst();
    }

    /** The values of a term that are no address, and the numbers in those that are. */
    private static Set<String> besideAddresses(Term term) {
        return CheckWords.values(term).stream()
                .map(value -> value.matches("(/|http|redirect:).*") ? value.replaceAll("/v\\d+|\\D", "") : value)
                .collect(Collectors.toSet());
    }

    private static Optional<String> replacedType(Claim old, PhasedCommit commit) {
        String type = old.expected().name();
        return old.expected().is(Term.Kind.TYPE)
                        && commit.content().production().followable().removed().contains(type)
                ? Optional.of("deletes the type " + type)
                : Optional.empty();
    }

    /** The test no longer compiles, so it has to take another constant. */
    private static Optional<String> replacedConstant(Check old, CommittedProblem found, PhasedCommit commit) {
        ProductionEdits edits = commit.content().production().followable();
        Claim claim = old.claim();
        Term changed = found.is(ProblemKind.INPUT_CHANGED) ? CheckWords.whole(old) : claim.expected();
        boolean follows = !commit.equals(found.commit()) && !found.is(ProblemKind.CHECK_REMOVED);
        return changed.subterms().stream()
                .filter(part -> follows && part.is(Term.Kind.CONSTANT))
                .filter(part -> edits.removed().contains(part.owner() + "#" + part.name())
                        || edits.renames().containsKey(part.name()))
                .findFirst()
                .map(constant -> "takes away the constant " + constant.name());
    }

    /** The texts that are expected of a subject count as one, however they are cut into checks. */
    private Optional<String> rewording(Claim old, TestVersions test, CommittedProblem found, PhasedCommit commit) {
        List<Claim> alike = test.newClaims().stream()
                .filter(claim -> claim.holds() == old.holds()
                        && !ProductionWording.expectedBy(claim).isEmpty())
                .toList();
        List<Claim> onItsSubject = alike.stream()
                .filter(claim -> claim.subject().equals(old.subject()))
                .toList();
        String was = ProductionWording.expectedBy(old);
        Stream<String> successors = Stream.concat(
                Stream.of(
                        onItsSubject.stream().map(ProductionWording::expectedBy).collect(Collectors.joining("\n"))),
                found.is(ProblemKind.EXPECTATION_CHANGED)
                        ? (onItsSubject.isEmpty() ? alike : onItsSubject)
                                .stream()
                                        .filter(claim -> claim.subject()
                                                .name()
                                                .equals(old.subject().name()))
                                        .map(ProductionWording::expectedBy)
                        : Stream.empty());
        boolean message = ProductionWording.isMessage(old)
                && found.is(ProblemKind.EXPECTATION_CHANGED)
                && commit.equals(found.commit());
        return successors
                .filter(is -> !was.isEmpty() && !is.isEmpty() && !replacesANumberOrCode(was, is))
                .flatMap(is -> rewordedPiece(was, is, message, nearby.evidence(commit)).stream())
                .findFirst()
                .map(piece -> "rewords a production text with \"" + piece + "\" in it");
    }

    /** What changed in a test as it did in production. An exception's message is prose for certain, so less will do there. */
    private static Optional<String> rewordedPiece(String was, String is, boolean message, CommitEvidence commit) {
        ProductionWording production = commit.wording();
        List<String> gone = significant(without(words(was), words(is)));
        List<String> fresh = significant(without(words(is), words(was)));
        List<String> newPhrases = without(phrases(is), phrases(was));
        if (message && commit.edit().isMerge()) {
            // Either side may have reworded it, and the merge's own changes show neither.
            return newPhrases.stream().findFirst();
        }
        boolean prose = was.strip().contains(" ") || is.strip().contains(" ");
        boolean inStep = prose && gone.stream().allMatch(production::withdraws) && production.areMostlyEdited(fresh);
        return newPhrases.stream()
                .filter(production::introduces)
                .findFirst()
                .or(() -> Stream.concat(fresh.stream(), gone.stream())
                        .filter(word ->
                                ((inStep && production.isProse(word)) || (message && word.length() > SHORTEST_WORD))
                                        && production.edits(word))
                        .findFirst())
                .or(() -> phrases(is).stream()
                        .filter(phrase -> words(was).equals(words(is)) && production.edits(phrase))
                        .findFirst());
    }

    private static List<String> significant(List<String> words) {
        return words.stream()
                .filter(word -> !FILLED_IN.contains(word)
                        && (word.length() >= SHORTEST_WORD || word.chars().anyMatch(Character::isDigit)))
                .toList();
    }

    private static boolean replacesANumberOrCode(String was, String is) {
        List<String> before =
                NUMBER_OR_CODE.matcher(was).results().map(MatchResult::group).toList();
        List<String> after =
                NUMBER_OR_CODE.matcher(is).results().map(MatchResult::group).toList();
        return !before.containsAll(after) && !after.containsAll(before);
    }
}
