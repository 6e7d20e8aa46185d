package dev.redgreen.atdd.finding;

/** For an enum whose constants users write, or read in a report. */
public interface Choice {
    default String id() {
        return Choices.id((Enum<?>) this);
    }
}
