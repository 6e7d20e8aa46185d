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
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Judges a range of history. Waivers are applied to its result afterwards. */
public final class Audit {
    private Audit() {}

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
                settings.policy().grade(findings),
                PromiseChanges.in(timeline.steps()));
    }
}
