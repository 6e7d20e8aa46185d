package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.Equivalence;
import dev.redgreen.atdd.source.tests.compare.NewChecks;
import dev.redgreen.atdd.source.tests.evidence.CheckWords;
import dev.redgreen.atdd.source.tests.evidence.CommitEvidence;
import dev.redgreen.atdd.source.tests.evidence.TestVersions;
import dev.redgreen.atdd.source.tests.match.CamelCase;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem.Compared;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Other checks of the same code took the place of those that went: merged, moved to another tier, parameterized or written anew. */
record TestsReworked(NearbyCommits nearby) implements Doubt {
    /** How many tests are read in search of one successor. If that finds none, the finding stays an error. */
    private static final int MOST_READ = 40;

    /**
     * A test that runs, and may have taken over.
     *
     * @param fresh its checks that are new in the range
     */
    private record Candidate(Member test, List<Check> checks, List<Check> fresh) {}

    @Override
    public String id() {
        return "tests-reworked";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        Compared compared = found.firstPart().compared();
        if (found.is(ProblemKind.INPUT_CHANGED) && compared != null && compared.valueCameOrWent()) {
            return Optional.of(
                    "Possibly fine: only a call that puts a value in came or went, and the check may not depend on it.");
        }
        if (!found.is(ProblemKind.TEST_DELETED) && !found.is(ProblemKind.CHECK_REMOVED)) {
            return Optional.empty();
        }
        return nearby.versions(found)
                .flatMap(test -> successor(test, found))
                .or(() -> ownTestInPlaceOfInherited(found))
                .map(test -> "Possibly fine: " + test.typeName() + "." + test.name()
                        + " checks the same code, and may have taken its place.");
    }

    private Optional<Member> successor(TestVersions test, CommittedProblem found) {
        List<Check> lost = test.lostIn(found.firstPart());
        if (lost.isEmpty()) {
            return Optional.empty();
        }
        if (test.now() != null
                && !test.now().typeName().equals(test.old().typeName())
                && makesRequests(test.before().checks())
                        != makesRequests(test.after().checks())) {
            return Optional.of(test.now());
        }
        List<Candidate> candidates = candidates(test, lost, found);
        List<Member> successors = new ArrayList<>();
        for (Check old : lost) {
            Optional<Candidate> successor = candidates.stream()
                    .filter(candidate -> takesOver(candidate, old, test))
                    .findFirst();
            successor.ifPresent(candidate -> successors.add(candidate.test()));
            if (successor.isEmpty()
                    && lost.size() > 1
                    && candidates.stream().anyMatch(candidate -> asksSomethingElse(candidate, old))) {
                return Optional.empty();
            }
        }
        return successors.size() * 2 >= lost.size() ? successors.stream().findFirst() : Optional.empty();
    }

    private static boolean takesOver(Candidate candidate, Check old, TestVersions test) {
        boolean itself = candidate.test().equals(test.now());
        if (!itself && candidate.checks().stream().anyMatch(check -> check.fingerprint() == old.fingerprint())) {
            return true;
        }
        if (itself && candidate.fresh().stream().anyMatch(check -> joinsItsCases(check, old, test))) {
            return true;
        }
        Set<String> own = CheckWords.values(old.claim().subject());
        Set<String> inputs = own.isEmpty() ? CheckWords.values(old.history()) : own;
        List<Check> onItsInputs = candidate.fresh().stream()
                .filter(check -> !has(check, Guard.Kind.SKIP) && !has(check, Guard.Kind.SWALLOW))
                .filter(check -> hasHalfOf(inputs, itself ? check.claim().subject() : CheckWords.whole(check)))
                .toList();
        return onItsInputs.stream().anyMatch(check -> check.claim().equals(old.claim()))
                || (!asksSomethingElse(candidate, old)
                        && onItsInputs.stream().anyMatch(check -> testsTheSameCode(old, check, inputs.isEmpty())));
    }

    /** One check may stand for both arms of a condition, or run in a loop whose rounds cannot be listed. */
    private static boolean joinsItsCases(Check now, Check old, TestVersions test) {
        boolean arms = has(old, Guard.Kind.BRANCH)
                && !has(now, Guard.Kind.BRANCH)
                && now.claim().subject().equals(old.claim().subject())
                && test.before().checks().stream()
                        .anyMatch(other -> has(other, Guard.Kind.BRANCH)
                                && !other.guards().equals(old.guards())
                                && other.claim().subject().equals(old.claim().subject()));
        boolean loop = has(now, Guard.Kind.LOOP)
                && !has(old, Guard.Kind.LOOP)
                && callOf(now).name().equals(callOf(old).name())
                && now.claim().relation() == old.claim().relation();
        return !now.claim().isNotNull() && (arms || loop);
    }

    private static boolean has(Check check, Guard.Kind kind) {
        return check.guards().stream().anyMatch(guard -> guard.kind() == kind);
    }

    /** With no input to go by, or on another tier, it must also expect the same. */
    private static boolean testsTheSameCode(Check old, Check now, boolean noInputs) {
        Term expected = old.claim().expected();
        if (makesRequests(List.of(old)) != makesRequests(List.of(now))) {
            return !CheckWords.values(expected).isEmpty()
                    && hasHalfOf(CheckWords.values(expected), now.claim().expected())
                    && !noInputs;
        }
        Set<String> addresses = CheckWords.addresses(old.claim().subject());
        return CheckWords.names(now.claim().subject()).contains(callOf(old).name())
                && CheckWords.addresses(now.claim().subject()).containsAll(addresses)
                && !now.claim().isNotNull()
                && (!noInputs || now.claim().about(old.claim().subject()).equals(old.claim()));
    }

    /** If a new check makes the old call in the old form, the two can be compared, and it is plain that it requires less. */
    private static boolean asksSomethingElse(Candidate candidate, Check old) {
        Equivalence terms = new Equivalence(ProductionEdits.NONE);
        Term call = callOf(old);
        return candidate.fresh().stream()
                .anyMatch(check -> check.claim().subject().holds(part -> terms.sameForm(call, part)));
    }

    private static Term callOf(Check check) {
        return NewChecks.call(check.claim());
    }

    private static boolean makesRequests(List<Check> checks) {
        return checks.stream()
                .anyMatch(
                        check -> !CheckWords.addresses(CheckWords.whole(check)).isEmpty());
    }

    /** A value may be part of a longer text, as in a request's address or body. */
    private static boolean hasHalfOf(Set<String> wanted, Term term) {
        String values = String.join("\n", CheckWords.values(term));
        return 2
                        * wanted.stream()
                                .filter(value -> Pattern.compile("(?<!\\d)" + Pattern.quote(value) + "(?!\\d)")
                                        .matcher(values)
                                        .find())
                                .count()
                >= wanted.size();
    }

    /** The tests that nearby commits wrote or changed, and those that have the old test's name. */
    private List<Candidate> candidates(TestVersions test, List<Check> lost, CommittedProblem found) {
        CommitEvidence own = nearby.evidence(found.commit());
        Set<String> words = lost.stream()
                .flatMap(check -> Stream.concat(
                        Stream.of(callOf(check).name()),
                        CheckWords.values(check.claim().expected()).stream()))
                .collect(Collectors.toSet());
        List<Candidate> candidates = new ArrayList<>();
        for (PhasedCommit commit : nearby.around(found.commit())) {
            TestChanges changes = commit.content().tests();
            List<TestRef> refs = Stream.of(changes.added(), changes.extended(), changes.touched())
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            // A test of an earlier commit counts only if it is still there.
            CommitEvidence state = refs.isEmpty() || PhasedCommit.OLDEST_FIRST.compare(commit, found.commit()) < 0
                    ? own
                    : nearby.evidence(commit);
            Set<TestId> renamed = Set.copyOf(changes.renamed().values());
            refs.stream()
                    .flatMap(ref -> state.runningTests(ref.path()).stream()
                            .filter(each -> each.name().equals(ref.id().method())))
                    .filter(each -> words.stream().anyMatch(each.text()::contains)
                            || each.name().equals(test.old().name())
                            || (refs.size() <= MOST_READ
                                    && words.stream().anyMatch(each.file().identifiers()::contains)))
                    .limit(MOST_READ - candidates.size())
                    .toList()
                    .forEach(each -> candidates.add(new Candidate(
                            each,
                            state.checksOf(each),
                            state.checksOf(each).stream()
                                    .filter(check -> renamed.contains(DeclaredTest.id(each))
                                            || changes.gains().contains(Guarantee.ofClaim(check)))
                                    .toList())));
        }
        namesakes(test.old(), own).forEach(each -> candidates.add(new Candidate(each, own.checksOf(each), List.of())));
        return candidates;
    }

    /** In a class of the same name; or, for a distinctive name, in one that starts with the same word. */
    private static Stream<Member> namesakes(Member test, CommitEvidence commit) {
        String name = test.file().name();
        String family = name.replaceFirst("(?<=\\p{Ll})[\\p{Lu}_].*", "");
        List<FileVersion> files = CamelCase.isDistinctive(test.name())
                ? commit.edit().testSources().stream()
                        .filter(file -> file.name().startsWith(family))
                        .toList()
                : commit.edit().after().snapshot().filesNamed(name + ".java");
        return files.stream()
                .filter(file -> commit.edit().isTest(file)
                        && !file.path().equals(test.file().path()))
                .flatMap(file -> commit.runningTests(file.path()).stream())
                .filter(each -> each.name().equals(test.name()));
    }

    /** A class that filled in a base class's template may spell its tests out instead. */
    private Optional<Member> ownTestInPlaceOfInherited(CommittedProblem found) {
        if (found.firstPart().compared() != null
                || !found.problem().site().path().endsWith(".java")) {
            return Optional.empty();
        }
        CommitEvidence commit = nearby.evidence(found.commit());
        TestEdit edit = commit.edit();
        String name = found.problem().site().path().replaceAll(".*/", "/");
        Set<String> called = edit.changes(Role.TEST).stream()
                .filter(change -> change.path().endsWith(name))
                .flatMap(change -> edit.oldCode(change).members().stream())
                .filter(member -> member.annotations().contains("Override"))
                .flatMap(member -> member.identifiers().stream())
                .collect(Collectors.toSet());
        return found.commit().content().tests().added().stream()
                .filter(ref -> ref.path().endsWith(name))
                .flatMap(ref -> commit.runningTests(ref.path()).stream()
                        .filter(each -> each.name().equals(ref.id().method())))
                .filter(test -> test.identifiers().stream()
                        .anyMatch(word -> called.contains(word) && test.text().contains("." + word + "(")))
                .findFirst();
    }
}
