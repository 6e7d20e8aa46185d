package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.PairedCommit.Part;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The unlabelled commits without logic that may have made a red pass. They are its greens if no other comes. */
final class FallbackGreens {
    private final Licences licences;
    private final Map<ReadCommit, List<ReadCommit>> byRed = new LinkedHashMap<>();

    FallbackGreens(Licences licences) {
        this.licences = licences;
    }

    /** Of several defaults and messages the last is the green. Resources may each be a part of it. */
    void note(ReadCommit commit) {
        if (commit.label().hints().contains(ClaimedPhase.SCAFFOLD)
                || commit.joined().production().has(Kind.RESTRUCTURE)) {
            return;
        }
        if (commit.joined().production().mightSatisfyATest()) {
            licences.first(commit).reds().stream()
                    .filter(red -> red.isDeclaredRed()
                            || !red.joined().tests().extended().isEmpty())
                    .forEach(red -> byRed.put(red, new ArrayList<>(List.of(commit))));
        } else {
            for (ReadCommit red : licences.ofResources(commit).reds()) {
                byRed.computeIfAbsent(red, unused -> new ArrayList<>()).add(commit);
            }
        }
    }

    /** Makes greens of those whose reds got no other. */
    void promote(Set<ReadCommit> answered, List<PairedCommit> placements) {
        byRed.keySet().removeAll(answered);
        Map<ReadCommit, List<ReadCommit>> reds = new HashMap<>();
        byRed.forEach((red, greens) -> greens.forEach(green ->
                reds.computeIfAbsent(green, unused -> new ArrayList<>()).add(red)));
        reds.forEach((green, own) -> {
            Part part = new Part(Phase.GREEN, own, licences.of(own, green));
            placements.set(green.index(), placements.get(green.index()).playing(part));
        });
    }
}
