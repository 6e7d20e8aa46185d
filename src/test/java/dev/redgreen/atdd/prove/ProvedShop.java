package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.audit.Audit;
import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.prove.ProveResult.Mark;
import dev.redgreen.atdd.replay.Replay;
import dev.redgreen.atdd.replay.ReplayResult;
import dev.redgreen.atdd.replay.ReplaySettings;
import dev.redgreen.atdd.replay.ReplayedShop;
import dev.redgreen.atdd.replay.Shard;
import java.io.IOException;
import java.util.List;

/** What the stories of prove share: a shop whose tests really run, with JaCoCo's probes and PIT's mutants. */
abstract class ProvedShop extends ReplayedShop {
    private static final Policy POLICY = Policy.of(Preset.STANDARD).with(Rule.GREEN_BROKE_TESTS, Level.OFF);

    int maxMutants = 200;
    Shard shard = Shard.ALL;
    boolean replayed;
    boolean keepsIntegrityFindings;

    Shop test(String name, String body) {
        return shop.test("CartTest", name, body);
    }

    void cycle(String checks, String members) {
        test("works", checks).commit("red: it");
        shop.cartMember(members).commit("green: it");
    }

    /** Most stories are about prove's own findings, and only one needs the cycles replayed. */
    ProveResult prove() throws IOException {
        History history = shop.git.history(base);
        ReplaySettings settings = settings(POLICY, shard);
        AuditResult audited = Audit.run(history, AuditSettings.of(POLICY));
        audited = audited.withFindings(audited.findings().stream()
                .filter(finding -> keepsIntegrityFindings && finding.rule().group() == Rule.Group.INTEGRITY)
                .toList());
        ReplayResult replay = replayed
                ? Replay.run(history, audited, settings, engines, line -> {})
                : new ReplayResult(audited, List.of(), List.of());
        return Prove.run(new ProveContext(history, settings, maxMutants, engines, line -> {}), replay);
    }

    static List<String> findings(ProveResult result) {
        return result.replay().audit().findings().stream()
                .map(ProveTest::summary)
                .toList();
    }

    static String summary(Finding finding) {
        return finding.level().id() + " " + finding.rule().id() + ": "
                + finding.after().strip();
    }

    static List<String> marks(ProveResult result) {
        return result.lines().stream()
                .filter(line -> line.mark() != Mark.CONTEXT)
                .map(line -> line.mark().id() + " " + line.text().strip())
                .toList();
    }
}
