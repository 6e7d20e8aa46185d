package dev.redgreen.atdd.finding;

/** The least level that fails the build. */
public enum FailOn implements Choice {
    ERROR,
    WARNING,
    NEVER;

    public boolean fails(Finding finding) {
        return this != NEVER
                && !finding.waived()
                && finding.level().isAtLeast(this == ERROR ? Level.ERROR : Level.WARNING);
    }
}
