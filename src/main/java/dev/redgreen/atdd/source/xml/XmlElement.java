package dev.redgreen.atdd.source.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element and where it stands. The JDK's parsers report no dependable offsets, hence a scanner of its own.
 *
 * @param attributes as written in the opening tag
 * @param text its own text, stripped, without comments
 * @param path the file that it is in
 * @param start the offset of its opening tag
 * @param closingTag the offset of its closing tag, or {@code end} if it is written as {@code <empty/>}
 * @param end the offset just past it
 */
public record XmlElement(
        String name,
        String attributes,
        String text,
        List<XmlElement> children,
        String path,
        int line,
        int start,
        int closingTag,
        int end) {

    /** The root element, or nothing where the tags do not pair up. */
    public static Optional<XmlElement> parse(String xml) {
        return parse(xml, "");
    }

    public static Optional<XmlElement> parse(String xml, String path) {
        return new XmlScanner(xml, path).root();
    }

    public XmlElement withChildren(List<XmlElement> others) {
        return new XmlElement(name, attributes, text, others, path, line, start, closingTag, end);
    }

    public boolean isEmpty() {
        return text.isEmpty() && children.isEmpty();
    }

    /** The first element at this path of names. */
    public Optional<XmlElement> child(String... names) {
        return all(names).findFirst();
    }

    /** Every element at this path of names. */
    public Stream<XmlElement> all(String... names) {
        List<XmlElement> found = new ArrayList<>();
        collect(names, 0, found);
        return found.stream();
    }

    /** The text at this path of names, or empty. */
    public String textOf(String... names) {
        return child(names).map(XmlElement::text).orElse("");
    }

    private void collect(String[] names, int depth, List<XmlElement> found) {
        if (depth == names.length) {
            found.add(this);
            return;
        }
        for (XmlElement child : children) {
            if (child.name.equals(names[depth])) {
                child.collect(names, depth + 1, found);
            }
        }
    }
}
