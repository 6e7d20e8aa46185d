package dev.redgreen.atdd.prove;

import dev.redgreen.atdd.finding.Choice;
import dev.redgreen.atdd.replay.ReplayResult;
import java.util.List;

/**
 * A replay with the findings of {@code prove} among its own, and the evidence for them.
 *
 * @param lines the logic that the range wrote, with a little of what stands around it, in the order of its files
 */
public record ProveResult(ReplayResult replay, List<MarkedLine> lines, MutantCount mutants) {
    /** What the tests make of a line. The ids are public and permanent. */
    public enum Mark implements Choice {
        /** A test of the red that its commit answered fails with it broken. */
        NEEDED,
        /** Some other test does. */
        PINNED,
        UNPINNED,
        /** Tests run it, and no mutant of it was tried. */
        RUN,
        /** An arm of its condition, or a lambda on it, never runs. */
        PARTLY_RUN,
        NEVER_RUN,
        /** It is there to be read: the commit did not write it, or it holds no logic. */
        CONTEXT
    }

    /**
     * A line of the head.
     *
     * @param commit the id of the commit that wrote it, or whose lines it stands beside
     */
    public record MarkedLine(String commit, String path, int line, String text, Mark mark) {}

    /**
     * What became of the mutants.
     *
     * @param undecided those whose tests could not be run, or failed with no mutant too
     * @param leftOut those beyond {@code maxMutants}
     */
    public record MutantCount(int caught, int survived, int undecided, int leftOut) {
        static final MutantCount NONE = new MutantCount(0, 0, 0, 0);
    }

    public ProveResult withReplay(ReplayResult replay) {
        return new ProveResult(replay, lines, mutants);
    }

    public long linesOfLogic() {
        return lines.stream().filter(line -> line.mark() != Mark.CONTEXT).count();
    }

    public long linesRun() {
        return linesOfLogic()
                - lines.stream().filter(line -> line.mark() == Mark.NEVER_RUN).count();
    }

    /** The range's coverage and mutant score, and what was left out. */
    public String sentence() {
        int decided = mutants.caught() + mutants.survived();
        return "Tests run " + share(linesRun(), linesOfLogic(), "changed lines of logic") + ", and catch "
                + share(mutants.caught(), decided, "mutants") + "."
                + (mutants.undecided() > 0 ? " Undecided: " + mutants.undecided() + "." : "")
                + (mutants.leftOut() > 0 ? " Left out by atdd.maxMutants: " + mutants.leftOut() + "." : "");
    }

    private static String share(long part, long all, String things) {
        return part + " of " + all + " " + things + (all == 0 ? "" : " (" + 100 * part / all + "%)");
    }
}
