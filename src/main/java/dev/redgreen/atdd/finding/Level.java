package dev.redgreen.atdd.finding;

/** How much a finding matters, from least to most. */
public enum Level implements Choice {
    OFF,
    NOTE,
    WARNING,
    ERROR;

    public boolean isAtLeast(Level other) {
        return compareTo(other) >= 0;
    }

    public Level atMost(Level ceiling) {
        return isAtLeast(ceiling) ? ceiling : this;
    }
}
