package dev.redgreen.atdd.source;

import dev.redgreen.atdd.history.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A setting, known by the words of its key, so that {@code pay.skip-fraud} and {@code PAY_SKIP_FRAUD} are one. */
public record Setting(String key) {
    private static final Pattern SETTINGS_FILE = Pattern.compile(".*\\.(?:properties|ya?ml|conf)");
    private static final Pattern YAML_ENTRY = Pattern.compile("( *)([\\w.-]+):(.*)");

    /** In lower case. */
    public List<String> words() {
        return Stream.of(key.split("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+"))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /**
     * The first word of each value that the files of some roles give it. Among resources only settings files count, and
     * Spring's {@code application-test} is a test resource wherever it lies.
     */
    public Stream<String> valuesIn(Snapshot snapshot, Layout layout, List<Role> roles) {
        Pattern entry = Pattern.compile(
                "(?i)(?:-D|(?<![\\w-]))" + String.join("[-._]?", words()) + "[\"']?\\s*[=:>,] *[\"']?(\\w*)");
        return snapshot.files().stream()
                .filter(file -> {
                    Role role = file.name().startsWith("application-test.")
                            ? Role.TEST_RESOURCE
                            : layout.roleOf(file.path());
                    boolean resource = role == Role.TEST_RESOURCE || role == Role.PRODUCTION_RESOURCE;
                    return roles.contains(role)
                            && (!resource || SETTINGS_FILE.matcher(file.name()).matches());
                })
                .map(file -> withFullKeys(file.name(), snapshot.text(file).orElse("")))
                .flatMap(text -> entry.matcher(text).results())
                .map(match -> match.group(1));
    }

    /** Turns YAML into one line for each key. A parser would refuse the files that Maven filters. */
    private static String withFullKeys(String fileName, String text) {
        if (!fileName.endsWith(".yml") && !fileName.endsWith(".yaml")) {
            return text;
        }
        NavigableMap<Integer, String> keyByIndent = new TreeMap<>();
        StringBuilder flat = new StringBuilder();
        text.lines().map(YAML_ENTRY::matcher).filter(Matcher::matches).forEach(entry -> {
            keyByIndent.tailMap(entry.group(1).length(), true).clear();
            keyByIndent.put(entry.group(1).length(), entry.group(2));
            flat.append(String.join(".", keyByIndent.values()) + ":" + entry.group(3) + "\n");
        });
        return flat.toString();
    }
}
