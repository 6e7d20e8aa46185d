package dev.redgreen.atdd.audit.integrity;

import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.Rule;
import java.util.List;

/** The test-integrity findings of a shop's history, each as its level and rule. */
final class Verdicts {
    private Verdicts() {}

    /** The same, each followed by the doubt that lowered it, as in "warning test-deleted: code-removed". */
    static List<String> withDoubts(String base, Shop shop) {
        return shop.auditSince(base).findings().stream()
                .filter(finding -> finding.rule().group() == Rule.Group.INTEGRITY)
                .map(finding -> finding.level().id() + " " + finding.rule().id()
                        + (finding.doubt() == null ? "" : ": " + finding.doubt()))
                .toList();
    }

    /** As {@link #since(String, Shop)}, with any doubt but the given one spelled out. */
    static List<String> loweredBy(String doubt, String base, Shop shop) {
        return withDoubts(base, shop).stream()
                .map(verdict -> verdict.replace(": " + doubt, ""))
                .toList();
    }

    static List<String> since(String base, Shop shop) {
        return shop.auditSince(base).findings().stream()
                .filter(finding -> finding.rule().group() == Rule.Group.INTEGRITY)
                .map(finding -> finding.level().id() + " " + finding.rule().id())
                .toList();
    }
}
