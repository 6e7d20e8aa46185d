package dev.redgreen.atdd.source.tests.claim;

/** How a subject must stand to an expected value. */
public enum Relation {
    EQUAL("equal"),
    SAME("be the same object as"),
    /** Java's {@code ==}, which is one of the two above, depending on types that are not known here. */
    EQUAL_OR_SAME("be"),
    /** The expected value is a list of the centre, the tolerance, and {@code true} if the limits are left out. */
    CLOSE_TO("be within"),
    /** By {@code compareTo}, for which 1.0 and 1.00 are equal. */
    COMPARES_EQUAL("compare equal to"),
    EQUAL_IGNORING_CASE("equal, ignoring case,"),
    EQUAL_IGNORING_WHITESPACE("equal, ignoring white space,"),
    EQUAL_IGNORING_NEWLINES("equal, ignoring line breaks,"),
    EQUAL_NORMALIZING_WHITESPACE("equal, with white space collapsed,"),
    EQUAL_NORMALIZING_NEWLINES("equal, with any line ending,"),
    LESS("be less than"),
    AT_MOST("be at most"),
    GREATER("be greater than"),
    AT_LEAST("be at least"),
    INSTANCE_OF("be an instance of"),
    ONE_OF("be one of"),
    /** Holds a piece of text. Where the subject's type is not known, it may also hold an element. */
    CONTAINS("contain"),
    CONTAINS_IGNORING_CASE("contain, ignoring case,"),
    CONTAINS_PATTERN("contain a match for"),
    HAS_ELEMENT("contain"),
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

    /** Whether it is equality but for case, white space or scale. */
    public boolean isNearlyEqual() {
        return this == COMPARES_EQUAL || name().matches("EQUAL_(IGNORING|NORMALIZING)_.*");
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
