package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value and where it is written. A list is joined with commas. Moving a setting leaves it equal. */
public record Setting(String name, String text, String path, int line) {
    static Setting of(XmlElement element) {
        String text = element.children().isEmpty()
                ? element.text()
                : element.children().stream().map(XmlElement::text).collect(Collectors.joining(","));
        return new Setting(element.name(), text, element.path(), element.line());
    }

    boolean isOn() {
        return text.equalsIgnoreCase("true");
    }

    /** The entries of a list. Maven hands a plugin nothing for an entry that is only an unknown property. */
    List<String> entries() {
        return Stream.of(text.split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty() && !(entry.startsWith("${") && entry.endsWith("}")))
                .toList();
    }

    Setting withText(String other) {
        return new Setting(name, other, path, line);
    }

    Exclusion excludes(String effect) {
        return new Exclusion(name + " = " + String.join(", ", entries()), effect, path, line);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Setting setting && name.equals(setting.name) && text.equals(setting.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
