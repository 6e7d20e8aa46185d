package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.Placement.Part;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the commits from the oldest, and places each by its content, its claim and the reds that are open before it. */
final class Pairing {
    private final Ancestry ancestry;
    private final OpenReds open;
    private final Requests requests;
    private final Restorations restorations;

    private final List<Placement> placements = new ArrayList<>();
    private final Set<ReadCommit> answered = new HashSet<>();
    private final Set<ReadCommit> outer = new HashSet<>();
    private final List<ReadCommit> restoring = new ArrayList<>();
    private final Map<String, Deque<ReadCommit>> newestRedsByTask = new HashMap<>();

    /** For a red, the last commit without logic that may have made it pass. It is the green if no other comes. */
    private final Map<ReadCommit, ReadCommit> fallbackGreens = new LinkedHashMap<>();

    /**
     * What the walk found.
     *
     * @param placements one for each commit, in their order
     * @param outerReds the reds that go through HTTP, and stayed open over an inner cycle
     */
    record Pairs(List<Placement> placements, Set<ReadCommit> outerReds) {}

    private Pairing(List<ReadCommit> commits, Ancestry ancestry, Reach reach) {
        this.ancestry = ancestry;
        this.open = new OpenReds(commits, ancestry, reach);
        this.requests = new Requests(open, reach);
        this.restorations = new Restorations(ancestry, reach, open, this::isRed);
    }

    static Pairs of(List<ReadCommit> commits, Set<Commit> cancelled, Ancestry ancestry, Reach reach) {
        Pairing pairing = new Pairing(commits, ancestry, reach);
        List<Placement> placements = pairing.placements;
        for (ReadCommit commit : commits) {
            Placement placement = pairing.place(commit, cancelled.contains(commit.commit()));
            placements.add(placement);
            pairing.answered.addAll(placement.part().answers());
        }
        pairing.fallbackGreens.keySet().removeAll(pairing.answered);
        pairing.fallbackGreens.forEach((red, green) ->
                placements.set(green.index(), placements.get(green.index()).answering(red)));
        return new Pairs(List.copyOf(placements), Set.copyOf(pairing.outer));
    }

    private Placement place(ReadCommit commit, boolean cancelled) {
        BitSet openReds = open.enter(commit);
        ReadCommit target = commit.target();
        if (cancelled) {
            return new Placement(null, openReds, List.of(), new Part(Phase.MECHANICAL));
        }
        if (target != null) {
            // A fixup of a red that is still open is one more red of its cycle, and a fixup of a green is one more
            // green.
            Placement joined = placements.get(target.index());
            return open.contains(target) && !commit.own().expectations().isEmpty()
                    ? new Placement(
                            joined.claim(),
                            openReds,
                            List.of(),
                            opens(commit, joined.part().phase()))
                    : new Placement(
                            null,
                            openReds,
                            List.of(),
                            new Part(joined.part().phase(), joined.part().answers(), false));
        }
        ClaimedPhase claim = Phases.claim(commit, !openReds.isEmpty());
        List<ReadCommit> mends = restorations.mendedBy(commit);
        Part part = commit.commit().isRoot() ? root(commit, claim) : partOf(commit, claim, mends);
        if (!mends.isEmpty() && !commit.joined().expectsMore()) {
            restoring.add(commit);
        }
        restorations.note(commit, part.answers());
        return new Placement(claim, openReds, mends, part);
    }

    /** A project's first commit may be its first red. */
    private Part root(ReadCommit commit, @Nullable ClaimedPhase claim) {
        if (claim == ClaimedPhase.RED) {
            return opens(commit, Phase.RED);
        }
        boolean onlyTests =
                commit.joined().expectsMore() && !commit.joined().production().hasLogic();
        return onlyTests && ancestry.inRange(commit.commit()) ? opens(commit, Phase.IMPORT) : new Part(Phase.IMPORT);
    }

    private Part partOf(ReadCommit commit, @Nullable ClaimedPhase claim, List<ReadCommit> mends) {
        if (claim == ClaimedPhase.RED) {
            return opens(commit, Phase.RED);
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
                ? new Part(Phase.REFACTOR, List.of(), false, requests.interruptedBy(commit))
                : part;
    }

    private Part withLogic(ReadCommit commit, @Nullable ClaimedPhase claim) {
        List<ReadCommit> reds = requests.askingFor(commit, restoring);
        boolean unparks = !commit.joined().tests().unparked().isEmpty();
        if (reds.isEmpty() ? commit.joined().expectsMore() && !unparks : requests.bringsItsOwnTest(commit, reds)) {
            // Its own finding says enough, so the reds that it does serve are not left open as well.
            return new Part(Phase.MIXED, answer(commit, reds), !reds.isEmpty());
        }
        if (claim == ClaimedPhase.REFACTOR && !unparks) {
            return new Part(Phase.REFACTOR);
        }
        List<ReadCommit> asking = reds.isEmpty() ? lastRedOfItsTask(commit) : reds;
        return new Part(Phase.GREEN, answer(commit, asking), unparks || !asking.isEmpty());
    }

    /** It is one more green of the reds whose greens it mends. A test edit that it takes back opens no cycle. */
    private Part mending(ReadCommit commit, List<ReadCommit> mends) {
        List<ReadCommit> reds = requests.askingFor(commit, restoring).stream()
                .filter(red -> !mends.contains(red))
                .toList();
        mends.stream().filter(open::contains).forEach(edit -> open.close(edit, commit));
        Stream<ReadCommit> earlier =
                mends.stream().flatMap(green -> placements.get(green.index()).part().answers().stream());
        return new Part(
                Phase.GREEN,
                Stream.concat(answer(commit, reds).stream(), earlier).distinct().toList(),
                true);
    }

    private Part declaredGreen(ReadCommit green) {
        boolean changesCode = green.joined().production().matters();
        List<ReadCommit> reds =
                changesCode ? requests.askingFor(green, restoring) : requests.claimedBy(green, answered::contains);
        if (reds.isEmpty() && !changesCode && green.joined().roles().contains(Role.TEST)) {
            return new Part(Phase.TEST);
        }
        List<ReadCommit> asking = reds.isEmpty() && changesCode ? lastRedOfItsTask(green) : reds;
        return new Part(Phase.GREEN, answer(green, asking), !asking.isEmpty());
    }

    private Part withoutLogic(ReadCommit commit, @Nullable ClaimedPhase claim, boolean mends) {
        CommitContent content = commit.joined();
        Phase phase = Phases.withoutLogic(content, claim);
        boolean addsTests = !content.tests().added().isEmpty();
        boolean mayBeRed = claim == ClaimedPhase.REFACTOR
                ? addsTests
                : !content.expectations().isEmpty();
        if ((mayBeRed || mends) && (ancestry.inRange(commit.commit()) || commit.isParked())) {
            return opens(commit, addsTests && phase == Phase.SCAFFOLD ? Phase.RED : phase);
        }
        if (claim == null
                && !commit.label().hints().contains(ClaimedPhase.SCAFFOLD)
                && content.production().mightSatisfyATest()
                && !content.production().has(Kind.RESTRUCTURE)) {
            requests.askingFor(commit, restoring).stream()
                    .filter(red -> red.isDeclaredRed()
                            || !red.joined().tests().extended().isEmpty())
                    .forEach(red -> fallbackGreens.put(red, commit));
        }
        return new Part(phase);
    }

    private Part opens(ReadCommit red, Phase phase) {
        open.open(red);
        if (red.task() != null && red.target() == null) {
            newestRedsByTask
                    .computeIfAbsent(red.task(), unused -> new ArrayDeque<>())
                    .push(red);
        }
        return new Part(phase);
    }

    private List<ReadCommit> lastRedOfItsTask(ReadCommit green) {
        return Stream.ofNullable(newestRedsByTask.get(green.task()))
                .flatMap(Deque::stream)
                .filter(red -> isRed(red) && ancestry.isAncestor(red.commit(), green.commit()))
                .limit(1)
                .toList();
    }

    /**
     * Closes the reds that a green serves, and returns those that it is a green of. An acceptance red stays open while
     * inner reds follow it, and a parked red until it is switched on.
     */
    private List<ReadCommit> answer(ReadCommit green, List<ReadCommit> reds) {
        requests.outerAmong(reds, green).filter(red -> !answered.contains(red)).forEach(outer::add);
        Set<ReadCommit> unparked = requests.unparkedBy(green).collect(Collectors.toSet());
        int lastInner = last(reds, red -> !isAcceptance(red));
        reds.stream()
                .filter(red -> red.isParked() ? unparked.contains(red) : red.index() > lastInner || !isAcceptance(red))
                .forEach(red -> open.close(red, green));
        // Tests that were added before a declared red, and change no old expectation, were coverage.
        int lastDeclared = last(reds, ReadCommit::isDeclaredRed);
        return reds.stream()
                .filter(red -> red.isParked()
                        ? unparked.contains(red)
                        : red.isDeclaredRed()
                                || red.index() > lastDeclared
                                || isAcceptance(red)
                                || !red.joined().tests().extended().isEmpty())
                .toList();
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
