package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.report.SpecsJson;
import dev.redgreen.atdd.spec.lint.SpecLint;
import dev.redgreen.atdd.spec.lint.TeamVocabulary;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Reads and lints the specs, and writes specs.json. It needs no POM. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, requiresProject = false, threadSafe = true)
public final class CheckMojo extends EveryModuleMojo {
    /** Words and phrases that no step should name, for spec-leakage. A star stands for any letters. */
    @Parameter(property = "atdd.implementationTerms")
    @Nullable
    List<String> implementationTerms;

    /** Words and phrases that a step may name although they look like code. A star stands for any letters. */
    @Parameter(property = "atdd.domainTerms")
    @Nullable
    List<String> domainTerms;

    @Override
    void runInModule() throws IOException, MojoFailureException {
        ProjectSpecs found = readSpecs();
        TeamVocabulary vocabulary = new TeamVocabulary(listed(implementationTerms), listed(domainTerms));
        List<Finding> findings = judgeWithWaiverFile(SpecLint.check(found, baseDirectory(), vocabulary));
        SpecsJson.of(found.selected(), findings)
                .writeTo(ownFolderIn(outputDirectory()).resolve("specs.json"));
        gitHub().annotate(findings, baseDirectory());
        conclude(findings, List.of(found.summary()));
    }
}
