package dev.redgreen.atdd.source;

import com.github.javaparser.ast.body.BodyDeclaration;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.LruCache;
import dev.redgreen.atdd.history.Snapshot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Java files of a history, scanned once and kept while memory allows. Safe for many threads. */
public final class JavaFiles {
    /** The Unicode escape of a line break or of printable ASCII. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\u+00(0[aAdD]|[2-7]\\p{XDigit})");

    /** A tree takes over a hundred bytes for each character, and keeping more costs the collector what it saves the parser. */
    private static final int MOST_CHARACTERS_IN_TREES = 60_000;

    private final ScanCache cache = new ScanCache();
    private final LruCache<String, Parsed> trees = new LruCache<>(MOST_CHARACTERS_IN_TREES, Parsed::length);

    private record Parsed(BodyDeclaration<?> tree, int length) {}

    /** The scanned file, or nothing where it is not Java, is binary or is too large to read. */
    public Optional<JavaFile> read(Snapshot snapshot, @Nullable FileVersion version) {
        if (version == null || !version.path().endsWith(".java")) {
            return Optional.empty();
        }
        JavaFile known = cache.get(version);
        return known != null
                ? Optional.of(known)
                : snapshot.text(version)
                        .map(text -> cache.keep(version, JavaFile.scan(version.path(), unescaped(text))));
    }

    /** The text of any file, which need not be read again where it was scanned. */
    public Optional<String> text(Snapshot snapshot, FileVersion version) {
        JavaFile known = cache.get(version);
        return known != null
                ? Optional.of(known.text())
                : snapshot.text(version).map(text -> version.path().endsWith(".java") ? unescaped(text) : text);
    }

    public Optional<JavaFile> read(Snapshot snapshot, String path) {
        return snapshot.file(path).flatMap(version -> read(snapshot, version));
    }

    /** As {@link Member#parse()}, but a member that is as it was in another version shares its tree. Do not change that. */
    public Optional<BodyDeclaration<?>> parse(Member member) {
        Member owner = member.owner();
        String key = (owner == null ? "" : owner.keyword()) + " " + member.kind() + " " + member.text();
        Parsed known = trees.get(key);
        if (known != null) {
            return Optional.of(known.tree());
        }
        Optional<BodyDeclaration<?>> tree = member.parse();
        tree.ifPresent(parsed -> trees.put(key, new Parsed(parsed, key.length())));
        return tree;
    }

    /** The type that a simple name means in a file, by Java's rules, if its source is in the snapshot. */
    public Optional<Member> resolve(Snapshot snapshot, JavaFile from, String simpleName) {
        Optional<Member> own = from.type(simpleName);
        if (own.isPresent()) {
            return own;
        }
        for (Import declaration : from.imports()) {
            if (declaration.simpleName().equals(simpleName)) {
                return find(snapshot, from, declaration.name());
            }
        }
        Stream<String> scopes = Stream.concat(
                Stream.of(from.packageName()),
                from.imports().stream().filter(Import::isWildcard).map(Import::qualifier));
        return scopes.flatMap(
                        scope -> find(snapshot, from, scope.isEmpty() ? simpleName : scope + "." + simpleName).stream())
                .findFirst();
    }

    /** The type with a name such as {@code shop.Cart.Line}. Of several modules' types, the one nearest to a file wins. */
    public Optional<Member> find(Snapshot snapshot, JavaFile near, String qualifiedName) {
        List<String> parts = List.of(qualifiedName.split("\\.", -1));
        int top = 0;
        while (top < parts.size() - 1 && !startsInUpperCase(parts.get(top))) {
            top++;
        }
        String packageName = String.join(".", parts.subList(0, top));
        return snapshot.filesNamed(parts.get(top) + ".java").stream()
                .sorted(Comparator.comparingInt(version -> -sharedPrefix(version.path(), near.path())))
                .flatMap(version -> read(snapshot, version).stream())
                .filter(file -> file.packageName().equals(packageName))
                .flatMap(file -> file.type(parts.get(parts.size() - 1)).stream())
                .findFirst();
    }

    /**
     * The text as javac reads it, where an escape can end a comment or spell a keyword (JLS 3.3). An escaped line feed
     * becomes a carriage return, which ends a comment too and leaves the line numbers as they are.
     */
    private static String unescaped(String text) {
        Matcher escape = ESCAPE.matcher(text);
        StringBuilder plain = new StringBuilder();
        int copied = 0;
        for (int at = text.indexOf("\\u"); at >= 0; at = text.indexOf("\\u", at + 1)) {
            if (!followsABackslash(text, at) && escape.region(at, text.length()).lookingAt()) {
                char character = (char) Integer.parseInt(escape.group(1), 16);
                plain.append(text, copied, at).append(character == '\n' ? '\r' : character);
                copied = escape.end();
            }
        }
        return copied == 0 ? text : plain.append(text, copied, text.length()).toString();
    }

    /** Backslashes pair up, and the second of a pair starts no escape. */
    private static boolean followsABackslash(String text, int offset) {
        int start = offset;
        while (start > 0 && text.charAt(start - 1) == '\\') {
            start--;
        }
        return (offset - start) % 2 == 1;
    }

    private static boolean startsInUpperCase(String word) {
        return !word.isEmpty() && Character.isUpperCase(word.charAt(0));
    }

    private static int sharedPrefix(String a, String b) {
        int length = 0;
        while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
            length++;
        }
        return length;
    }
}
