package dev.redgreen.atdd.report;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.history.Range;
import dev.redgreen.atdd.replay.TestRun;
import dev.redgreen.atdd.source.TestId;
import java.util.List;
import java.util.stream.IntStream;

/** The content of {@code audit.json}. Its fields are public and permanent. */
final class AuditJson {
    private static final int SCHEMA_VERSION = 1;

    private AuditJson() {}

    /** @param runs for each cycle, what its tests did in a replay */
    static Json of(AuditResult result, List<List<TestRun>> runs, Verdict verdict) {
        List<Integer> cycles =
                IntStream.range(0, result.cycles().size()).boxed().toList();
        return new Json()
                .put("schemaVersion", SCHEMA_VERSION)
                .put("verdict", FindingJson.of(verdict))
                .put("range", range(result.range()))
                .objects("commits", result.commits(), AuditJson::commit)
                .objects("cycles", cycles, i -> cycle(result.cycles().get(i), runs.get(i)))
                .objects("findings", result.findings(), FindingJson::of);
    }

    private static Json range(Range range) {
        return new Json()
                .put("base", range.base())
                .put("head", range.head())
                .put("source", range.source())
                .put("description", range.description());
    }

    private static Json commit(JudgedCommit judged) {
        Json json = new Json()
                .put("id", judged.commit().id())
                .put("subject", judged.commit().subject())
                .put("phase", judged.phase().id())
                .put("declared", judged.declared())
                .put("task", judged.task());
        judged.feature().ifPresent(feature -> json.put("feature", feature));
        if (judged.phase() == Phase.GREEN || !judged.licensedBy().isEmpty()) {
            json.strings(
                    "licensedBy",
                    judged.licensedBy().stream().map(TestId::toString).toList());
        }
        return json;
    }

    private static Json cycle(Cycle cycle, List<TestRun> runs) {
        Json json = new Json()
                .put("task", cycle.task())
                .strings("reds", ids(cycle.reds()))
                .strings("greens", ids(cycle.greens()))
                .strings("tests", cycle.tests().stream().map(TestId::toString).toList())
                .put("proof", cycle.proof() == null ? null : cycle.proof().id());
        cycle.feature().ifPresent(feature -> json.put("feature", feature));
        return runs.isEmpty() ? json : json.objects("runs", runs, AuditJson::run);
    }

    private static Json run(TestRun run) {
        return new Json()
                .put("commit", run.commit())
                .put("stage", run.stage().id())
                .put("test", run.test().toString())
                .put("outcome", run.outcome().id())
                .put("message", run.message());
    }

    private static List<String> ids(List<JudgedCommit> commits) {
        return commits.stream().map(judged -> judged.commit().id()).toList();
    }
}
