package dev.redgreen.atdd.source;

import com.github.javaparser.ast.CompilationUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Java file, scanned into its members. Any text can be scanned. Safe for many threads. */
public final class JavaFile {
    private final String path;
    private final String name;
    private final String text;
    private final MemberScanner.Outline outline;
    private volatile @Nullable Lines lines;
    private volatile @Nullable Set<String> identifiers;

    private JavaFile(String path, String text) {
        this.path = path;
        String fileName = path.substring(path.lastIndexOf('/') + 1);
        this.name = fileName.contains(".") ? fileName.substring(0, fileName.lastIndexOf('.')) : fileName;
        this.text = text;
        this.outline = MemberScanner.scan(this);
    }

    public static JavaFile scan(String path, String text) {
        return new JavaFile(path, text);
    }

    /** The words that may name types, in the order that they first occur in code of any language with Java's comments. */
    public static List<String> capitalisedWords(String text) {
        return Tokens.capitalisedWords(text, 0, text.length());
    }

    public String path() {
        return path;
    }

    /** The file's name with no directory and no extension. */
    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public String packageName() {
        return outline.packageName();
    }

    public List<Import> imports() {
        return outline.imports();
    }

    /** Every declaration outside method bodies, types and nested types included, in order. */
    public List<Member> members() {
        return outline.members();
    }

    public List<Member> types() {
        return outline.types();
    }

    /** The type with this simple name, at any depth. */
    public Optional<Member> type(String name) {
        return types().stream().filter(type -> type.name().equals(name)).findFirst();
    }

    /** Whether its brackets, comments and literals all close. Where they do not, the members are a guess. */
    public boolean isWellFormed() {
        return outline.wellFormed();
    }

    /** Parses the whole file, which is slow, to see whether it is valid Java. */
    public Optional<SyntaxError> syntaxError() {
        return MemberParser.firstError(this);
    }

    /** The whole file's syntax tree, which is slow to make, or nothing where it is not valid Java. */
    public Optional<CompilationUnit> parse() {
        return MemberParser.parse(this);
    }

    /** The words outside comments and literals, keywords too. */
    public Set<String> identifiers() {
        Set<String> known = identifiers;
        if (known == null) {
            known = Tokens.identifiers(text, 0, text.length());
            identifiers = known;
        }
        return known;
    }

    public List<Token> tokens(int from, int to) {
        return Tokens.between(text, from, to);
    }

    public List<Token> comments() {
        return Tokens.comments(text, 0, text.length());
    }

    /** The line, counted from 1, that holds an offset into the text. */
    public int lineAt(int offset) {
        Lines known = lines;
        if (known == null) {
            known = new Lines(text);
            lines = known;
        }
        return known.lineAt(offset);
    }
}
