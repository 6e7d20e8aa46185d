package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.evidence.CheckWords;
import dev.redgreen.atdd.source.tests.evidence.CommitEvidence;
import dev.redgreen.atdd.source.tests.evidence.ProductionWording;
import dev.redgreen.atdd.source.tests.evidence.RemovedCode;
import dev.redgreen.atdd.source.tests.evidence.TestVersions;
import dev.redgreen.atdd.source.tests.evidence.TrimmedCode;
import dev.redgreen.atdd.source.tests.evidence.TrimmedCode.TrimmedClass;
import dev.redgreen.atdd.source.tests.evidence.TrimmedCode.TrimmedMethod;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The behaviour that a check pinned was taken away. A commit that only removes a feature and its tests needs no red. */
final class CodeRemoved implements Doubt {
    private final Timeline timeline;
    private final NearbyCommits nearby;

    CodeRemoved(Timeline timeline, NearbyCommits nearby) {
        this.timeline = timeline;
        this.nearby = nearby;
    }

    @Override
    public String id() {
        return "code-removed";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        boolean gone = found.is(ProblemKind.TEST_DELETED) || found.is(ProblemKind.CHECK_REMOVED);
        if (!gone && !found.is(ProblemKind.EXPECTATION_CHANGED)) {
            return Optional.empty();
        }
        return nearby.versions(found)
                .flatMap(test -> nearby.around(found.commit()).stream()
                        .filter(commit -> commit.content().production().matters())
                        .flatMap(commit -> (gone ? takenAway(test, found, commit) : deletedCall(test, found, commit))
                                        .map(what -> "Possibly fine: " + NearbyCommits.name(commit, found) + " " + what
                                                + ".")
                                        .stream())
                        .findFirst()
                        .or(() -> gone ? deletedByTheOtherSide(test, found.commit()) : Optional.empty()));
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        List<String> types = commit.joinedContent().production().logic().stream()
                .map(Edit::type)
                .distinct()
                .toList();
        boolean unasked = (finding.rule() == Rule.GREEN_WITHOUT_RED && commit.is(Phase.GREEN))
                || (finding.rule() == Rule.MIXED_COMMIT
                        && commit.joinedContent().tests().added().isEmpty());
        if (!unasked || types.isEmpty()) {
            return Optional.empty();
        }
        return nearby.evidence(commit).trimmed().classes().stream()
                                .map(TrimmedClass::name)
                                .toList()
                                .containsAll(types)
                        && nearby.around(commit).stream().anyMatch(other -> dropsTestsOf(types, other))
                ? Optional.of("Possibly fine: this commit only removes code from " + String.join(" and ", types)
                        + ", and tests go with it.")
                : Optional.empty();
    }

    private boolean dropsTestsOf(List<String> types, PhasedCommit commit) {
        if (!commit.content().roles().contains(Role.TEST)) {
            return false;
        }
        TestEdit edit = nearby.evidence(commit).edit();
        return edit.changes(Role.TEST).stream()
                .anyMatch(change -> TestMethods.in(edit.oldCode(change)).size()
                                > TestMethods.in(edit.newCode(change)).size()
                        && types.stream().anyMatch(type -> isAbout(edit.oldCode(change), type)));
    }

    private Optional<String> takenAway(TestVersions test, CommittedProblem found, PhasedCommit commit) {
        List<Check> lost = test.lostIn(found.firstPart());
        Term checks = Term.list(lost.stream().map(CheckWords::whole).toList());
        Set<String> names = CheckWords.names(checks);
        names.addAll(test.old().identifiers());
        RemovedCode removed = new RemovedCode(commit.content().production().followable());
        return removed.among(names, test.source())
                .or(() -> removed.namesakeOf(test.old(), test.source()))
                .filter(name -> staysGone(name, found, commit))
                .map(name -> "deletes " + name)
                .or(() -> isWorthReading(commit, found, test, checks)
                        ? trimmed(test, lost, checks, found, commit)
                        : Optional.empty());
    }

    /** A class may come back, or move to another package in two commits. */
    private boolean staysGone(String name, CommittedProblem found, PhasedCommit commit) {
        PhasedCommit later = timeline.isAncestor(commit, found.commit()) ? found.commit() : commit;
        return commit.equals(found.commit())
                || timeline.history()
                        .snapshot(later.commit().id())
                        .filesNamed(name + ".java")
                        .isEmpty();
    }

    private static boolean isWorthReading(PhasedCommit commit, CommittedProblem found, TestVersions test, Term checks) {
        return commit.equals(found.commit())
                || !CheckWords.addresses(checks).isEmpty()
                || commit.content().production().edits().stream()
                        .anyMatch(edit -> isAbout(test.old().file(), edit.type()));
    }

    private Optional<String> trimmed(
            TestVersions test, List<Check> lost, Term checks, CommittedProblem found, PhasedCommit trimming) {
        CommitEvidence commit = nearby.evidence(trimming);
        TrimmedCode code = commit.trimmed();
        return code.goneRoutes()
                .filter(route -> CheckWords.requests(checks, route)
                        && code.successorOf(route).isEmpty())
                .findFirst()
                .map(route -> "deletes the endpoint " + route)
                .or(() -> code.methods().stream()
                        .filter(method -> isAbout(test.old().file(), method.type())
                                && lost.stream().anyMatch(check -> lostWhatItChecks(method, check)))
                        .findFirst()
                        .map(method -> "takes what the test checks out of " + method.type() + "." + method.name()))
                .or(() -> code.classes().stream()
                        .filter(type -> found.is(ProblemKind.TEST_DELETED)
                                && type.lostABranch()
                                // A test names many classes only to set up its own.
                                && (trimming.equals(found.commit())
                                        ? isAbout(test.old().file(), type.name())
                                        : test.old().file().name().startsWith(type.name())))
                        .findFirst()
                        .map(type -> "only removes code from " + type.name()))
                .or(() -> lost.stream()
                        .map(Check::claim)
                        .filter(claim ->
                                claim.holds() && commit.wording().onlyWithdraws(ProductionWording.expectedBy(claim)))
                        .findFirst()
                        .map(claim -> "takes the text " + claim.expected() + " out of production"))
                .or(() -> Optional.of(test.old().file().path().replaceFirst("(^|/)src/.*", "$1src/"))
                        .filter(sources -> isEmptied(sources, commit.edit()))
                        .map(sources -> "deletes all production code under " + sources));
    }

    /** A method that gains anything is rewritten, and its tests are there to hold it, unless they only rule out what it dropped. */
    private static boolean lostWhatItChecks(TrimmedMethod method, Check check) {
        Set<String> words = CheckWords.names(CheckWords.whole(check));
        if (!words.contains(method.name())) {
            // The method may be one that the tested one calls.
            return method.gainedNothing()
                    && check.claim()
                            .subject()
                            .holds(part ->
                                    part.is(Term.Kind.TEXT) && method.lost().contains(part.name()));
        }
        boolean hasWhatWent = CheckWords.whole(check)
                .holds(part -> (part.is(Term.Kind.TYPE) || part.is(Term.Kind.CONSTANT) || part.is(Term.Kind.TEXT))
                        && method.lost().contains(part.name()));
        return method.gainedNothing()
                ? method.lostItsWork() || hasWhatWent
                : !check.claim().holds()
                        && method.lost().contains(check.claim().expected().name());
    }

    private static boolean isAbout(JavaFile test, String type) {
        return test.identifiers().contains(type) || test.name().startsWith(type);
    }

    private static boolean isEmptied(String sources, TestEdit edit) {
        return edit.changes(Role.PRODUCTION).stream()
                        .anyMatch(change ->
                                change.after() == null && change.path().startsWith(sources))
                && edit.production().removed().stream().anyMatch(name -> !name.contains("#"))
                && edit.after().snapshot().files().stream()
                        .noneMatch(file -> file.path().startsWith(sources) && edit.roleOf(file) == Role.PRODUCTION);
    }

    /** A check could not stay as it was if it made a call that is gone. */
    private static Optional<String> deletedCall(TestVersions test, CommittedProblem found, PhasedCommit commit) {
        Set<String> dropped = CheckWords.names(Term.list(test.lostIn(found.firstPart()).stream()
                .map(check -> check.claim().subject())
                .toList()));
        dropped.removeAll(CheckWords.names(
                Term.list(test.newClaims().stream().map(Claim::subject).toList())));
        return new RemovedCode(commit.content().production().followable())
                .among(dropped, test.source())
                .map(name -> "deletes " + name);
    }

    /** One side of a merge may bring a test of code that the other side deleted. The merge's own changes do not show that. */
    private Optional<String> deletedByTheOtherSide(TestVersions test, PhasedCommit merge) {
        if (!merge.commit().isMerge()) {
            return Optional.empty();
        }
        JavaFile file = test.old().file();
        Set<String> gone = new TreeSet<>();
        merge.commit().parents().forEach(parent -> gone.addAll(declaredFor(file, parent)));
        gone.removeAll(declaredFor(file, merge.commit().id()));
        return gone.stream()
                .filter(test.old().identifiers()::contains)
                .findFirst()
                .map(name -> "Possibly fine: the other side of this merge deleted " + name + ".");
    }

    /** The names of the production types that a test file names, and of their members, at one commit. */
    private List<String> declaredFor(JavaFile test, String commit) {
        Snapshot snapshot = timeline.history().snapshot(commit);
        return JavaFile.capitalisedWords(test.text()).stream()
                .flatMap(type -> snapshot.filesNamed(type + ".java").stream())
                .filter(file -> timeline.layout().roleOf(file.path()) == Role.PRODUCTION)
                .flatMap(file -> timeline.files().read(snapshot, file).stream())
                .flatMap(file -> file.members().stream().filter(member -> member.isType() || member.isCallable()))
                .map(Member::name)
                .toList();
    }
}
