package dev.redgreen.atdd.history;

/**
 * A commit that has not been made yet.
 *
 * @param amends whether it is to replace the last commit
 * @param message as git hands it to a hook, or empty
 */
public record Uncommitted(Scope scope, boolean amends, String message) {
    static final String ID = "0".repeat(40);

    /** What goes into it. */
    public enum Scope {
        INDEX,
        WORK_TREE
    }

    public static boolean is(Commit commit) {
        return commit.id().equals(ID);
    }

    /** The message as git will store it, or a stand-in where there is none. */
    String message(CommentRules comments) {
        String clean = comments.clean(message);
        return !clean.isEmpty() ? clean : scope == Scope.INDEX ? "staged change" : "uncommitted change";
    }
}
