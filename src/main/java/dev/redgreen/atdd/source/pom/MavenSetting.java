package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value and where it is written. A list is joined with commas. Moving a setting leaves it equal. */
public record MavenSetting(String name, String text, String path, int line) {
    static MavenSetting of(XmlElement element) {
        String text = element.children().isEmpty()
                ? element.text()
                : element.children().stream().map(XmlElement::text).collect(Collectors.joining(","));
        return new MavenSetting(element.name(), text, element.path(), element.line());
    }

    /** The entries of a file of properties, or of such a text that starts on some line of a POM. */
    static Map<String, MavenSetting> ofProperties(String text, String path, int firstLine) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException malformed) {
            // Whatever reads the file in the build fails too.
            properties.clear();
        }
        Map<String, MavenSetting> found = new HashMap<>();
        for (String name : properties.stringPropertyNames()) {
            int line = firstLine
                    + (int) text.substring(0, Math.max(0, text.lastIndexOf(name)))
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            found.put(name, new MavenSetting(name, properties.getProperty(name).strip(), path, line));
        }
        return found;
    }

    /** The property that {@code name=value} defines in this place. */
    MavenSetting asProperty(String definition) {
        String[] parts = definition.split("=", 2);
        return new MavenSetting(parts[0].strip(), parts.length == 1 ? "true" : parts[1].strip(), path, line);
    }

    public boolean isOn() {
        return text.equalsIgnoreCase("true");
    }

    /** The entries of a list. Maven hands a plugin nothing for an entry that is only an unknown property. */
    List<String> entries() {
        return Stream.of(text.split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty() && !(entry.startsWith("${") && entry.endsWith("}")))
                .toList();
    }

    MavenSetting named(String other) {
        return new MavenSetting(other, text, path, line);
    }

    MavenSetting withText(String other) {
        return new MavenSetting(name, other, path, line);
    }

    Exclusion excludes(String effect) {
        return new Exclusion(text.isEmpty() ? name : name + " = " + String.join(", ", entries()), effect, path, line);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MavenSetting setting && name.equals(setting.name) && text.equals(setting.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
