package dev.redgreen.atdd.source.tests.claim;

/** How a subject must stand to an expected value. */
public enum Relation {
    EQUAL("equal"),
    SAME("be the same object as"),
    /** Java's {@code ==}, which is one of the two above, depending on types that are not known here. */
    EQUAL_OR_SAME("be"),
    /** The expected value is a list of the centre and the tolerance. */
    CLOSE_TO("be close to"),
    /** Equal but for case, white space or scale. */
    ALIKE("be much like"),
    LESS("be less than"),
    AT_MOST("be at most"),
    GREATER("be greater than"),
    AT_LEAST("be at least"),
    INSTANCE_OF("be an instance of"),
    ONE_OF("be one of"),
    CONTAINS("contain"),
    STARTS_WITH("start with"),
    ENDS_WITH("end with"),
    MATCHES("match"),
    SAME_ELEMENTS("hold, in any order, exactly"),
    ONLY_ELEMENTS("hold only"),
    SEQUENCE("hold the sequence"),
    SUBSEQUENCE("hold, in order,"),
    /** The subject runs with no exception. */
    COMPLETES("complete"),
    /** A matcher that accepts any value. */
    ANYTHING("be anything"),
    /** A relation that the tables do not know. The expected value is a function of its name and arguments. */
    OTHER("satisfy");

    private final String phrase;

    Relation(String phrase) {
        this.phrase = phrase;
    }

    String phrase() {
        return phrase;
    }

    public boolean isExact() {
        return this == EQUAL || this == SAME || this == EQUAL_OR_SAME;
    }

    public boolean isBound() {
        return isUpperBound() || this == GREATER || this == AT_LEAST;
    }

    public boolean isUpperBound() {
        return this == LESS || this == AT_MOST;
    }

    /** The same relation, read from right to left. */
    Relation mirrored() {
        return switch (this) {
            case LESS -> GREATER;
            case AT_MOST -> AT_LEAST;
            case GREATER -> LESS;
            case AT_LEAST -> AT_MOST;
            default -> this;
        };
    }

    /** The bound that holds wherever this one does not. */
    Relation complement() {
        return switch (this) {
            case LESS -> AT_LEAST;
            case AT_MOST -> GREATER;
            case GREATER -> AT_MOST;
            case AT_LEAST -> LESS;
            default -> this;
        };
    }
}
