package dev.redgreen.atdd.source.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** One pass over an XML text. It checks only that tags pair up, and reads no DTD and no external entity. */
final class XmlScanner {
    private static final String CDATA = "<![CDATA[";

    private final String xml;
    private final String path;
    private final Deque<Open> open = new ArrayDeque<>();
    private int line = 1;
    private int nextBreak;

    private record Open(
            String name, String attributes, int line, int start, StringBuilder text, List<XmlElement> children) {
        XmlElement close(String path, int closingTag, int end) {
            return new XmlElement(
                    name,
                    attributes,
                    text.toString().strip(),
                    List.copyOf(children),
                    path,
                    line,
                    start,
                    closingTag,
                    end);
        }
    }

    XmlScanner(String xml, String path) {
        this.path = path;
        this.xml = xml;
        this.nextBreak = xml.indexOf('\n');
    }

    Optional<XmlElement> root() {
        Open document = opening("", "", 0);
        open.push(document);
        int position = 0;
        for (int start = xml.indexOf('<'); start >= 0; start = xml.indexOf('<', position)) {
            open.element().text().append(unescape(xml.substring(position, start)));
            position = markup(start);
            if (position < 0) {
                return Optional.empty();
            }
        }
        return open.size() == 1 ? document.children().stream().findFirst() : Optional.empty();
    }

    /** Takes in the markup at an offset, and gives the offset past it, or -1 where it is left open or does not pair up. */
    private int markup(int start) {
        if (xml.startsWith("<!--", start)) {
            return past("-->", start + "<!--".length());
        }
        if (xml.startsWith(CDATA, start)) {
            int end = past("]]>", start);
            open.element().text().append(end < 0 ? "" : xml.substring(start + CDATA.length(), end - "]]>".length()));
            return end;
        }
        return xml.startsWith("<?", start) || xml.startsWith("<!", start) ? past(">", start) : tag(start);
    }

    private int past(String closing, int from) {
        int found = xml.indexOf(closing, from);
        return found < 0 ? -1 : found + closing.length();
    }

    private int tag(int start) {
        boolean closes = xml.startsWith("</", start);
        int nameStart = start + (closes ? 2 : 1);
        int nameEnd = nameStart;
        while (nameEnd < xml.length() && xml.charAt(nameEnd) > ' ' && !endsAName(xml.charAt(nameEnd))) {
            nameEnd++;
        }
        int end = endOfTag(nameEnd);
        String name = xml.substring(nameStart, nameEnd);
        if (end < 0 || name.isEmpty() || (closes && !open.element().name().equals(name))) {
            return -1;
        }
        String attributes = xml.substring(nameEnd, end - 1);
        if (closes) {
            XmlElement closed = open.pop().close(path, start, end);
            open.element().children().add(closed);
        } else if (attributes.endsWith("/")) {
            open.element().children().add(opening(name, attributes, start).close(path, end, end));
        } else {
            open.push(opening(name, attributes, start));
        }
        return end;
    }

    /** An attribute's value may hold angle brackets. */
    private int endOfTag(int from) {
        int at = from;
        while (at >= 0 && at < xml.length() && xml.charAt(at) != '<') {
            char next = xml.charAt(at);
            if (next == '>') {
                return at + 1;
            }
            at = next == '"' || next == '\'' ? past(String.valueOf(next), at + 1) : at + 1;
        }
        return -1;
    }

    private Open opening(String name, String attributes, int start) {
        for (; nextBreak >= 0 && nextBreak < start; nextBreak = xml.indexOf('\n', nextBreak + 1)) {
            line++;
        }
        return new Open(name, attributes, line, start, new StringBuilder(), new ArrayList<>());
    }

    private static String unescape(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }

    private static boolean endsAName(char next) {
        return next == '/' || next == '<' || next == '>';
    }
}
