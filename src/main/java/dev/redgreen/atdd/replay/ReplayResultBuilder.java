package dev.redgreen.atdd.replay;

import static dev.redgreen.atdd.replay.ReplayedHistory.commitOf;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.Proof;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the verdicts to the audit: a proof for each cycle, and one finding for each fault. */
record ReplayResultBuilder(ReplayedHistory replayed, List<CheckedClaim> checkedClaims) {
    ReplayResult result(String tally) {
        AuditResult audit = replayed.audit();
        Map<Cycle, ClaimResult> byCycle = new HashMap<>();
        for (CheckedClaim checked : checkedClaims) {
            if (checked.claim() instanceof CycleClaim ofCycle) {
                byCycle.put(ofCycle.cycle(), checked.result());
            }
        }
        List<Cycle> cycles = audit.cycles().stream()
                .map(cycle -> withProof(cycle, byCycle.get(cycle)))
                .toList();
        List<List<TestRun>> runs = audit.cycles().stream()
                .map(cycle -> byCycle.getOrDefault(cycle, ClaimResult.of()).runs())
                .toList();
        return new ReplayResult(
                new AuditResult(audit.range(), audit.commits(), cycles, findings(), audit.promise()),
                runs,
                List.of(summary(cycles, byCycle.size()), "Test runs: " + tally + "."));
    }

    private Cycle withProof(Cycle cycle, @Nullable ClaimResult result) {
        return Optional.ofNullable(result)
                .flatMap(known -> known.proof(replayed.settings().policy()))
                .map(cycle::withProof)
                .orElse(cycle);
    }

    private List<Finding> findings() {
        List<Finding> found = replayed.graded(checkedClaims.stream()
                .flatMap(checked -> checked.result().findings().stream())
                .toList());
        Map<List<Object>, Finding> distinct = new LinkedHashMap<>();
        for (Finding finding : found) {
            if (!repeats(finding, found)) {
                boolean once = finding.rule() == Rule.REPLAY_INCONCLUSIVE;
                distinct.putIfAbsent(
                        List.of(finding.rule(), commitOf(finding), once ? "" : String.valueOf(finding.test())),
                        finding);
            }
        }
        Map<String, Integer> positions = new HashMap<>();
        replayed.audit().commits().forEach(commit -> positions.put(CommitOrder.id(commit), positions.size()));
        return Stream.concat(replayed.audit().findings().stream(), distinct.values().stream())
                .sorted(Comparator.comparing(finding -> positions.getOrDefault(commitOf(finding), positions.size())))
                .toList();
    }

    /** A green that hangs also leaves its suite unfinished. That is the same fault. */
    private static boolean repeats(Finding finding, List<Finding> all) {
        return finding.rule() == Rule.REPLAY_INCONCLUSIVE
                && finding.test() == null
                && all.stream()
                        .anyMatch(other -> other.rule() == Rule.GREEN_DID_NOT_PASS
                                && commitOf(other).equals(commitOf(finding)));
    }

    private String summary(List<Cycle> cycles, int count) {
        Shard shard = replayed.settings().shard();
        long suites = checkedClaims.stream()
                .map(CheckedClaim::claim)
                .filter(NothingBrokeClaim.class::isInstance)
                .count();
        String proofs = Stream.of(Proof.values())
                .map(proof ->
                        cycles.stream().filter(cycle -> cycle.proof() == proof).count() + " " + proof.id())
                .collect(Collectors.joining(", "));
        return "Replayed " + count + " of " + cycles.size() + (cycles.size() == 1 ? " cycle" : " cycles")
                + (shard.count() > 1 ? " as shard " + shard.index() + "/" + shard.count() : "")
                + ": " + proofs + ". Ran the whole suite on " + suites + (suites == 1 ? " commit." : " commits.");
    }
}
