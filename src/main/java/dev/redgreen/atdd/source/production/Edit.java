package dev.redgreen.atdd.source.production;

/**
 * One change to production code.
 *
 * @param type the simple name of the top-level type that it is in
 * @param what what happened, such as "changes Cart.total"
 * @param bodyKind how much the member does; for one that is restructured or deleted, how much it did
 */
public record Edit(Kind kind, BodyKind bodyKind, String type, String what, Excerpt excerpt) {
    /** What a change can do to behaviour, from least to most. */
    public enum Kind {
        MECHANICAL,
        /** Log or error text: it needs no red, though a red may ask for it. */
        TEXT,
        SCAFFOLD,
        /** A null check that Lombok writes came or went. */
        GENERATED_CHECK,
        /** A rename, move, extraction, inlining or deletion. */
        RESTRUCTURE,
        /** Logic that only declares beans or entity mappings. */
        WIRING,
        /** Code that could not be read changed, and is taken for logic. */
        UNREADABLE,
        LOGIC
    }

    public boolean isLogic() {
        return kind.compareTo(Kind.WIRING) >= 0;
    }

    /** Whether a red may not hold it. Renaming or dropping what was only scaffold does no harm there. */
    public boolean goesBeyondScaffold() {
        return isLogic() || (kind == Kind.RESTRUCTURE && bodyKind == BodyKind.LOGIC);
    }
}
