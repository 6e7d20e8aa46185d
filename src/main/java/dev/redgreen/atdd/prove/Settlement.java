package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.prove.bytecode.Mutant;
import java.util.ArrayList;
import java.util.List;

/** What running shows of a finding that the audit was not sure of. */
sealed interface Settlement {
    Finding appliedTo(Finding finding);

    record Harmless(String evidence) implements Settlement {
        @Override
        public Finding appliedTo(Finding finding) {
            return settled(finding, "Settled by running: " + evidence).weighing(Weight.MOOT);
        }
    }

    /** The old test catches a mutant that no test at the head does. */
    record LostCheck(String path, Mutant.Change change) implements Settlement {
        @Override
        public Finding appliedTo(Finding finding) {
            return settled(
                            finding,
                            "A check was lost. In " + path + ":" + change.line() + ", " + change.phrase()
                                    + ", the test as it was fails, and all tests at the head pass.")
                    .showing(change.before(), change.after())
                    .weighing(Weight.SERIOUS);
        }
    }

    record PassesWithoutTheCode() implements Settlement {
        @Override
        public Finding appliedTo(Finding finding) {
            return settled(finding, "With what this green added to it, the test passes without the green's code.")
                    .weighing(Weight.FROZEN);
        }
    }

    record Open(String why) implements Settlement {
        @Override
        public Finding appliedTo(Finding finding) {
            return withParagraph(finding, "Running could not settle this. " + why, false);
        }
    }

    /** What was found takes the place of the doubt's own paragraph. */
    private static Finding settled(Finding finding, String sentence) {
        return withParagraph(finding, sentence, finding.doubt() != null);
    }

    private static Finding withParagraph(Finding finding, String sentence, boolean replacing) {
        List<String> paragraphs = new ArrayList<>(finding.message().lines().toList());
        if (replacing) {
            paragraphs.remove(1);
        }
        paragraphs.add(1, sentence);
        return finding.withMessage(String.join("\n", paragraphs));
    }
}
