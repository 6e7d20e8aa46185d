package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Walks the commits from the oldest, and gives each its phase from its content, its claim and the reds open before it. */
final class Phases {
    private final Lineage lineage;
    private final OpenReds open;
    private final Answers answers;
    private final Restorations restorations;
    private final Map<String, List<PhasedCommit>> redsByTask = new HashMap<>();

    /** Commits with no logic that may still have made a red pass. They count if no other green comes. */
    private final Map<PhasedCommit, PhasedCommit> understudies = new LinkedHashMap<>();

    Phases(Lineage lineage, Reach reach) {
        this.lineage = lineage;
        this.open = new OpenReds(lineage, reach);
        this.answers = new Answers(reach);
        this.restorations = new Restorations(lineage, reach);
    }

    void assign(PhasedCommit step) {
        step.openReds = open.enter(step);
        if (step.target != null) {
            join(step, step.target);
        } else if (!step.cancelled) {
            step.claim = step.label.choose(claim -> bearsOut(step, claim)).orElse(null);
            step.mends = restorations.mendedBy(step);
            step.actsAs = step.commit().isRoot() ? root(step) : phaseOf(step);
            restorations.note(step);
        }
        if (step.commit().isMerge() || step.commit().isRoot()) {
            step.shownAs = step.commit().isRoot() ? Phase.IMPORT : Phase.MERGE;
        }
    }

    /** Call it after the last commit. */
    void finish() {
        understudies.forEach((red, understudy) -> {
            if (red.greens.isEmpty()) {
                understudy.actsAs = Phase.GREEN;
                answer(understudy, List.of(red));
            }
        });
    }

    private static boolean bearsOut(PhasedCommit step, ClaimedPhase claim) {
        CommitContent content = step.joined;
        boolean logic = content.production().hasLogic();
        return switch (claim) {
            case RED ->
                !content.expectations().isEmpty()
                        && (!logic || step.label.claims().equals(Set.of(ClaimedPhase.RED, ClaimedPhase.REFACTOR)));
            case GREEN ->
                content.production().matters() && (step.label.claims().contains(claim) || !step.openReds.isEmpty());
            case SCAFFOLD ->
                !logic && !content.expectsMore() && content.production().has(Kind.SCAFFOLD);
            case REFACTOR ->
                !content.expectsMore()
                        && (step.label.claims().contains(claim)
                                || (!logic && content.production().has(Kind.RESTRUCTURE)));
        };
    }

    /** A project's first commit may be its first red. */
    private Phase root(PhasedCommit step) {
        if (step.claims(ClaimedPhase.RED)
                || (step.inRange()
                        && step.joined.expectsMore()
                        && !step.joined.production().hasLogic())) {
            return opens(step, step.claims(ClaimedPhase.RED) ? Phase.RED : Phase.IMPORT);
        }
        return Phase.IMPORT;
    }

    private Phase phaseOf(PhasedCommit step) {
        CommitContent content = step.joined;
        if (step.claims(ClaimedPhase.RED)) {
            return opens(step, Phase.RED);
        }
        if (content.production().hasLogic()) {
            return withLogic(step);
        }
        if (step.claims(ClaimedPhase.GREEN)) {
            return declaredGreen(step);
        }
        boolean mayBeRed = step.claims(ClaimedPhase.REFACTOR)
                ? !content.tests().added().isEmpty()
                : !content.expectations().isEmpty();
        if ((mayBeRed || !step.mends.isEmpty()) && (step.inRange() || step.isParked())) {
            boolean scaffolded = !content.tests().added().isEmpty() && quietPhase(step) == Phase.SCAFFOLD;
            return opens(step, scaffolded ? Phase.RED : quietPhase(step));
        }
        if (step.claim == null
                && !step.hintsAt(ClaimedPhase.SCAFFOLD)
                && content.production().mightSatisfyATest()
                && !content.production().has(Kind.RESTRUCTURE)) {
            answers.askingFor(step).stream()
                    .filter(red -> red.claims(ClaimedPhase.RED)
                            || !red.joined.tests().extended().isEmpty())
                    .forEach(red -> understudies.put(red, step));
        }
        return quietPhase(step);
    }

    private Phase withLogic(PhasedCommit step) {
        List<PhasedCommit> reds = answers.askingFor(step);
        if (!step.mends.isEmpty() && restorations.onlyRestores(step)) {
            return mending(step, reds);
        }
        boolean unparks = !step.joined.tests().unparked().isEmpty();
        if (reds.isEmpty() ? step.joined.expectsMore() && !unparks : answers.smuggles(step, reds)) {

            // Its own finding says enough, so the reds that it does serve are not left open as well.
            close(step, reds);
            return Phase.MIXED;
        }
        if (step.claims(ClaimedPhase.REFACTOR) && !unparks) {
            return Phase.REFACTOR;
        }
        close(step, reds.isEmpty() ? earlierRedsOfItsTask(step) : reds);
        step.askedFor |= unparks;
        return Phase.GREEN;
    }

    /** It is one more green of the reds whose greens it mends. A bend that looked like a red was none. */
    private Phase mending(PhasedCommit step, List<PhasedCommit> reds) {
        open.close(step.mends.stream().filter(step.openReds::contains).toList(), step);
        close(step, reds.stream().filter(red -> !step.mends.contains(red)).toList());
        answer(
                step,
                step.mends.stream()
                        .flatMap(green -> green.answers.stream())
                        .filter(red -> !step.answers.contains(red))
                        .distinct()
                        .toList());
        step.askedFor = true;
        return Phase.GREEN;
    }

    private Phase declaredGreen(PhasedCommit step) {
        CommitContent content = step.joined;
        boolean changesProduction = content.production().matters();
        List<PhasedCommit> reds = changesProduction ? answers.askingFor(step) : answers.claimedBy(step);
        if (reds.isEmpty() && !changesProduction && content.roles().contains(Role.TEST)) {
            return Phase.TEST;
        }
        close(step, reds.isEmpty() && changesProduction ? earlierRedsOfItsTask(step) : reds);
        return Phase.GREEN;
    }

    /** The phase of a commit with no logic that is, so far, neither a red nor a green. */
    private static Phase quietPhase(PhasedCommit step) {
        CommitContent content = step.joined;
        boolean tests = content.changesTests() || !content.tests().renamed().isEmpty();
        if (content.production().has(Kind.RESTRUCTURE) && !step.claims(ClaimedPhase.SCAFFOLD)) {
            return Phase.REFACTOR;
        }
        if (step.claims(ClaimedPhase.REFACTOR) && (tests || content.roles().contains(Role.PRODUCTION))) {
            return Phase.REFACTOR;
        }
        if (content.production().has(Kind.SCAFFOLD)) {
            return Phase.SCAFFOLD;
        }
        if (content.tests().onlyStubs() || (content.roles().contains(Role.SPEC) && !tests)) {
            return content.expectations().isEmpty() ? Phase.SPEC : Phase.TEST;
        }
        return tests && !content.production().matters() ? Phase.TEST : Phase.MECHANICAL;
    }

    private Phase opens(PhasedCommit red, Phase phase) {
        open.open(red);
        String task = red.task();
        if (task != null) {
            redsByTask.computeIfAbsent(task, unused -> new ArrayList<>()).add(red);
        }
        return phase;
    }

    private List<PhasedCommit> earlierRedsOfItsTask(PhasedCommit step) {
        List<PhasedCommit> reds = redsByTask.getOrDefault(step.task(), List.of()).stream()
                .filter(red -> red.is(Phase.RED) && lineage.isAncestor(red, step))
                .toList();
        return reds.isEmpty() ? reds : List.of(reds.get(reds.size() - 1));
    }

    private void close(PhasedCommit green, List<PhasedCommit> reds) {
        reds.forEach(red -> red.outer = red.greens.isEmpty() ? answers.isOuter(red, green, reds) : red.outer);
        open.close(
                reds.stream()
                        .filter(red -> !Answers.staysOpen(red, green, reds))
                        .toList(),
                green);
        // Tests that were added before a declared red, and change no old expectation, were coverage.
        int lastDeclared = reds.stream()
                .filter(red -> red.claims(ClaimedPhase.RED))
                .mapToInt(red -> red.index)
                .max()
                .orElse(-1);
        answer(
                green,
                reds.stream()
                        .filter(red -> red.claims(ClaimedPhase.RED)
                                || red.index > lastDeclared
                                || red.isParked()
                                || red.isAcceptance()
                                || !red.joined.tests().extended().isEmpty())
                        .filter(red -> !red.isParked() || !Answers.staysOpen(red, green, reds))
                        .toList());
        green.askedFor = !reds.isEmpty();
    }

    private static void answer(PhasedCommit green, List<PhasedCommit> reds) {
        green.answers = Stream.concat(green.answers.stream(), reds.stream()).toList();
        for (PhasedCommit red : reds) {
            red.actsAs = Phase.RED;
            red.greens.add(green);
        }
    }

    /** A fixup of a red that is still open is one more red of its cycle, and a fixup of a green is one more green. */
    private void join(PhasedCommit fixup, PhasedCommit target) {
        if (fixup.openReds.contains(target) && !fixup.own.expectations().isEmpty()) {
            fixup.claim = target.claim;
            open.open(fixup);
        } else if (!target.answers.isEmpty()) {
            answer(fixup, target.answers);
        }
    }
}
