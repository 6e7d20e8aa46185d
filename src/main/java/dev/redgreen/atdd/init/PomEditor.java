package dev.redgreen.atdd.init;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.List;
import java.util.stream.Collectors;

/** Edits a POM as text, so that every byte it does not add stays as it was. What it adds follows the POM's indentation. */
final class PomEditor {
    private final String newline;
    private final String indent;
    private String text;

    PomEditor(String text) {
        this.text = text;
        this.newline = text.contains("\r\n") ? "\r\n" : "\n";
        this.indent = root().children().stream()
                .map(this::margin)
                .filter(margin -> !margin.isEmpty())
                .findFirst()
                .orElse("  ");
    }

    String text() {
        return text;
    }

    XmlElement root() {
        return XmlElement.parse(text)
                .orElseThrow(() -> new CannotRunException(
                        "The POM cannot be edited as text. Save it as UTF-8, or add the plugin by hand."));
    }

    /** Adds XML at the end of the element at a path from the root, and makes the part of that path that is missing. */
    void append(List<String> path, String xml) {
        if (path.isEmpty()) {
            append(root(), xml);
            return;
        }
        String last = path.get(path.size() - 1);
        root().child(path.toArray(String[]::new))
                .ifPresentOrElse(
                        parent -> append(parent, xml),
                        () -> append(
                                path.subList(0, path.size() - 1),
                                "<" + last + ">\n" + xml.indent(2) + "</" + last + ">"));
    }

    /** Takes XML that is indented by two spaces a level. */
    void append(XmlElement parent, String xml) {
        String outer = margin(parent);
        String inner = parent.children().stream()
                .map(this::margin)
                .filter(margin -> margin.length() > outer.length())
                .findFirst()
                .orElse(outer + indent);
        String lines = xml.lines()
                .map(line -> newline
                        + inner
                        + indent.repeat((line.length() - line.stripLeading().length()) / 2)
                        + line.strip())
                .collect(Collectors.joining());
        if (parent.closingTag() == parent.end()) {
            replace(
                    parent.end() - "/>".length(),
                    parent.end(),
                    ">" + lines + newline + outer + "</" + parent.name() + ">");
            return;
        }
        int contentEnd = text.substring(0, parent.closingTag()).stripTrailing().length();
        boolean closesOnItsOwnLine =
                text.substring(contentEnd, parent.closingTag()).contains("\n");
        replace(contentEnd, contentEnd, lines + (closesOnItsOwnLine ? "" : newline + outer));
    }

    /** Gives an element a child with this text, in place of any that it has. */
    void set(XmlElement parent, String name, String value) {
        String xml = "<" + name + ">" + value + "</" + name + ">";
        parent.child(name).ifPresentOrElse(old -> replace(old.start(), old.end(), xml), () -> append(parent, xml));
    }

    void setText(XmlElement element, String value) {
        replace(element.start(), element.end(), "<" + element.name() + ">" + value + "</" + element.name() + ">");
    }

    private void replace(int start, int end, String replacement) {
        text = text.substring(0, start) + replacement + text.substring(end);
    }

    /** The indentation of the line on which an element starts. */
    private String margin(XmlElement element) {
        String line = text.substring(text.lastIndexOf('\n', element.start()) + 1, element.start());
        return line.substring(0, line.length() - line.stripLeading().length());
    }
}
