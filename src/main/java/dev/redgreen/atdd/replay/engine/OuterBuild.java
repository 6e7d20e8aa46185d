package dev.redgreen.atdd.replay.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the builds that replay starts inherit from the build that started it.
 *
 * @param profiles as given on the command line, a deactivated one with its {@code !}
 * @param properties the command line's; those that would choose or skip tests are dropped
 * @param failsafe whether it binds Failsafe, which a parent outside the repository may do
 */
public record OuterBuild(
        Path mavenHome,
        String mavenVersion,
        Path localRepository,
        @Nullable Path userSettings,
        @Nullable Path globalSettings,
        @Nullable Path toolchains,
        boolean offline,
        List<String> profiles,
        Map<String, String> properties,
        boolean failsafe) {

    private static final Pattern DROPPED = Pattern.compile("skip(Tests|ITs)|(it\\.)?test|maven\\.(test|main)\\.skip.*"
            + "|groups|excludedGroups|dependenciesToScan|cucumber\\.(filter\\..*|features)"
            + "|(surefire|failsafe)\\.(skip|failIfNo|rerun|include|exclude(?!dEnv)|suiteXmlFiles).*"
            + "|atdd\\.(?!(style|specs|excludes|package|tags)$).*"
            + "|maven\\.repo\\.local|style\\.color|session\\..*|org\\.slf4j\\..*");

    private static final Pattern JVM_PROPERTY = Pattern.compile("(?<!\\S)-D([^=\\s]+)\\S*");

    public OuterBuild {
        properties = new TreeMap<>(properties);
        properties.keySet().removeIf(DROPPED.asMatchPredicate());
    }

    /** JVM options, such as those of {@code MAVEN_OPTS}, less the properties that are dropped. */
    static String withoutDropped(String options) {
        return JVM_PROPERTY
                .matcher(options)
                .replaceAll(option -> DROPPED.matcher(option.group(1)).matches() ? "" : "$0");
    }

    /** All in it that can change what a test does. Paths are left out, since they differ between CI runners. */
    public String fingerprint() {
        return String.join(
                " ",
                mavenVersion,
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                profiles.toString(),
                properties.toString());
    }
}
