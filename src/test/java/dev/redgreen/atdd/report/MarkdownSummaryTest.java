package dev.redgreen.atdd.report;

import static dev.redgreen.atdd.report.Audits.WAIVED;
import static dev.redgreen.atdd.report.Audits.WEAKENED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownSummaryTest {
    @Test
    void givesTheVerdictTheFindingsAndTheCycles() {
        assertThat(summary(Audits.cycleWith(WEAKENED))).isEqualTo("""
                ## ❌ ATDD audit

                **Failed: 1 error, 0 warnings.**

                Audited 2 commits (1 red, 1 green) and 1 cycle: all history.

                ### Error: assertion-weakened in 3f2a9c1 "green: implement discount"

                src/test/java/shop/CartTest.java:41  CartTest\\#appliesDiscount

                ```diff
                - assertEquals(900, cart.total());
                + assertTrue(cart.total() > 0);
                ```

                The red expected exactly 900.

                Restore the check.

                ### Cycles

                | cycle | red | green | tests | state |
                | --- | --- | --- | --- | --- |
                | cart-T001 | 8be01d4 | 3f2a9c1 | 1 | closed |
                """);
    }

    @Test
    void setsAWaivedFindingApart() {
        assertThat(summary(Audits.cycleWith(WAIVED)))
                .contains("### Waived: assertion-weakened", "> **Waived in .atdd/waivers.yaml:3, approved by Ann");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<img src=x>",
                "![a](b) [c](d)",
                "*a* _b_ `c`",
                "```\n<img>\n```",
                "# a",
                "- a",
                "1. a",
                "---",
                "    a"
            })
    void keepsQuotedTextAsText(String text) {
        Finding finding = Finding.of(Rule.MIXED_COMMIT, text)
                .in(new CommitRef("abcdef0", text))
                .at(text, 1);

        String html = HtmlRenderer.builder()
                .build()
                .render(Parser.builder().build().parse(summary(Audits.of(List.of(), List.of(), List.of(finding)))));

        assertThat(Pattern.compile("<(\\w+)").matcher(html).results().map(tag -> tag.group(1)))
                .contains("h3")
                .isSubsetOf("h2", "h3", "p", "strong");
    }

    @Test
    void fencesCodeThatHoldsAFence() {
        assertThat(summary(Audits.cycleWith(WEAKENED.showing("```", "")))).contains("````diff\n- ```\n````\n");
    }

    @Test
    void fitsAPullRequestCommentHoweverMuchWasFound() {
        Finding large = WEAKENED.withMessage("大".repeat(100_000));

        String summary = summary(Audits.of(
                List.of(),
                Collections.nCopies(500, Audits.cycle(Audits.RED, Audits.GREEN)),
                Collections.nCopies(500, large)));

        assertThat(summary.getBytes(UTF_8).length).isLessThan(65_536);
        assertThat(summary).contains("more findings", "475 earlier cycles");
    }

    private static String summary(AuditResult result) {
        return MarkdownSummary.of(result, Verdict.of(result.findings(), FailOn.ERROR));
    }
}
