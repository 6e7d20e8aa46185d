package dev.redgreen.atdd.source.pom;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the files in {@code .mvn} as one version of Maven does. */
final class MavenConfigReader {
    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*\"|'[^']*'|\\S)++");
    private static final String INCLUDES = "${includes}";

    /** The options that matter, as they may be spelt. Maven accepts the start of a long name. */
    private static final Map<String, Pattern> OPTIONS = Map.of(
            "define", withValue("-D|--?def\\w*"),
            "activate-profiles", withValue("-P|--?ac[\\w-]*"),
            "projects", withValue("-pl|--projects"),
            "settings", withValue("-[gpi]?s|--(?:global-|project-|install-)?se\\w*"),
            "fail-never", Pattern.compile("-fn|--?fail-n\\w*"),
            "non-recursive", Pattern.compile("-N|--?non-r\\w*"),
            "also-make", Pattern.compile("-amd?|--?also-make.*"));

    private final Function<String, Optional<String>> files;
    private final MavenVersion version;
    private final Set<String> included = new HashSet<>();
    private final MavenConfig config =
            new MavenConfig(new HashMap<>(), new HashMap<>(), new HashMap<>(), new ArrayList<>());

    MavenConfigReader(Function<String, Optional<String>> files, MavenVersion version) {
        this.files = files;
        this.version = version;
    }

    /** Takes the directories that may hold a {@code .mvn}. Later ones win. */
    MavenConfig read(List<String> directories) {
        for (String directory : directories) {
            String mvn = Poms.resolve(directory, ".mvn") + "/";
            if (version == MavenVersion.V4) {
                properties(mvn + "maven-system.properties", directory, config.system());
                properties(mvn + "maven-user.properties", directory, config.user());
                properties(mvn + "maven.properties", directory, config.user());
                String settings = config.property("maven.project.settings")
                        .map(MavenSetting::text)
                        .orElse(".mvn/settings.xml");
                Optional.of(place(directory, directory, settings))
                        .filter(path -> files.apply(path).isPresent())
                        .ifPresent(config.settingsFiles()::add);
            }
            options(arguments(mvn + "jvm.config", false), directory, config.system());
            options(arguments(mvn + "maven.config", version != MavenVersion.V3_8), directory, config.user());
        }
        return config;
    }

    /** Spaces in quotes do not end a word. */
    static Stream<String> words(String line) {
        return WORD.matcher(line).results().map(MatchResult::group);
    }

    private void properties(String path, String directory, Map<String, MavenSetting> into) {
        if (!included.add(path)) {
            return;
        }
        Map<String, MavenSetting> own =
                MavenSetting.ofProperties(files.apply(path).orElse(""), path, 1);
        MavenSetting includes = own.remove(INCLUDES);
        own.forEach((name, setting) -> into.put(name.replaceFirst("^maven\\.override\\.", ""), setting));
        Stream.ofNullable(includes)
                .flatMap(list -> list.entries().stream())
                .map(other -> place(Poms.directory(path), directory, other.replaceAll("[?\"]", "")))
                .forEach(other -> properties(other, directory, into));
    }

    /** Only the text and the place of each are set. */
    private Deque<MavenSetting> arguments(String path, boolean byLine) {
        Deque<MavenSetting> arguments = new ArrayDeque<>();
        List<String> lines =
                files.apply(path).orElse("").lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).startsWith("#") ? "" : lines.get(i);
            List<String> words = words(line).toList();
            // A line that one version of Maven would refuse is read as the other reads it.
            boolean whole = byLine
                    ? line.matches("\"?(-D|--define=|[^-\"]).*")
                    : words.size() > 1
                            && words.get(0).matches("-D.+")
                            && !words.get(1).startsWith("-");
            for (String argument : whole ? List.of(line) : words) {
                arguments.add(new MavenSetting("", argument.replaceAll("[\"']", ""), path, i + 1));
            }
        }
        return arguments;
    }

    private void options(Deque<MavenSetting> arguments, String directory, Map<String, MavenSetting> properties) {
        while (!arguments.isEmpty()) {
            MavenSetting argument = arguments.pop();
            OPTIONS.forEach((name, spelling) -> {
                Matcher option = spelling.matcher(argument.text());
                if (!option.matches()) {
                    return;
                }
                String own = option.groupCount() == 0 ? "true" : option.group(1);
                String value =
                        own.isEmpty() && !arguments.isEmpty() ? arguments.pop().text() : own;
                switch (name) {
                    case "define" -> {
                        // Further options on the line are part of the value to a newer Maven, and define nothing.
                        MavenSetting property = argument.asProperty(value.replaceFirst("(=.*?)\\s+-[^,]*$", "$1"));
                        properties.put(property.name(), property);
                    }
                    case "settings" -> config.settingsFiles().add(place(directory, directory, value));
                    default ->
                        config.options()
                                .merge(
                                        name,
                                        new MavenSetting("--" + name, value, argument.path(), argument.line()),
                                        (first, next) -> first.withText(first.text() + "," + next.text()));
                }
            });
        }
    }

    /** A path that starts with a reference starts in {@code .mvn} or in the directory that holds it. */
    private static String place(String from, String directory, String path) {
        String rest = path.replace("${maven.project.conf}", "${root}/.mvn");
        return Poms.resolve(rest.startsWith("${") ? directory : from, rest.replaceFirst("^\\$\\{[^}]*}", ""));
    }

    private static Pattern withValue(String spellings) {
        return Pattern.compile("(?:" + spellings + ")[\\s=]*(.*)");
    }
}
