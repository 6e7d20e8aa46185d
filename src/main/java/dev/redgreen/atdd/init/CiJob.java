package dev.redgreen.atdd.init;

import dev.redgreen.atdd.finding.Choices;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The CI services that a job can be written for. */
public enum CiJob {
    GITHUB,
    GITLAB;

    private static final String PIPELINE = ".gitlab-ci.yml";
    private static final String INCLUDED = ".gitlab/atdd.yml";

    /** Only the jobs written here name this variable, so it also tells them from a team's own. */
    private static final String SOURCE_VARIABLE = "ATDD_PLUGIN_SOURCE";

    void addTo(SetupPlan plan, Path root, Templates templates) throws IOException {
        Path file = switch (this) {
            case GITHUB -> root.resolve(".github/workflows/atdd.yml");
            case GITLAB -> root.resolve(isSomeoneElses(root.resolve(PIPELINE)) ? INCLUDED : PIPELINE);
        };
        if (Files.exists(file)) {
            plan.remark(root.relativize(file) + " is there already, and stays as it is.");
            return;
        }
        plan.create(
                file,
                templates.with("placement", placement(root.resolve(PIPELINE))).fill(Choices.id(this) + ".yml"),
                "a job that runs mvn verify on full history");
        if (file.endsWith(INCLUDED)) {
            plan.remark("Add the job to your " + PIPELINE + " with: include: " + INCLUDED);
        }
        plan.remark("The plugin is in no public Maven repository. Deploy it to your own, or set the CI variable "
                + SOURCE_VARIABLE + " to a git URL of its source, and the job will build it.");
    }

    /**
     * Fits the GitLab job into a team's pipeline. Every pipeline has the stage .post, and with no needs the job starts at
     * once. A merge request's pipeline leaves out jobs with no rules, so the job asks for one only where the team has them.
     */
    private static String placement(Path pipeline) throws IOException {
        if (!isSomeoneElses(pipeline)) {
            return "";
        }
        String rules = """
                rules:
                  - if: $CI_PIPELINE_SOURCE == "merge_request_event"
                  - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
                """;
        boolean ofMergeRequests = Files.readString(pipeline, StandardCharsets.ISO_8859_1)
                .matches("(?is).*(merge_request|MergeRequest-Pipelines).*");
        return "\n"
                + ("stage: .post\nneeds: []\n" + (ofMergeRequests ? rules : ""))
                        .indent(2)
                        .stripTrailing();
    }

    private static boolean isSomeoneElses(Path pipeline) throws IOException {
        return Files.exists(pipeline)
                && !Files.readString(pipeline, StandardCharsets.ISO_8859_1).contains(SOURCE_VARIABLE);
    }
}
