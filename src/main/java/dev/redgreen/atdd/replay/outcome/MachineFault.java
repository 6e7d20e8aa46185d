package dev.redgreen.atdd.replay.outcome;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a failure that the machine caused from one that the code did. The first proves nothing, and is never cached. */
final class MachineFault {
    private static final Pattern EXHAUSTED = Pattern.compile("No space left on device|not enough space on the disk"
            + "|Disk quota exceeded|Too many open files|unable to create (new )?native thread");

    /** javac's own words, which come before a reason in the system's language. */
    private static final Pattern CANNOT_WRITE = Pattern.compile("^error (while )?writing|could not create parent");

    private static final Pattern NO_DOCKER = Pattern.compile("Could not find a valid Docker environment"
            + "|Previous attempts to find a Docker environment failed|Docker(NotRunning|ProcessStart)Exception");

    private static final Pattern NO_SERVER = Pattern.compile(
            "(?m)^(?:Caused by: )?(.*(?:\\b(?:Connect|UnknownHost|NoRouteToHost)Exception\\b|Connection (?:to \\S+ )?refused).*)");

    static final String NEEDS_DOCKER = "It needs Docker, which is not running here.";

    private MachineFault() {}

    /** Testcontainers, and tests that ask for themselves, name Docker when they skip for want of it. */
    static boolean causedTheSkip(String reason) {
        return reason.toLowerCase(Locale.ROOT).contains("docker");
    }

    static boolean stoppedTheCompiler(String message) {
        return CANNOT_WRITE.matcher(message).find()
                || EXHAUSTED.matcher(message).find();
    }

    /**
     * What the machine lacks, if that is why a test threw this.
     *
     * @param inSetUp whether it came before the test's body, where a refused connection may be just what a red shows
     */
    static Optional<String> behind(String thrown, boolean inSetUp) {
        Matcher exhausted = EXHAUSTED.matcher(thrown);
        Matcher noServer = NO_SERVER.matcher(thrown);
        if (NO_DOCKER.matcher(thrown).find()) {
            return Optional.of(NEEDS_DOCKER);
        }
        if (exhausted.find()) {
            return Optional.of("The machine is out of room: " + exhausted.group() + ".");
        }
        return inSetUp && noServer.find()
                ? Optional.of("It needs a service that is not there: " + noServer.group(1))
                : Optional.empty();
    }
}
