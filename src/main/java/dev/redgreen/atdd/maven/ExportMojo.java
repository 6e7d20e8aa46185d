package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.report.PlainText;
import dev.redgreen.atdd.spec.export.ExportFolder;
import dev.redgreen.atdd.spec.export.ExportFormat;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes the specs, whatever their format, as feature files and as tables for manual testing. It needs no POM. */
@Mojo(name = "export", requiresProject = false, threadSafe = true)
public final class ExportMojo extends EveryModuleMojo {
    /** What to write: feature for Gherkin files, manual for Markdown test tables, or both. */
    @Parameter(property = "atdd.exportFormats", defaultValue = "feature,manual")
    @Nullable
    List<String> exportFormats;

    /** Where the folders features and manual go. The default is export, in the output directory. */
    @Parameter(property = "atdd.exportDirectory")
    @Nullable
    String exportDirectory;

    @Override
    void runInModule() throws IOException, MojoFailureException {
        List<ExportFormat> formats = listed(exportFormats).stream()
                .map(name -> Choices.parse(ExportFormat.class, "export format", name))
                .distinct()
                .toList();
        Path directory = ownFolderIn(given(exportDirectory)
                .map(baseDirectory()::resolve)
                .orElse(outputDirectory().resolve("export")));
        ProjectSpecs found = readSpecs();
        List<String> summary = new ArrayList<>(List.of(found.summary()));
        for (ExportFormat format : formats) {
            ExportFolder export = new ExportFolder(directory, format);
            export.write(found);
            summary.add("Wrote " + PlainText.count(found.selected().size(), "file") + " to "
                    + export.path().normalize() + ".");
        }
        conclude(judgeWithWaiverFile(found.syntaxErrors()), summary);
    }
}
