package dev.redgreen.atdd.report;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.audit.Cycle;
import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.audit.PromiseChanges;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Waiver;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.Range;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.List;
import java.util.Map;

/** Audit results to report on. */
final class Audits {
    static final TestId DISCOUNT_TEST = new TestId("shop.CartTest", "appliesDiscount");
    static final String TEST_FILE = "src/test/java/shop/CartTest.java";
    static final JudgedCommit RED = commit("8be01d4", Phase.RED, "red: applies a discount");
    static final JudgedCommit GREEN = commit("3f2a9c1", Phase.GREEN, "green: implement discount");
    static final Finding WEAKENED = Finding.of(
                    Rule.ASSERTION_WEAKENED, "The red expected exactly 900.\nRestore the check.")
            .in(GREEN.commit().ref())
            .at(TEST_FILE, 41)
            .about(DISCOUNT_TEST.toString())
            .showing("assertEquals(900, cart.total());", "assertTrue(cart.total() > 0);");
    static final Finding WAIVED = WEAKENED.waivedBy(
            new Waiver(Rule.ASSERTION_WEAKENED, "3f2a9c1", "rates now vary", "Ann", ".atdd/waivers.yaml:3"));

    private Audits() {}

    static JudgedCommit commit(String shortId, Phase phase, String subject) {
        Commit commit = new Commit(shortId + "0".repeat(33), List.of(), "tree", "ann@example.com", subject);
        List<TestRef> tests =
                phase == Phase.RED ? List.of(new TestRef(DISCOUNT_TEST, TEST_FILE, 40, false)) : List.of();
        return new JudgedCommit(
                commit,
                phase,
                true,
                "cart-T001",
                tests,
                phase == Phase.GREEN ? List.of(DISCOUNT_TEST) : List.of(),
                false,
                Map.of(),
                phase == Phase.GREEN,
                ProductionEdits.NONE);
    }

    /** One closed cycle, with these findings. */
    static AuditResult cycleWith(Finding... findings) {
        return of(List.of(RED, GREEN), List.of(cycle(RED, GREEN)), List.of(findings));
    }

    static Cycle cycle(JudgedCommit red, JudgedCommit green) {
        return new Cycle(red.task(), List.of(red), List.of(green), null);
    }

    static AuditResult of(List<JudgedCommit> commits, List<Cycle> cycles, List<Finding> findings) {
        return new AuditResult(
                new Range(null, GREEN.commit().id(), "explicit", "all history"),
                commits,
                cycles,
                findings,
                PromiseChanges.NONE);
    }
}
