package dev.redgreen.atdd.spec.draft;

import java.util.Locale;

/** How much one spec may hold. Each is far above real use, and keeps a run quick and within a small heap. */
public enum Limit {
    BYTES(4 * 1024 * 1024, "bytes", "Split it into several files."),
    LINES(100_000, "lines", "Split it into several files."),
    LINE_LENGTH(100_000, "characters in one line", "Keep large data in a file of its own."),
    NESTING(50, "levels of nesting", "Flatten it."),
    YAML_ALIASES(100, "YAML aliases of lists and maps", "Write the values out."),
    YAML_EXPANSION(8 * 1024 * 1024, "characters once its YAML aliases are expanded", "Write the values out."),
    SCENARIOS(25_000, "scenarios", "Split it into several files."),
    EXAMPLES_ROWS(10_000, "Examples rows in one outline", "Keep the rows that show a rule each."),
    CELLS(500_000, "table cells and tags", "Split it into several files."),
    SHARED(32 * 1024 * 1024, "characters, with what scenarios share counted for each", "Split it into several files.");

    /** Ends the reading of a file. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int line;

        private Exceeded(String message, int line) {
            super(message, null, false, false);
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    private final int most;
    private final String what;
    private final String cure;

    Limit(int most, String what, String cure) {
        this.most = most;
        this.what = what;
        this.cure = cure;
    }

    public int most() {
        return most;
    }

    public void check(long count, int line) {
        if (count > most) {
            throw exceededAt(line);
        }
    }

    public Exceeded exceededAt(int line) {
        return new Exceeded(
                String.format(
                        Locale.ROOT,
                        "This file is over the limit of %,d %s. %s If it is no spec, add it to atdd.additionalExcludes.",
                        most,
                        what,
                        cure),
                line);
    }
}
