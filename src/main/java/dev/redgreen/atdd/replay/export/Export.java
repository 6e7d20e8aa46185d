package dev.redgreen.atdd.replay.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.history.CheckoutAttributes;
import dev.redgreen.atdd.history.CheckoutAttributes.Conversion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.TreeEntry;
import dev.redgreen.atdd.history.TreeEntry.Kind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every file of a {@link Tree}, by its path from the repository's root. Content is read only when asked for. */
public final class Export {
    /** Equal entries are equal files. */
    record Entry(Kind kind, Tree.Edit content, Conversion conversion) {
        String id() {
            return kind + " " + (conversion.equals(Conversion.NONE) ? "" : conversion + " ")
                    + (content instanceof Tree.Restored restored
                            ? restored.file().id()
                            : content.toString());
        }
    }

    private static final String POM = "pom.xml";

    private final History history;
    private final NavigableMap<String, Entry> entries = new TreeMap<>();

    public Export(History history, Tree tree) {
        this.history = history;
        List<TreeEntry> committed = history.entries(tree.commit());
        CheckoutAttributes attributes = new CheckoutAttributes(history, committed);
        for (TreeEntry entry : committed) {
            String path = entry.file().path();
            Conversion conversion = entry.kind() == Kind.LINK ? Conversion.NONE : attributes.of(path);
            entries.put(path, new Entry(entry.kind(), new Tree.Restored(entry.file()), conversion));
        }
        tree.edits().forEach((path, edit) -> apply(path, edit, attributes.of(path)));
        // Committed classes and test reports would pass for the results of the run. A sample project's are fixtures.
        for (String pom : poms()) {
            if (!("/" + pom).contains("/src/test/")) {
                under(pom.substring(0, pom.length() - POM.length()) + "target/").clear();
            }
        }
    }

    private Export(Export other) {
        this.history = other.history;
        entries.putAll(other.entries);
    }

    /**
     * These files and more, such as what a build would make of them.
     *
     * @param copies for a new path, the path of the file that it is a copy of
     */
    public Export with(Map<String, Tree.Edit> edits, Map<String, String> copies) {
        Export more = new Export(this);
        edits.forEach((path, edit) -> more.apply(path, edit, Conversion.NONE));
        copies.forEach((copy, original) -> more.entries.put(copy, entry(original)));
        return more;
    }

    /** The paths at which the two hold different files, or only one holds any. */
    public List<String> differences(Export other) {
        return Stream.concat(entries.keySet().stream(), other.entries.keySet().stream())
                .filter(path -> !Objects.equals(entries.get(path), other.entries.get(path)))
                .distinct()
                .toList();
    }

    public boolean isLink(String path) {
        return entry(path).kind() == Kind.LINK;
    }

    public Set<String> paths() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    public List<String> poms() {
        return entries.keySet().stream()
                .filter(path -> path.equals(POM) || path.endsWith("/" + POM))
                .toList();
    }

    /** The paths that start with a directory's path and its closing slash. */
    public List<String> pathsUnder(String prefix) {
        return List.copyOf(under(prefix).keySet());
    }

    /** Equal for equal content, whatever commit it came from. */
    public String digest(Collection<String> paths) {
        return Digest.of(
                paths.stream().flatMap(path -> Stream.of(path, entry(path).id())));
    }

    public String text(String path) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        copy(path, content);
        return content.toString(UTF_8);
    }

    Entry entry(String path) {
        return Objects.requireNonNull(entries.get(path), path);
    }

    void copy(String path, OutputStream out) throws IOException {
        Entry entry = entry(path);
        if (entry.conversion().equals(Conversion.NONE)) {
            copy(entry.content(), out);
        } else {
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            copy(entry.content(), stored);
            out.write(entry.conversion().apply(stored.toByteArray()));
        }
    }

    private void copy(Tree.Edit content, OutputStream out) throws IOException {
        if (content instanceof Tree.Restored restored) {
            history.copy(restored.file(), out);
        } else if (content instanceof Tree.Rewritten rewritten) {
            out.write(rewritten.text().getBytes(rewritten.charset()));
        } else if (content instanceof Tree.Copied copied) {
            Files.copy(copied.file(), out);
        }
    }

    private void apply(String path, Tree.Edit edit, Conversion conversion) {
        Entry replaced = entries.remove(path);
        if (!(edit instanceof Tree.Removed)) {
            boolean executable = replaced != null && replaced.kind() == Kind.EXECUTABLE;
            entries.put(path, new Entry(executable ? Kind.EXECUTABLE : Kind.FILE, edit, conversion));
        }
    }

    private SortedMap<String, Entry> under(String prefix) {
        return entries.subMap(prefix, prefix + Character.MAX_VALUE);
    }
}
