package dev.redgreen.atdd.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesRule;
import org.eclipse.jgit.diff.RawText;

/** What a commit's {@code .gitattributes} files have git do to a file when it checks it out, on every machine alike. */
public final class CheckoutAttributes {
    private static final String NAME = ".gitattributes";
    private static final Attribute NO_TEXT = new Attribute("text", Attribute.State.UNSET);

    /**
     * How one file's content changes on its way to the disk.
     *
     * @param onlyIfText whether git looks at the content first, and leaves it alone if it is binary or has a CR
     * @param encoding the {@code working-tree-encoding}, or empty
     */
    public record Conversion(boolean crlf, boolean onlyIfText, String encoding) {
        public static final Conversion NONE = new Conversion(false, false, "");

        public byte[] apply(byte[] stored) {
            String text = new String(stored, ISO_8859_1);
            boolean untouched = !crlf || (onlyIfText && (RawText.isBinary(stored) || text.contains("\r")));
            byte[] ended =
                    untouched ? stored : text.replaceAll("(?<!\r)\n", "\r\n").getBytes(ISO_8859_1);
            String charset = encoding.replaceFirst("(?i)-BOM$", "");
            if (!charset.matches("\\w[\\w-]*") || !Charset.isSupported(charset)) {
                return ended;
            }
            return ((charset.equals(encoding) ? "" : "\uFEFF") + new String(ended, UTF_8))
                    .getBytes(Charset.forName(charset));
        }
    }

    /** By folder, with a closing slash. A folder sorts before those in it, whose rules beat its own. */
    private final SortedMap<String, List<AttributesRule>> rules = new TreeMap<>();

    /** The rules in these files of a commit. */
    public CheckoutAttributes(History history, List<TreeEntry> entries) {
        for (TreeEntry entry : entries) {
            String path = entry.file().path();
            if (path.equals(NAME) || path.endsWith("/" + NAME)) {
                rules.put(path.substring(0, path.length() - NAME.length()), read(history, entry.file()));
            }
        }
    }

    public Conversion of(String path) {
        Map<String, Attribute> found = new HashMap<>();
        rules.forEach((folder, own) -> own.stream()
                .filter(rule -> path.startsWith(folder) && rule.isMatch(path.substring(folder.length()), false))
                .flatMap(rule -> rule.getAttributes().stream())
                .map(attribute -> attribute.toString().equals("binary") ? NO_TEXT : attribute)
                .forEach(attribute -> found.put(attribute.getKey(), attribute)));
        boolean crlf = value(found, "eol").equals("crlf") && !NO_TEXT.equals(found.get("text"));
        return new Conversion(crlf, crlf && value(found, "text").equals("auto"), value(found, "working-tree-encoding"));
    }

    private static String value(Map<String, Attribute> found, String key) {
        return Optional.ofNullable(found.get(key)).map(Attribute::getValue).orElse("");
    }

    private static List<AttributesRule> read(History history, FileVersion file) {
        try {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            history.copy(file, content);
            AttributesNode node = new AttributesNode();
            node.parse(new ByteArrayInputStream(content.toByteArray()));
            return node.getRules();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
