package dev.redgreen.atdd.init;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that are written into a repository, with the values for their {@code @slots@}, each quoted for where it stands. */
record Templates(Map<String, String> values) {
    private static final Pattern SLOT = Pattern.compile("@(\\w+)@");

    static Templates of(Path root, Path pom, String pluginVersion) {
        String path = root.relativize(pom).toString().replace('\\', '/');
        String project = path.substring(0, path.lastIndexOf('/') + 1);
        String launcher = Stream.of(project + "mvnw", "mvnw")
                .filter(wrapper -> Files.isRegularFile(root.resolve(wrapper)))
                .map(wrapper -> forShell("./" + wrapper))
                .findFirst()
                .orElse("mvn");
        String maven = launcher + (path.equals("pom.xml") ? "" : " -f " + inQuotes(path));
        String reports = project + "target/atdd";
        return new Templates(Map.of("maven", maven, "pom", forShell(path), "version", pluginVersion))
                .withYaml("verify", maven + " -B -ntp verify")
                .withYaml("reports", reports)
                .withYaml("sarif", reports + "/audit.sarif")
                .withYaml("codeQuality", reports + "/gitlab-code-quality.json");
    }

    static String read(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    Templates with(String slot, String value) {
        Map<String, String> more = new HashMap<>(values);
        more.put(slot, value);
        return new Templates(more);
    }

    Templates withYaml(String slot, String value) {
        return with(slot, '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }

    String fill(String name) throws IOException {
        return expand(read(name));
    }

    String expand(String text) {
        return SLOT.matcher(text)
                .replaceAll(slot ->
                        Matcher.quoteReplacement(Objects.requireNonNull(values.get(slot.group(1)), slot.group())));
    }

    private static String forShell(String word) {
        return word.matches("[\\w./-]+") ? word : inQuotes(word);
    }

    private static String inQuotes(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
