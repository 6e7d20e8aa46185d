package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.audit.content.ContentReader;
import dev.redgreen.atdd.audit.doubt.Doubts;
import dev.redgreen.atdd.audit.integrity.IntegrityRules;
import dev.redgreen.atdd.audit.isolation.IsolationRules;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.audit.phase.Workers;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Judges a range of history. Waivers are applied to its result afterwards. */
public final class Audit {
    private static final String SAMPLE =
            "class A { @B int c(final D<E> f) { if (!f.g(1, \"h\", () -> new I())) { int j = k.l + 2; } return null; } }";

    private Audit() {}

    /** Loads the parser's several hundred classes on an idle core, while the caller opens the repository. */
    public static void prepare() {
        Thread loader =
                new Thread(() -> JavaFile.scan("A.java", SAMPLE).members().forEach(Member::parse), "atdd-prepare");
        loader.setDaemon(true);
        loader.start();
    }

    public static AuditResult run(History history, AuditSettings settings) {
        return run(history, settings, line -> {});
    }

    /** Tells {@code progress} how far it has come, where it takes more than a few seconds. */
    public static AuditResult run(History history, AuditSettings settings, Consumer<String> progress) {
        ContentReader reader =
                new ContentReader(settings.layout(), settings.scenariosRun(), settings.assertionMethods());
        Timeline timeline;
        try (Workers workers = new Workers(settings.threads(), progress)) {
            timeline = new Timeline(history, settings.labels(), reader, settings.policy(), workers);
        }
        Doubts doubts = new Doubts(timeline);
        AuditRule isolation = new IsolationRules(settings.maxRedTests());
        AuditRule integrity = new IntegrityRules(timeline, doubts);
        List<Finding> findings = timeline.steps().stream()
                .filter(commit -> commit.phase() != Phase.IMPORT)
                .flatMap(commit -> Stream.concat(
                                isolation.check(commit, timeline).map(finding -> doubts.weigh(finding, commit)),
                                integrity.check(commit, timeline))
                        .map(finding -> finding.in(commit.commit().ref())))
                .toList();
        Cycles cycles = new Cycles(timeline);
        return new AuditResult(
                history.range(),
                cycles.commits(),
                cycles.cycles(),
                settings.policy().grade(findings));
    }
}
