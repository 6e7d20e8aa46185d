package dev.redgreen.atdd.report;

import static dev.redgreen.atdd.report.Audits.GREEN;
import static dev.redgreen.atdd.report.Audits.RED;
import static dev.redgreen.atdd.report.Browser.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.prove.ProveResult;
import dev.redgreen.atdd.prove.ProveResult.Mark;
import dev.redgreen.atdd.prove.ProveResult.MarkedLine;
import dev.redgreen.atdd.prove.ProveResult.MutantCount;
import dev.redgreen.atdd.replay.ReplayResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProveReportTest {
    @TempDir
    Path directory;

    @BeforeEach
    void writeTheReports() throws IOException {
        AuditResult audit = Audits.of(List.of(RED, GREEN), List.of(Audits.cycle(RED, GREEN)), List.of());
        List<MarkedLine> lines = List.of(
                line(7, "    int off(List<Integer> prices) {", Mark.CONTEXT),
                line(8, "        if (total() < 100) {", Mark.UNPINNED),
                line(9, "            return 0;", Mark.NEVER_RUN),
                line(14, "        return total() / 10;", Mark.NEEDED));
        new AuditReports(
                        new Page(directory, "shop", new TreeMap<>()),
                        FailOn.ERROR,
                        new GitHubActions(Map.of(), line -> {}, new RecordingConsole()))
                .write(new ProveResult(
                        new ReplayResult(audit, List.of(List.of()), List.of()), lines, new MutantCount(3, 1, 0, 2)));
    }

    @Test
    void givesCoverageScoreAndMarksToScripts() throws IOException {
        JsonNode prove = new ObjectMapper()
                .readTree(directory.resolve("audit.json").toFile())
                .get("prove");

        assertThat(prove.get("coverage")).hasToString("{\"lines\":3,\"run\":2}");
        assertThat(prove.get("mutants")).hasToString("{\"caught\":3,\"survived\":1,\"undecided\":0,\"leftOut\":2}");
        assertThat(prove.get("lines").findValuesAsText("mark"))
                .containsExactly("context", "unpinned", "never-run", "needed");
    }

    @Test
    void countsEachGreensLinesInTheSummary() {
        assertThat(directory.resolve("summary.md"))
                .content()
                .contains(
                        "Tests run 2 of 3 changed lines of logic (66%), and catch 3 of 4 mutants (75%). Left out by atdd.maxMutants: 2.",
                        "| 3f2a9c1 | 1 | 0 | 1 | 0 | 1 |");
    }

    @Test
    void showsAGreensLinesWithTheirMarksInThePage() throws Exception {
        JsonNode seen = Browser.visit(directory.resolve("index.html"), "#commit=3f2a9c1", 1200, """
                see("figures", texts(".figures div"));
                see("code", texts(".marked-line pre"));
                see("marks", texts(".marked-line > span"));
                see("afterGap", texts(".after-gap > code"));
                click(".commit", "red");
                see("ofTheRed", texts(".marked"));
                """);

        assertThat(texts(seen, "figures")).contains("new lines run2/3", "mutants caught3/4");
        assertThat(texts(seen, "code")).hasSize(4).first().asString().endsWith("int off(List<Integer> prices) {");
        assertThat(texts(seen, "marks")).containsExactly("", "run but unpinned", "never run", "needed by its red");
        assertThat(texts(seen, "afterGap")).containsExactly("14");
        assertThat(texts(seen, "ofTheRed")).isEmpty();
    }

    private static MarkedLine line(int number, String text, Mark mark) {
        return new MarkedLine(GREEN.commit().id(), "src/main/java/shop/Cart.java", number, text, mark);
    }
}
