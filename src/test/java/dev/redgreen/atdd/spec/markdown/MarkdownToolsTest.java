package dev.redgreen.atdd.spec.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.redgreen.atdd.spec.Criterion;
import dev.redgreen.atdd.spec.Header;
import dev.redgreen.atdd.spec.Requirement;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.read.Reading;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownToolsTest {
    @Test
    void numbersSpecKitScenariosByTheirStory() {
        Reading reading = Reading.of("specs/001-loans/spec.md", """
                # Feature Specification: Loans
                **Status**: Draft
                ### User Story 2 - Borrow (Priority: P1)
                **Acceptance Scenarios**:
                1. **Given** a, **When** she borrows, **Then** she has it
                2. **When** d, **Then** e
                ### Functional Requirements
                - **FR-001**: Loans last [NEEDS CLARIFICATION: how long?]
                - [ ] No [NEEDS CLARIFICATION] markers remain
                """);

        assertThat(reading.spec()).extracting(Spec::name, Spec::status).containsExactly("Loans", "Draft");
        assertThat(reading.ids()).containsExactly("US2-1", "US2-2");
        assertThat(reading.names()).startsWith("When she borrows, then she has it");
        assertThat(reading.finding()).startsWith("spec-unresolved:8").contains("how long?");
    }

    @Test
    void keepsOpenSpecRoundsTogetherAndLeavesOutWhatIsWithdrawn() {
        Reading reading = Reading.of("openspec/specs/loans/spec.md", """
                ## ADDED Requirements
                ### Requirement: Lending
                THE system SHALL lend books.
                #### Scenario: Twice
                - **WHEN** a
                - **THEN** b

                - **GIVEN** c
                - **THEN** d
                #### ~~Scenario: Struck~~
                - **THEN** e
                ## REMOVED Requirements
                ### Requirement: Fines
                #### Scenario: Late
                - **THEN** f
                """);

        assertThat(reading.items()).containsExactly("when a / then b / given c / then d");
        assertThat(reading.scenario().header())
                .extracting(Header::id, Header::section, Header::line)
                .containsExactly("twice", "Lending", 4);
        assertThat(reading.spec().requirements()).extracting(Requirement::id).containsExactly("Lending");
    }

    @Test
    void takesEachNumberedKiroCriterionForOneScenario() {
        Reading reading = Reading.of(".kiro/specs/book-loans/requirements.md", """
                # Requirements Document
                ### Requirement 3: Lending
                #### Acceptance Criteria
                1. IF a
                   THEN THE Desk SHALL b
                   WHEN c
                2. THE Desk SHALL check:
                   - IF x THEN y
                3. Receipts are printed
                """);

        assertThat(reading.spec().name()).isEqualTo("Book loans");
        assertThat(reading.ids()).containsExactly("3.1", "3.2", "3.3");
        assertThat(reading.items())
                .containsExactly(
                        "when a / then THE Desk SHALL b WHEN c",
                        "then THE Desk SHALL check:",
                        "then Receipts are printed");
    }

    @Test
    void takesNoTestFromTheCurrentBehaviourOfABug() {
        Reading reading = Reading.of(".kiro/specs/fine/bugfix.md", """
                ### Current Behavior (Defect)
                1.1 WHEN a THEN the system crashes
                ### Expected Behavior (Correct)
                2.1 WHEN a THEN the system SHALL b
                2.2 WHEN c THEN the system SHALL d
                """);

        assertThat(reading.ids()).containsExactly("2.1", "2.2");
    }

    @Test
    void readsSpecTreeAssertionsWithTheirEvidence() {
        Reading reading = Reading.of("spx/21-loans.outcome/loans.md", """
                # Loans
                ## Assertions
                ### Scenarios
                - Given a, then b ([test](../tests/LoansTest.java))
                ### Mappings
                - Days map to fines
                ### Properties
                - When loans overlap, then none is lost ([review])
                """);

        assertThat(reading.items())
                .containsExactly(
                        "given a / then b", "prose: Days map to fines", "prose: When loans overlap, then none is lost");
        assertThat(reading.scenario().links().tests()).containsExactly("spx/tests/LoansTest.java");
        assertThat(reading.spec().criteria())
                .extracting(Criterion::mapping, criterion -> criterion.links().needsStub())
                .containsExactly(tuple(true, true), tuple(false, false));
    }

    @Test
    void tagsTheCriteriaOfANumberedSpec() {
        Reading reading = Reading.of("docs/specs/SPEC-007.md", """
                # Loans
                ## Acceptance Criteria
                ### AC-1: Borrows
                **When** a
                **Then** b
                ### AC-2: Receipts
                They name the book.
                ## Test Plan
                - [ ] AC-1: by hand
                """);

        assertThat(reading.items()).containsExactly("when a / then b", "prose: Receipts: They name the book.");
        assertThat(reading.spec().items())
                .extracting(SpecItem::id, SpecItem::name, SpecItem::tags)
                .containsExactly(
                        tuple("AC-1", "Borrows", List.of("@SPEC-007", "@AC-1")),
                        tuple("AC-2", "Receipts", List.of("@SPEC-007", "@AC-2")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# T\n**Status**: Draft",
                "# T\n> **Status:** Draft",
                "| a | b |\n|--|--|\n| Status | Draft |",
                "## Status\nDraft",
                "## Status: Draft",
                "---\nstatus: \"Draft\"\n---"
            })
    void findsTheStatusWhereverItStands(String head) {
        assertThat(Reading.of("specs/a.md", head + "\n\n- [ ] AC-1: Lends")
                        .spec()
                        .status())
                .isEqualTo("Draft");
    }

    @Test
    void readsACoverageMatrixAndItsScenarios() {
        Reading reading = Reading.of("docs/specs/loans-test-specification.md", """
                ## Coverage Matrix
                | Spec Requirement | Test Scenario(s) |
                |---|---|
                | AC-1.1: Lends | TS-1.1 to TS-1.3 |
                | AC-1.2: Fines | — |
                ## Test Scenarios
                **TS-1.1: Lends a book**
                ```
                Scenario: Another title
                  When a
                  Then b
                ```
                **Traces to:** AC-1.1, EC-2
                """);

        assertThat(reading.ids()).containsExactly("TS-1.1");
        assertThat(reading.scenario().links().requirements()).containsExactly("AC-1.1", "EC-2");
        assertThat(reading.spec().requirements())
                .containsExactly(
                        new Requirement("AC-1.1", "Lends", 4, true, List.of("TS-1.1", "TS-1.2", "TS-1.3")),
                        new Requirement("AC-1.2", "Fines", 5, true, List.of()));
    }

    @Test
    void linksSpecWeaveTestsToTheCriteriaOfTheirTask() {
        Reading reading = Reading.of(".specweave/increments/0001-loans/tasks.md", """
                ### T-001: [RED] Lend
                **User Story**: US-001 | **Satisfies ACs**: AC-US1-01, AC-US1-02 | **Status**: [x] completed
                **Test**: Given a → When b → Then c
                **Test**: Given d → Then e
                **Impl**: `Loans.java`
                """);

        assertThat(reading.items()).containsExactly("given a / when b / then c", "given d / then e");
        assertThat(reading.spec().items())
                .hasSize(2)
                .allSatisfy(item -> assertThat(item.links().requirements()).containsExactly("AC-US1-01", "AC-US1-02"));
    }

    @Test
    void readsAStoryWithCriteriaOfEveryShape() {
        Reading reading = Reading.of("specs/1-2-loans.md", """
                # Story 1.2: Loans
                ## Acceptance Criteria
                1. **Borrowing**:
                   - **Given** a
                   - **Then** b
                2. **Speed**:
                   - under 3 seconds
                3. **AC-9**: When it rains, the desk closes
                ## Open Questions
                - Who pays the fine?
                - How long? Three weeks.
                """);

        assertThat(reading.items())
                .containsExactly(
                        "given a / then b", "prose: Speed: under 3 seconds", "prose: When it rains, the desk closes");
        assertThat(reading.names()).startsWith("Borrowing");
        assertThat(reading.ids()).endsWith("AC-9");
        assertThat(reading.finding()).startsWith("spec-unresolved:10");
    }

    @Test
    void takesKiroCriteriaInAScriptWithNoKeywords() {
        assertThat(Reading.of("a/requirements.md", "### 要件1: 貸出\n1. 本を貸し出すこと").items())
                .containsExactly("then 本を貸し出すこと");
    }
}
