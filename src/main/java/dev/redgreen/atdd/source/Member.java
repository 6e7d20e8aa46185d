package dev.redgreen.atdd.source;

import com.github.javaparser.ast.body.BodyDeclaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One declaration in a Java file: a type, or something that a type holds. Offsets are into the file's text. */
public final class Member {
    public enum Kind {
        TYPE,
        METHOD,
        CONSTRUCTOR,
        FIELD,
        INITIALIZER,
        ENUM_CONSTANT
    }

    private final JavaFile file;
    private final @Nullable Member owner;
    private final Declaration declared;
    private final int index;
    private final int leadStart;
    private final List<Member> children;
    private @Nullable String key;
    private @Nullable String className;

    private volatile @Nullable Map<String, List<Member>> childrenByName;

    Member(JavaFile file, @Nullable Member owner, Declaration declared, int index, int leadStart) {
        this.file = file;
        this.index = index;
        this.leadStart = leadStart;
        this.owner = owner;
        this.declared = declared;
        this.children = declared.kind == Kind.TYPE ? new ArrayList<>() : List.of();
        if (owner != null) {
            owner.children.add(this);
        }
    }

    public JavaFile file() {
        return file;
    }

    /** Its place among the members of its file. */
    public int index() {
        return index;
    }

    public Kind kind() {
        return declared.kind;
    }

    public boolean isType() {
        return declared.kind == Kind.TYPE;
    }

    /** Whether it is a method or a constructor. */
    public boolean isCallable() {
        return declared.kind == Kind.METHOD || declared.kind == Kind.CONSTRUCTOR;
    }

    /** Its simple name: the first of a field's several, and empty for an initializer. */
    public String name() {
        return declared.name;
    }

    /** For a type: {@code class}, {@code interface}, {@code enum}, {@code record} or {@code @interface}. */
    public String keyword() {
        return declared.keyword;
    }

    /** The type that holds it, or null at the top level. */
    public @Nullable Member owner() {
        return owner;
    }

    /** What a type holds directly under a name, in order. */
    public List<Member> children(String name) {
        Map<String, List<Member>> known = childrenByName;
        if (known == null) {
            known = children.stream().collect(Collectors.groupingBy(Member::name, Collectors.toUnmodifiableList()));
            childrenByName = known;
        }
        return known.getOrDefault(name, List.of());
    }

    /** What a type holds directly, in order. */
    public List<Member> children() {
        return Collections.unmodifiableList(children);
    }

    /** The simple name of this type, or of the type that holds this member. */
    public String typeName() {
        return isType() ? name() : owner == null ? file.name() : owner.name();
    }

    /** The binary name of this type or of the type that holds this member, as in {@code shop.Cart$Line}. */
    public String className() {
        if (owner != null && !isType()) {
            return owner.className();
        }
        if (className == null) {
            String prefix = owner != null
                    ? owner.className() + "$"
                    : file.packageName().isEmpty() ? "" : file.packageName() + ".";
            className = prefix + typeName();
        }
        return className;
    }

    /** What tells it from the others in its file, as in {@code Cart.Line#add(Item,int)}. Initializers share one. */
    public String key() {
        if (key == null) {
            String prefix = owner == null ? "" : owner.key() + (isType() ? "." : "#");
            key = prefix + name() + (isCallable() ? "(" + String.join(",", parameterTypes()) + ")" : "");
        }
        return key;
    }

    public boolean has(String modifier) {
        return declared.modifiers.contains(modifier);
    }

    /** The simple names of its annotations. */
    public List<String> annotations() {
        return declared.annotations;
    }

    /** The simple, erased types of a method's parameters or of a record's components. */
    public List<String> parameterTypes() {
        List<String> types = declared.parameterTypes;
        if (types == null) {
            types = declared.parametersStart < 0
                    ? List.of()
                    : List.copyOf(HeaderTypes.types(file.text(), declared.parametersStart, declared.parametersEnd));
            declared.parameterTypes = types;
        }
        return types;
    }

    /** The simple names of the types that this type extends or implements. */
    public List<String> supertypes() {
        List<String> types = declared.supertypes;
        if (types == null) {
            types = isType() ? List.copyOf(HeaderTypes.supertypes(tokens())) : List.of();
            declared.supertypes = types;
        }
        return types;
    }

    /** A hash of its tokens, blind to layout and comments. For a type it covers the header alone. */
    public long hash() {
        return declared.hash;
    }

    /** As {@link #hash()}, but of the body or initial value alone, so that it survives a rename. */
    public long bodyHash() {
        return declared.bodyHash;
    }

    /** Just past the previous token, so the comments above it lie between here and {@link #start()}. */
    public int leadStart() {
        return leadStart;
    }

    /** Where its first annotation, modifier or word starts. */
    public int start() {
        return declared.start;
    }

    /** Where its opening brace, or what follows its name or signature, starts. */
    public int bodyStart() {
        return declared.bodyStart;
    }

    public int end() {
        return Math.max(declared.start, declared.end);
    }

    /** The line of {@link #start()}. */
    public int line() {
        return file.lineAt(start());
    }

    public String text() {
        return file.text().substring(start(), end());
    }

    /** What stands before its body. */
    public String heading() {
        return file.text().substring(start(), bodyStart());
    }

    /** Its tokens; for a type, those of the header. */
    public List<Token> tokens() {
        return Tokens.between(file.text(), start(), ownEnd());
    }

    /** The words in its {@link #tokens()}, keywords too. */
    public Set<String> identifiers() {
        Set<String> known = declared.identifiers;
        if (known == null) {
            known = Tokens.identifiers(file.text(), start(), ownEnd());
            declared.identifiers = known;
        }
        return known;
    }

    /** The comments above it and, unless it is a type, inside it. */
    public List<Token> comments() {
        return Tokens.comments(file.text(), leadStart(), ownEnd());
    }

    /**
     * A fresh syntax tree with no comments, or nothing where it is not valid Java. A type comes with an empty body.
     * Positions are those in {@link #textAsParsed()}.
     */
    public Optional<BodyDeclaration<?>> parse() {
        return MemberParser.parse(this);
    }

    /** Its lines with no indentation, since the parser makes a token of each space. That of a text block has a meaning, and stays. */
    public String textAsParsed() {
        String text = text();
        return text.contains("\"\"\"")
                ? text
                : text.lines().map(String::stripLeading).collect(Collectors.joining("\n"));
    }

    /** A member is equal only to itself. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** The same in every run, unlike the JVM's own, so that the order of a hash set cannot change a verdict. */
    @Override
    public int hashCode() {
        return 31 * Long.hashCode(declared.hash) + file.path().hashCode() + index;
    }

    @Override
    public String toString() {
        return key();
    }

    private int ownEnd() {
        return isType() ? bodyStart() : end();
    }
}
