package dev.redgreen.atdd.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.trace.Trace;
import dev.redgreen.atdd.trace.TracedModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerificationTest {
    @TempDir
    Path directory;

    @Test
    void givesEachRequirementAndScenarioItsResultAndItsPlace() throws IOException {
        Trace trace = new TracedModule(directory)
                .write("specs/cart.md", """
                        # Cart

                        ## Requirements

                        - **FR-001**: The cart MUST add up
                        - **FR-002**: The cart MUST take a | in names
                        - **FR-003**: The cart MUST be saved

                        ## Scenarios

                        ### Scenario: Adds

                        Traces to: FR-001, FR-002

                        Given a cart, when a book is added, then it holds 1 item

                        ### Scenario: Names

                        Traces to: FR-002

                        Given a cart, when a pipe is added, then it lists 1 name
                        """)
                .write("src/test/java/CartTest.java", """
                        class CartTest {
                            // SCENARIO: Adds
                            @Test void adds() {}
                            // SCENARIO: Names
                            @Test void names() {}
                        }
                        """)
                .passed("CartTest", "adds")
                .trace();
        Path reports = directory.resolve("target/atdd");

        new TraceReports(reports, new Page(reports, "shop", new TreeMap<>()), FailOn.ERROR).write(trace, "cart");

        assertThat(Files.readAllLines(reports.resolve("verification.md")))
                .contains(
                        "| PASS | FR-001: The cart MUST add up | cart/specs/cart.md:5 | 1 of 1 scenario passed |",
                        "| PARTIAL | FR-002: The cart MUST take a \\| in names | cart/specs/cart.md:6 | 1 of 2 scenarios passed |",
                        "| FAIL | FR-003: The cart MUST be saved | cart/specs/cart.md:7 | nothing is linked to it |",
                        "| PASS | Adds | cart/specs/cart.md:11 | passed: CartTest\\#adds, cart/src/test/java/CartTest.java:3 |",
                        "| PARTIAL | Names | cart/specs/cart.md:17 | not-run: CartTest\\#names, cart/src/test/java/CartTest.java:5 |");
        assertThat(reports.resolve("trace.json")).content().contains("FR-003");
        assertThat(trace.findings()).extracting(Finding::rule).containsExactly(Rule.SCENARIO_NOT_RUN);
    }
}
