package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.Choice;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import java.util.Optional;

/** Which waivers count, from the most lenient to the least. */
public enum WaiverMode implements Choice {
    ANY,
    FILE,
    NONE;

    public static WaiverMode defaultIn(Preset preset) {
        return preset == Preset.STRICT ? FILE : ANY;
    }

    boolean takesTrailerFor(Finding finding) {
        return this == ANY && !needsFile(finding);
    }

    /** Why this plea counts for no finding. */
    Optional<String> refusal(WrittenWaiver written) {
        return this == NONE || (this == FILE && !written.isInFile())
                ? Optional.of("atdd.waivers is " + id() + ".")
                : Optional.empty();
    }

    /** Why it does not count for this one. */
    Optional<String> refusal(WrittenWaiver written, Finding finding) {
        return refusal(written)
                .or(() -> !written.isInFile() && needsFile(finding)
                        ? Optional.of("Only an entry in " + Waivers.FILE + " can waive this finding.")
                        : Optional.empty());
    }

    private static boolean needsFile(Finding finding) {
        return finding.rule() == Rule.POLICY_WEAKENED || finding.weight() == Weight.FROZEN;
    }
}
