package dev.redgreen.atdd.replay.engine;

/** The warm engine cannot run these files. The message says why, in a sentence. */
public final class NotWarmException extends Exception {
    private static final long serialVersionUID = 1;

    NotWarmException(String reason) {
        super(reason);
    }

    /** @param obstacle worded to follow "the build" */
    static NotWarmException build(String obstacle) {
        return new NotWarmException("The build " + obstacle + ".");
    }
}
