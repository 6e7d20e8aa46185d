package dev.redgreen.atdd.report;

import dev.redgreen.atdd.audit.Proof;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.Criterion;
import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.Requirement;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.trace.ScenarioOrigin;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.TracedRequirement;
import dev.redgreen.atdd.trace.TracedScenario;
import dev.redgreen.atdd.trace.workflow.Task;
import java.util.List;
import java.util.Optional;

/** The content of {@code trace.json}. Its fields are public and permanent. */
final class TraceJson {
    private static final int SCHEMA_VERSION = 1;

    private TraceJson() {}

    /** @param module its directory, from that of the build */
    static Json of(Trace trace, String module, Verdict verdict) {
        return new Json()
                .put("schemaVersion", SCHEMA_VERSION)
                .put("module", module)
                .put("verdict", FindingJson.of(verdict))
                .objects("specs", trace.specs(), TraceJson::spec)
                .objects("scenarios", trace.scenarios(), TraceJson::scenario)
                .objects("requirements", trace.requirements(), TraceJson::requirement)
                .objects("findings", trace.findings(), FindingJson::of);
    }

    private static Json spec(Spec spec) {
        return new Json().put("path", spec.path()).put("name", spec.name()).put("description", spec.description());
    }

    private static Json scenario(TracedScenario traced) {
        SpecItem item = traced.item();
        Optional<ScenarioOrigin> origin = Optional.ofNullable(traced.origin());
        return new Json()
                .put("id", item.id())
                .put("name", item.name())
                .put("path", traced.path())
                .put("line", item.line())
                .put("test", traced.test())
                .put("red", origin.map(ScenarioOrigin::red).orElse(null))
                .put("green", origin.map(ScenarioOrigin::green).orElse(null))
                .put("status", traced.status().id())
                .put("proof", origin.map(ScenarioOrigin::proof).map(Proof::id).orElse(null))
                .put("failure", traced.failure().isEmpty() ? null : traced.failure())
                .objects("tests", traced.tests(), TraceJson::test)
                .put("reviewed", item.links().reviewed())
                .put("section", item.header().section())
                .strings("tags", item.tags())
                .put("text", item instanceof Criterion criterion ? criterion.text() : null)
                .objects("steps", item instanceof Scenario scenario ? scenario.steps() : List.of(), TraceJson::step)
                .objects("examples", item.examples(), TraceJson::examples);
    }

    private static Json test(TestRef test) {
        return new Json()
                .put("id", test.id().toString())
                .put("path", test.path())
                .put("line", test.line());
    }

    private static Json step(Step step) {
        return new Json()
                .put("keyword", step.keyword())
                .put("text", step.text())
                .table("table", step.table())
                .put(
                        "docString",
                        step.docString() == null ? null : step.docString().content());
    }

    private static Json examples(Examples examples) {
        return new Json().put("name", examples.name()).table("table", examples.cells());
    }

    private static Json requirement(TracedRequirement traced) {
        Requirement requirement = traced.requirement();
        return new Json()
                .put("id", requirement.id())
                .put("text", requirement.text())
                .put("path", traced.path())
                .put("line", requirement.line())
                .put("coverage", traced.coverage().id())
                .objects("scenarios", traced.scenarios(), TraceJson::reference)
                .objects("tasks", traced.tasks(), TraceJson::task);
    }

    private static Json reference(TracedScenario traced) {
        return new Json()
                .put("id", traced.item().id())
                .put("path", traced.path())
                .put("status", traced.status().id());
    }

    private static Json task(Task task) {
        return new Json().put("id", task.id()).put("path", task.path()).put("done", task.done());
    }
}
