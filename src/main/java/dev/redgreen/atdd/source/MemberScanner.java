package dev.redgreen.atdd.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a Java file into its declarations without parsing their bodies, some hundred times faster than a parser. */
final class MemberScanner {
    private static final Set<String> MODIFIERS = Set.of(
            "public",
            "protected",
            "private",
            "static",
            "final",
            "abstract",
            "default",
            "synchronized",
            "native",
            "transient",
            "volatile",
            "strictfp",
            "sealed");
    private static final int DEEPEST_TYPE = 100;

    private final JavaFile file;
    private final Lexer lexer;
    private final List<Import> imports = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final List<Member> types = new ArrayList<>();
    private String packageName = "";
    private boolean broken;

    /** Where the token before the declaration at hand ends. */
    private int leadStart;

    record Outline(
            String packageName, List<Import> imports, List<Member> members, List<Member> types, boolean wellFormed) {}

    private MemberScanner(JavaFile file) {
        this.file = file;
        this.lexer = new Lexer(file.text(), 0, file.text().length(), null);
    }

    static Outline scan(JavaFile file) {
        MemberScanner scanner = new MemberScanner(file);
        scanner.declarations(null, 0);
        boolean wellFormed = scanner.lexer.atEnd() && !scanner.broken && !scanner.lexer.isBroken();
        return new Outline(
                scanner.packageName,
                List.copyOf(scanner.imports),
                List.copyOf(scanner.members),
                List.copyOf(scanner.types),
                wellFormed);
    }

    private void declarations(@Nullable Member owner, int depth) {
        while (!lexer.atEnd() && !lexer.is('}')) {
            if (lexer.is(';')) {
                lexer.advance();
            } else if (owner == null && lexer.is("import")) {
                importDeclaration();
            } else {
                declaration(owner, depth);
            }
        }
    }

    private void importDeclaration() {
        int start = lexer.start();
        lexer.advance();
        boolean isStatic = lexer.is("static");
        if (isStatic) {
            lexer.advance();
        }
        imports.add(Import.of(textToSemicolon(), isStatic, start, lexer.previousEnd()));
    }

    private String textToSemicolon() {
        StringBuilder text = new StringBuilder();
        for (; !lexer.atEnd() && !lexer.is(';'); lexer.advance()) {
            text.append(lexer.text());
        }
        lexer.advance();
        return text.toString();
    }

    private void declaration(@Nullable Member owner, int depth) {
        Declaration declared = begin();
        if (owner == null && lexer.is("package")) {
            lexer.advance();
            packageName = textToSemicolon();
        } else if (atTypeKeyword()) {
            type(declared, owner, depth);
        } else {
            methodOrField(declared, owner);
            add(declared, owner);
        }
    }

    /** Reads the annotations and modifiers that open every declaration. */
    private Declaration begin() {
        lexer.takeHash();
        leadStart = lexer.previousEnd();
        Declaration declared = new Declaration(lexer.start());
        List<String> modifiers = new ArrayList<>();
        List<String> annotations = new ArrayList<>();
        while (true) {
            if (lexer.is('@') && !lexer.peek().is("interface")) {
                annotations.add(annotation());
            } else if (lexer.is("non") && lexer.peek().is('-')) {
                lexer.advance();
                lexer.advance();
                lexer.advance();
            } else if (lexer.isWord() && MODIFIERS.contains(lexer.text())) {
                modifiers.add(lexer.text());
                lexer.advance();
            } else {
                declared.modifiers = List.copyOf(modifiers);
                declared.annotations = List.copyOf(annotations);
                return declared;
            }
        }
    }

    private String annotation() {
        String name;
        do {
            lexer.advance();
            name = lexer.text();
            lexer.advance();
        } while (lexer.is('.'));
        if (lexer.is('(')) {
            lexer.skip();
        }
        return name;
    }

    private boolean atTypeKeyword() {
        if (lexer.is("record")) {
            Lexer afterName = lexer.peek().peek();
            return lexer.peek().isWord() && (afterName.is('(') || afterName.is('<'));
        }
        return lexer.is("class") || lexer.is("interface") || lexer.is("enum") || lexer.is('@');
    }

    private void type(Declaration declared, @Nullable Member owner, int depth) {
        declared.kind = Member.Kind.TYPE;
        declared.keyword = lexer.is('@') ? "@interface" : lexer.text();
        if (lexer.is('@')) {
            lexer.advance();
        }
        lexer.advance();
        declared.name = lexer.text();
        while (!lexer.atEnd() && !lexer.is('{')) {
            if (lexer.is('(') && declared.keyword.equals("record") && declared.parametersStart < 0) {
                parameters(declared);
            } else {
                lexer.skip();
            }
        }
        declared.hash = lexer.takeHash();
        declared.bodyStart = lexer.start();
        Member type = add(declared, owner);
        types.add(type);
        if (depth >= DEEPEST_TYPE) {
            broken = true;
            lexer.skip();
        } else {
            lexer.advance();
            if (declared.keyword.equals("enum")) {
                enumConstants(type);
            }
            declarations(type, depth + 1);
            broken |= !lexer.is('}');
            lexer.advance();
        }
        declared.end = lexer.previousEnd();
    }

    private void enumConstants(Member type) {
        while (!lexer.atEnd() && !lexer.is(';') && !lexer.is('}')) {
            if (lexer.is(',')) {
                lexer.advance();
                continue;
            }
            Declaration declared = begin();
            declared.kind = Member.Kind.ENUM_CONSTANT;
            declared.name = lexer.text();
            lexer.advance();
            body(declared, () -> skipUntil(',', ';'));
            add(declared, type);
        }
    }

    private void methodOrField(Declaration declared, @Nullable Member owner) {
        int words = name(declared);
        boolean constructor = owner != null && words == 1 && declared.name.equals(owner.name());
        if (lexer.is('(')) {
            declared.kind = constructor ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD;
            parameters(declared);
            while (!lexer.atEnd() && !lexer.is('{') && !lexer.is(';') && !lexer.is('}') && !lexer.is("default")) {
                lexer.skip();
            }
        } else if (lexer.is('{')) {
            declared.kind = constructor ? Member.Kind.CONSTRUCTOR : Member.Kind.INITIALIZER;
        }
        body(declared, lexer.is('{') ? lexer::skip : this::skipStatement);
    }

    /** Reads up to the declared name, and counts the words outside type arguments on the way. */
    private int name(Declaration declared) {
        int words = 0;
        int angles = 0;
        while (!lexer.atEnd()
                && !lexer.is('(')
                && !lexer.is('{')
                && !lexer.is('}')
                && !lexer.is('=')
                && !lexer.is(';')
                && !(lexer.is(',') && angles == 0)) {
            if (lexer.is('@')) {
                annotation();
                continue;
            }
            if (lexer.isWord() && angles == 0) {
                declared.name = lexer.text();
                words++;
            }
            angles += lexer.is('<') ? 1 : lexer.is('>') ? -1 : 0;
            lexer.skip();
        }
        return words;
    }

    private void parameters(Declaration declared) {
        declared.parametersStart = lexer.start() + 1;
        lexer.skip();
        declared.parametersEnd = Math.max(declared.parametersStart, lexer.previousEnd() - 1);
    }

    private void body(Declaration declared, Runnable skip) {
        long head = lexer.takeHash();
        declared.bodyStart = lexer.start();
        skip.run();
        declared.bodyHash = lexer.takeHash();
        declared.hash = head * 31 + declared.bodyHash;
        declared.end = lexer.previousEnd();
        declared.bodyStart = Math.min(declared.bodyStart, declared.end);
    }

    private void skipStatement() {
        skipUntil(';', ';');
        if (lexer.is(';')) {
            lexer.advance();
        } else {
            broken = true;
        }
    }

    private void skipUntil(char one, char other) {
        while (!lexer.atEnd() && !lexer.is(one) && !lexer.is(other) && !lexer.is('}')) {
            lexer.skip();
        }
    }

    private Member add(Declaration declared, @Nullable Member owner) {
        Member member = new Member(file, owner, declared, members.size(), leadStart);
        members.add(member);
        return member;
    }
}
