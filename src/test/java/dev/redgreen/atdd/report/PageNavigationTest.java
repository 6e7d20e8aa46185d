package dev.redgreen.atdd.report;

import static dev.redgreen.atdd.report.Audits.GREEN;
import static dev.redgreen.atdd.report.Audits.TEST_FILE;
import static dev.redgreen.atdd.report.Audits.WEAKENED;
import static dev.redgreen.atdd.report.Browser.DESKTOP;
import static dev.redgreen.atdd.report.Browser.PHONE;
import static dev.redgreen.atdd.report.Browser.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.trace.TracedModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reviewer finds a place in the page, keeps it, and passes it on. */
class PageNavigationTest {
    private static final String TILL = """
            Feature: Till
              Cashiers count the takings.

              @payments @regression-suite @needs-a-real-drawer
              Scenario: Opens the drawer
                Given a receipt
                  \"""
                  Thank you
                    for shopping
                  \"""
                Then it opens

              Scenario Outline: Gives a discount
                But it takes <coins>

                Examples: Small change
                  | coins |
                  | 5     |
            """;

    @TempDir
    Path directory;

    private Page page;

    @BeforeEach
    void traceAFailedScenario() throws IOException {
        page = new Page(directory.resolve("target"), "shop", new TreeMap<>());
        TracedModule till = new TracedModule(directory.resolve("till"))
                .write("specs/till.feature", TILL)
                .generate()
                .bind()
                .failed("shop.TillAcceptanceTest", "opensTheDrawer", "it is stuck")
                .passed("shop.TillAcceptanceTest", "givesADiscount");
        new TraceReports(directory.resolve("till/target"), page, FailOn.ERROR).write(till.trace(), "");
    }

    @Test
    void keepsItsPlaceInTheAddress() throws Exception {
        auditWithManyFindings();

        JsonNode seen = Browser.visit(page.file(), "#commit=3f2a9c1&rule=assertion-weakened", DESKTOP, """
                see("opened", texts(".selected-commit h2, .finding h3"));
                click("#filtered-out button");
                see("unfiltered", texts(".more"));
                await back();
                see("again", texts(".finding h3"));
                see("rule", document.getElementById("rule-filter").value);
                click("#level-filter button", "error");
                choose("#audit-search", "total");
                see("address", location.hash);
                """);

        assertThat(texts(seen, "opened")).containsExactly("green: implement discount", "assertion-weakened");
        assertThat(texts(seen, "unfiltered")).containsExactly("Show more (21 left)");
        assertThat(texts(seen, "again")).containsExactly("assertion-weakened");
        assertThat(seen.get("rule").asText()).isEqualTo("assertion-weakened");
        assertThat(seen.get("address").asText())
                .isEqualTo("#tab=audit&commit=3f2a9c1&rule=assertion-weakened&level=error&search=total");
    }

    @Test
    void linksToOneFindingAndReturnsToItFromItsCommit() throws Exception {
        auditWithManyFindings();

        JsonNode seen = Browser.visit(page.file(), """
                click(".more");
                const card = [...document.querySelectorAll(".finding")].find(node => node.textContent.includes("Number 55."));
                see("link", card.querySelector("a.copy").hash);
                card.querySelector("button.link").focus();
                document.activeElement.click();
                see("findingFirst", onScreen(document.querySelector("#findings .finding")));
                document.querySelector(".selected-commit button.end").focus();
                document.activeElement.click();
                see("focused", document.activeElement.querySelector(".message").textContent);
                see("inView", onScreen(document.activeElement));
                """);
        JsonNode linked = Browser.visit(page.file(), seen.get("link").asText(), DESKTOP, """
                see("findings", texts("#findings .message"));
                """);

        assertThat(seen.get("findingFirst").asBoolean()).isTrue();
        assertThat(seen.get("focused").asText()).isEqualTo("Number 55.");
        assertThat(seen.get("inView").asBoolean()).isTrue();
        assertThat(texts(linked, "findings")).containsExactly("Number 55.");
    }

    @Test
    void opensOnAFailedScenarioAndSearchesAllThatItShows() throws Exception {
        audit(List.of());

        JsonNode seen = Browser.visit(page.file(), """
                see("tab", texts("[role=tab][aria-selected=true]")[0].split(" ")[0]);
                see("code", texts(".steps pre"));
                see("examples", texts(".examples > b"));
                const found = text => { choose("#spec-search", text); return texts(".scenario summary strong").join(); };
                see("found", ["but", "shopping", "takings", "givesADiscount", "small change", "stuck"].map(found));
                found("appliesDiscount");
                see("elsewhere", texts("#elsewhere button"));
                click("#elsewhere button");
                see("commits", texts(".commit .subject"));
                """);

        assertThat(seen.get("tab").asText()).isEqualTo("Specs");
        assertThat(texts(seen, "code")).containsExactly("Thank you\n  for shopping");
        assertThat(texts(seen, "examples")).containsExactly("Examples: Small change");
        assertThat(texts(seen, "found"))
                .containsExactly(
                        "Gives a discount",
                        "Opens the drawer",
                        "Opens the drawer,Gives a discount",
                        "Gives a discount",
                        "Gives a discount",
                        "Opens the drawer");
        assertThat(texts(seen, "elsewhere")).containsExactly("2 more results under Audit");
        assertThat(texts(seen, "commits")).containsExactly("red: applies a discount", "green: implement discount");
    }

    @Test
    void fitsAPhone() throws Exception {
        auditWithManyFindings();

        JsonNode seen = Browser.visit(page.file(), "#scenario=opens-the-drawer", PHONE, """
                see("scenario", document.activeElement.querySelector("strong").textContent);
                see("titleHeight", document.activeElement.querySelector("strong").offsetHeight);
                click("#tab-audit");
                scrollTo(0, 0);
                click(".commit", "green: implement");
                see("commitShown", onScreen(document.querySelector(".selected-commit")));
                see("sideways", document.documentElement.scrollWidth > innerWidth);
                """);

        assertThat(seen.get("scenario").asText()).isEqualTo("Opens the drawer");
        assertThat(seen.get("titleHeight").asInt()).isLessThan(30);
        assertThat(seen.get("commitShown").asBoolean()).isTrue();
        assertThat(seen.get("sideways").asBoolean()).isFalse();
    }

    @Test
    void explainsItsPictureAndStaysReadableInTheThemeThatWasChosen() throws Exception {
        auditWithManyFindings();

        JsonNode seen = Browser.visit(page.file(), """
                const canvas = document.createElement("canvas").getContext("2d");
                const luminance = colour => {
                  canvas.fillStyle = colour;
                  canvas.fillRect(0, 0, 1, 1);
                  const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
                    .map(value => value / 255).map(value => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
                  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
                };
                const contrast = tone => {
                  const style = getComputedStyle(document.body.appendChild(pill(tone)));
                  const ratio = luminance(style.color) / luminance(style.backgroundColor);
                  return Math.max(ratio, 1 / ratio);
                };
                const least = () => Math.min(...["red", "green", "refactor", "warning", "waived", "pending"].map(contrast));
                if (!sessionStorage.inLight) {
                  sessionStorage.inLight = least();
                  click("#theme");
                  location.reload();
                  return;
                }
                see("theme", document.documentElement.dataset.theme);
                see("contrast", Math.min(least(), sessionStorage.inLight));
                see("legend", texts(".legend li"));
                """);

        assertThat(seen.get("theme").asText()).isEqualTo("dark");
        assertThat(seen.get("contrast").asDouble()).isGreaterThanOrEqualTo(4.5);
        assertThat(texts(seen, "legend")).contains("a red and its green", "has findings");
    }

    private void auditWithManyFindings() throws IOException {
        Stream<Finding> vacuous = IntStream.range(0, 60)
                .mapToObj(i -> Finding.of(Rule.VACUOUS_TEST, "Number " + i + ".")
                        .in(GREEN.commit().ref())
                        .at(TEST_FILE, i + 1));
        audit(Stream.concat(Stream.of(WEAKENED), vacuous).toList());
    }

    private void audit(List<Finding> findings) throws IOException {
        List<JudgedCommit> commits = Stream.concat(
                        Stream.of(Audits.RED, GREEN),
                        IntStream.range(0, 20)
                                .mapToObj(i -> Audits.commit(String.valueOf(1_000_000 + i), Phase.REFACTOR, "tidy")))
                .toList();
        GitHubActions elsewhere = new GitHubActions(Map.of(), line -> {}, new RecordingConsole());
        new AuditReports(page, FailOn.ERROR, elsewhere)
                .write(Audits.of(commits, List.of(Audits.cycle(Audits.RED, GREEN)), findings));
    }
}
