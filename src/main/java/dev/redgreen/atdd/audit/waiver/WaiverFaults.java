package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Says what is wrong with a waiver: it does not count, or it matches nothing.
 *
 * @param judged whether this run would have raised a rule's findings
 */
record WaiverFaults(WaiverMode mode, Predicate<Rule> judged) {
    /** @param aim the findings that the plea aims at */
    Optional<Finding> fault(WrittenWaiver written, List<Finding> aim) {
        Optional<String> problem = written.defect()
                .or(() -> mode.refusal(written))
                .or(() -> aim.stream()
                        .flatMap(finding -> mode.refusal(written, finding).stream())
                        .findFirst());
        if (problem.isPresent()) {
            boolean overtaken = !written.isInFile()
                    && (!aim.isEmpty() || mode != WaiverMode.ANY)
                    && aim.stream().allMatch(finding -> finding.waived() || finding.weight() == Weight.MOOT);
            return Optional.of(invalid(written, problem.get()).weighing(overtaken ? Weight.MOOT : Weight.USUAL));
        }
        if (!aim.isEmpty() || !judged.test(Rule.parse(written.rule()))) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                Rule.WAIVER_UNUSED,
                "The waiver of " + written.rule() + " for "
                        + (written.target().isEmpty() ? "this commit" : written.target())
                        + " matches no finding. A commit's id changes in a rebase; a test or a path does not.\n"
                        + (written.isInFile()
                                ? "Correct the entry, or remove it."
                                : "Write the right one in a later commit, and add: " + WrittenWaiver.TRAILER
                                        + ": waiver-unused <this commit> -- <why>")));
    }

    Finding invalid(WrittenWaiver written, String problem) {
        return Finding.of(Rule.WAIVER_INVALID, "This waiver does not count. " + problem + "\n" + cure(written));
    }

    private String cure(WrittenWaiver written) {
        if (written.isInFile()) {
            return "Correct the entry, or remove it.";
        }
        return mode == WaiverMode.NONE
                ? "Mend the finding in a later commit."
                : "Mend the finding, or waive it anew in a later commit"
                        + (mode == WaiverMode.FILE ? ", in " + Waivers.FILE : "") + ".";
    }
}
