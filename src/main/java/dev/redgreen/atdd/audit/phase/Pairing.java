package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.Licences.Licence;
import dev.redgreen.atdd.audit.phase.PairedCommit.Part;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the commits from the oldest, and places each by its content, its claim and the reds that are open before it. */
final class Pairing {
    private final Ancestry ancestry;
    private final OpenReds open;
    private final OpenReds partlyMet;
    private final Requests requests;
    private final LiveTests live;
    private final Licences licences;
    private final Restorations restorations;
    private final FallbackGreens fallbackGreens;

    private final List<PairedCommit> placements = new ArrayList<>();
    private final Set<ReadCommit> answered = new HashSet<>();
    private final Set<ReadCommit> outer = new HashSet<>();

    /**
     * What the walk found.
     *
     * @param placements one for each commit, in their order
     * @param outerReds the reds that go through HTTP, and stayed open over an inner cycle
     */
    record Pairs(List<PairedCommit> placements, Set<ReadCommit> outerReds) {}

    private Pairing(List<ReadCommit> commits, Ancestry ancestry, Reach reach, LiveTests live) {
        this.ancestry = ancestry;
        this.live = live;
        this.open = new OpenReds(commits, ancestry, reach);
        this.partlyMet = new OpenReds(commits, ancestry, reach);
        this.requests = new Requests(open, reach);
        this.licences = new Licences(ancestry, reach, live, requests, partlyMet);
        this.fallbackGreens = new FallbackGreens(licences);
        this.restorations = new Restorations(ancestry, reach, open, this::isRed);
    }

    static Pairs of(List<ReadCommit> commits, Set<Commit> cancelled, Ancestry ancestry, Reach reach, LiveTests live) {
        Pairing pairing = new Pairing(commits, ancestry, reach, live);
        for (ReadCommit commit : commits) {
            PairedCommit placement = pairing.place(commit, cancelled.contains(commit.commit()));
            pairing.placements.add(placement);
            pairing.answered.addAll(placement.part().answers());
        }
        pairing.fallbackGreens.promote(pairing.answered, pairing.placements);
        return new Pairs(List.copyOf(pairing.placements), Set.copyOf(pairing.outer));
    }

    private PairedCommit place(ReadCommit commit, boolean cancelled) {
        BitSet openReds = open.enter(commit);
        partlyMet.enter(commit);
        ReadCommit target = commit.target();
        if (cancelled) {
            return new PairedCommit(null, openReds, List.of(), new Part(Phase.MECHANICAL));
        }
        if (target != null) {
            // A fixup of a red that is still open is one more red of its cycle, and a fixup of a green is one more
            // green.
            PairedCommit joined = placements.get(target.index());
            return open.contains(target) && !commit.own().expectations().isEmpty()
                    ? new PairedCommit(
                            joined.claim(),
                            openReds,
                            List.of(),
                            opens(commit, joined.part().phase(), false))
                    : new PairedCommit(null, openReds, List.of(), joined.part());
        }
        ClaimedPhase claim = Phases.claim(commit, !openReds.isEmpty());
        List<ReadCommit> mends = restorations.mendedBy(commit);
        Part part = commit.commit().isRoot() ? root(commit, claim) : partOf(commit, claim, mends);

        restorations.note(commit, part.answers());
        return new PairedCommit(claim, openReds, mends, part);
    }

    /** A project's first commit may be its first red. */
    private Part root(ReadCommit commit, @Nullable ClaimedPhase claim) {
        if (claim == ClaimedPhase.RED) {
            return opens(commit, Phase.RED, false);
        }
        boolean onlyTests =
                commit.joined().expectsMore() && !commit.joined().production().hasLogic();
        return onlyTests && ancestry.inRange(commit.commit())
                ? opens(commit, Phase.IMPORT, false)
                : new Part(Phase.IMPORT);
    }

    private Part partOf(ReadCommit commit, @Nullable ClaimedPhase claim, List<ReadCommit> mends) {
        if (claim == ClaimedPhase.RED) {
            return opens(commit, Phase.RED, false);
        }
        if (commit.reappliesACycle()) {
            return new Part(
                    Phase.GREEN,
                    List.of(),
                    new Licence(true, List.of(), commit.joined().expectations()));
        }
        Part part;
        if (commit.joined().production().hasLogic()) {
            part = !mends.isEmpty() && restorations.onlyRestores(commit)
                    ? mending(commit, mends)
                    : withLogic(commit, claim);
        } else {
            part = claim == ClaimedPhase.GREEN ? declaredGreen(commit) : withoutLogic(commit, claim, !mends.isEmpty());
        }
        return part.phase() == Phase.REFACTOR
                ? new Part(Phase.REFACTOR, List.of(), false, List.of(), requests.interruptedBy(commit))
                : part;
    }

    private Part withLogic(ReadCommit commit, @Nullable ClaimedPhase claim) {
        boolean addsTests = addsLiveTests(commit);
        boolean refactors = claim == ClaimedPhase.REFACTOR
                && commit.joined().tests().unparked().isEmpty();
        Licence waiting = refactors && !addsTests ? Licence.NONE : licences.first(commit);
        Licence licence = waiting.and(licences.ofUnparked(commit));
        boolean mixed = addsTests
                && (!licence.granted() || (waiting.granted() && requests.bringsItsOwnTest(commit, waiting.reds())));
        if (addsTests) {
            licences.addedWithCode(commit, mixed);
        }
        if (mixed) {
            // Its own finding says enough, so the reds that it does serve are not left open as well.
            return played(Phase.MIXED, commit, licence);
        }
        if (refactors) {
            if (!commit.joined().production().uncalledLogic().isEmpty()) {
                licences.passOver(commit);
            }
            return new Part(Phase.REFACTOR);
        }
        return played(
                Phase.GREEN,
                commit,
                licence.or(() -> licences.further(commit)).or(() -> licences.ofUnreadTests(commit)));
    }

    private boolean addsLiveTests(ReadCommit commit) {
        return commit.joined().expectsMore() && live.of(commit, commit).stream().anyMatch(test -> !test.parked());
    }

    /** It is one more green of the reds whose greens it mends. A test edit that it takes back opens no cycle. */
    private Part mending(ReadCommit commit, List<ReadCommit> mends) {
        Licence licence = licences.first(commit);
        List<ReadCommit> reds =
                licence.reds().stream().filter(red -> !mends.contains(red)).toList();
        mends.stream().filter(open::contains).forEach(edit -> open.close(edit, commit));
        Stream<ReadCommit> earlier =
                mends.stream().flatMap(green -> placements.get(green.index()).part().answers().stream());
        return new Part(
                Phase.GREEN,
                Stream.concat(answer(commit, reds).stream(), earlier).distinct().toList(),
                licence.and(new Licence(true, List.of(), commit.joined().expectations())));
    }

    private Part declaredGreen(ReadCommit green) {
        if (green.joined().production().matters()) {
            Licence waiting = licences.first(green);
            return played(
                    Phase.GREEN,
                    green,
                    waiting.reds().isEmpty()
                            ? licences.further(green).or(() -> licences.ofUnreadTests(green))
                            : waiting);
        }
        Licence licence =
                ofOtherCode(green).or(() -> licences.of(requests.claimedBy(green, answered::contains), green));
        return !licence.granted() && green.joined().roles().contains(Role.TEST)
                ? new Part(Phase.TEST)
                : played(Phase.GREEN, green, licence);
    }

    private Part withoutLogic(ReadCommit commit, @Nullable ClaimedPhase claim, boolean mends) {
        CommitContent content = commit.joined();
        boolean onlyPending = commit.isParked()
                && content.testPaths().isEmpty()
                && !content.production().matters();
        Phase phase = onlyPending ? Phase.SPEC : Phases.withoutLogic(content, claim);
        boolean addsTests = !content.tests().added().isEmpty();
        boolean mayBeRed = claim == ClaimedPhase.REFACTOR
                ? addsTests
                : !content.expectations().isEmpty();
        if ((mayBeRed || mends) && (ancestry.inRange(commit.commit()) || commit.isParked())) {
            return opens(
                    commit, addsTests && phase == Phase.SCAFFOLD ? Phase.RED : phase, mends && !content.expectsMore());
        }
        Licence otherCode = claim == null ? ofOtherCode(commit) : Licence.NONE;
        if (otherCode.granted()) {
            return played(Phase.GREEN, commit, otherCode);
        }
        if (claim == null) {
            fallbackGreens.note(commit);
        }
        return new Part(phase);
    }

    /** Code in a language that the audit does not read answers the reds that are in such a language. */
    private Licence ofOtherCode(ReadCommit commit) {
        return commit.joined().others().hasCode() ? licences.ofUnreadTests(commit) : Licence.NONE;
    }

    private Part opens(ReadCommit red, Phase phase, boolean restores) {
        licences.open(red, restores);
        return new Part(phase);
    }

    private Part played(Phase phase, ReadCommit commit, Licence licence) {
        List<ReadCommit> reds =
                Requests.oldestFirst(Stream.concat(licence.reds().stream(), ofOtherCode(commit).reds().stream()));
        Part part = new Part(phase, answer(commit, reds), licence);
        boolean mayKeepBehaviour = phase == Phase.GREEN
                && (commit.label().hints().contains(ClaimedPhase.REFACTOR)
                        || commit.joined().production().logic().stream().allMatch(edit -> edit.kind() == Kind.WIRING));
        if (!licence.granted() && commit.joined().production().hasLogic() && !mayKeepBehaviour) {
            licences.passOver(commit);
        }
        return part;
    }

    /**
     * Closes the reds that a green serves, and returns those that it is a green of. An acceptance red stays open while
     * inner reds follow it, and a parked red until it is switched on.
     */
    private List<ReadCommit> answer(ReadCommit green, List<ReadCommit> reds) {
        requests.outerAmong(reds, green).filter(red -> !answered.contains(red)).forEach(outer::add);
        Set<ReadCommit> unparked = requests.unparkedBy(green).collect(Collectors.toSet());
        int lastInner = last(reds, red -> !isAcceptance(red) && !red.joined().hasOnlyUnreadTests());
        // Tests that were added before a declared red, and change no old expectation, were coverage.
        int lastDeclared = last(reds, ReadCommit::isDeclaredRed);
        List<ReadCommit> answers = new ArrayList<>();
        for (ReadCommit red : reds.stream()
                .filter(each -> !each.isParked() || unparked.contains(each))
                .toList()) {
            boolean coverage = !red.isDeclaredRed()
                    && !red.isParked()
                    && red.index() < lastDeclared
                    && !isAcceptance(red)
                    && red.joined().tests().extended().isEmpty();
            boolean staysOpen = open.contains(red) && !red.isParked() && isAcceptance(red) && red.index() < lastInner;
            if (!staysOpen) {
                open.close(red, green);
            }
            if (!staysOpen && !coverage) {
                licences.use(red, green);
            }
            if (!coverage) {
                answers.add(red);
            }
        }
        return List.copyOf(answers);
    }

    private boolean isAcceptance(ReadCommit red) {
        return outer.contains(red) || red.isNamedAcceptance();
    }

    private boolean isRed(ReadCommit commit) {
        return answered.contains(commit)
                || placements.get(commit.index()).part().phase() == Phase.RED;
    }

    private static int last(List<ReadCommit> reds, Predicate<ReadCommit> which) {
        return reds.stream().filter(which).mapToInt(ReadCommit::index).max().orElse(-1);
    }
}
