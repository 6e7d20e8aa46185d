package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.library.Dialect;
import dev.redgreen.atdd.source.tests.model.Term;
import dev.redgreen.atdd.source.tests.model.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The test code of one snapshot: what a name means there. It remembers its answers, and is for one thread. */
public final class Codebase {
    private static final int DEEPEST_HIERARCHY = 16;
    private static final Set<String> JAVA_LANG = Words.of(
            "Object String StringBuilder StringBuffer Integer Long Short Byte Double Float Boolean Character Math System Thread Class Exception RuntimeException");

    private final Snapshot snapshot;
    private final Layout layout;
    private final JavaFiles files;
    private final Bodies bodies;
    private final Map<JavaFile, InFile> inFiles = new HashMap<>();
    private final Map<Member, InType> inTypes = new HashMap<>();
    private final Map<Member, List<Member>> lineages = new HashMap<>();

    /** What names have been found to mean in one file. */
    private static final class InFile {
        final Map<String, List<Import>> staticImports = new HashMap<>();
        final Map<String, Optional<Member>> testTypes = new HashMap<>();
        final Map<String, Dialect> dialects = new HashMap<>();
        final Map<String, Term> constants = new HashMap<>();

        InFile(JavaFile file) {
            for (Import declaration : file.imports()) {
                if (declaration.isStatic()) {
                    staticImports
                            .computeIfAbsent(declaration.simpleName(), none -> new ArrayList<>(1))
                            .add(declaration);
                }
            }
        }
    }

    /** The same for bare names inside one type. */
    private static final class InType {
        final Map<String, List<Member>> methods = new HashMap<>();
        final Map<String, List<Member>> fields = new HashMap<>();
    }

    public Codebase(Snapshot snapshot, Layout layout, JavaFiles files, Trees trees) {
        this.bodies = new Bodies(trees);
        this.snapshot = snapshot;
        this.layout = layout;
        this.files = files;
    }

    /** The type that a name means in a file, if it is test code. */
    public Optional<Member> testType(JavaFile from, String name) {
        Map<String, Optional<Member>> known = in(from).testTypes;
        Optional<Member> type = known.get(name);
        if (type == null) {
            type = from.type(name).or(() -> elsewhere(from, name));
            known.put(name, type);
        }
        return type;
    }

    private Optional<Member> elsewhere(JavaFile from, String name) {
        String path = from.imports().stream()
                .filter(declaration -> declaration.simpleName().equals(name))
                .map(Import::name)
                .findFirst()
                .orElse(name);
        return mayBeTestCode(path) ? files.resolve(snapshot, from, name).filter(this::isTestCode) : Optional.empty();
    }

    /** A type and the test types that it inherits from, nearest first. */
    public List<Member> lineage(Member type) {
        List<Member> known = lineages.get(type);
        return known != null
                ? known
                : lineages.computeIfAbsent(type, key -> {
                    List<Member> found = new ArrayList<>(List.of(type));
                    for (int i = 0; i < found.size() && i < DEEPEST_HIERARCHY; i++) {
                        Member next = found.get(i);
                        next.supertypes()
                                .forEach(name -> supertype(next, name)
                                        .filter(parent -> !found.contains(parent))
                                        .ifPresent(found::add));
                    }
                    return found;
                });
    }

    private Optional<Member> supertype(Member type, String name) {
        String header = type.heading();
        int end = header.indexOf("." + name);
        int start = end;
        while (start > 0
                && (Character.isJavaIdentifierPart(header.charAt(start - 1)) || header.charAt(start - 1) == '.')) {
            start--;
        }
        boolean qualified = start < end && Character.isLowerCase(header.charAt(start));
        return qualified
                ? qualified(type.file(), header.substring(start, end) + "." + name)
                : testType(type.file(), name);
    }

    /** The names of all that a type, of the tests or of production, is known to inherit from. */
    public Set<String> ancestors(JavaFile from, String typeName) {
        Set<String> names = new LinkedHashSet<>();
        Deque<Member> open = new ArrayDeque<>(
                files.resolve(snapshot, from, typeName).stream().toList());
        while (!open.isEmpty()) {
            Member type = open.remove();
            type.supertypes().stream()
                    .filter(names::add)
                    .forEach(name -> files.resolve(snapshot, type.file(), name).ifPresent(open::add));
        }
        return names;
    }

    /** The methods or fields with a name that a type declares or inherits. */
    public List<Member> membersOf(Member type, String name, Member.Kind kind) {
        List<Member> found = new ArrayList<>();
        for (Member holder : lineage(type)) {
            for (Member member : holder.children(name)) {
                if (member.kind() == kind) {
                    found.add(member);
                }
            }
        }
        return found;
    }

    /** The same for a type by the name that it has in a file. None where it is no test code. */
    List<Member> membersOf(JavaFile from, String typeName, String name, Member.Kind kind) {
        Optional<Member> type = testType(from, typeName);
        return type.isEmpty() ? List.of() : membersOf(type.get(), name, kind);
    }

    /** The methods or fields of test code that a bare name may mean inside a member. */
    List<Member> visible(Member from, String name, Member.Kind kind) {
        Member scope = from.isType() ? from : Objects.requireNonNullElse(from.owner(), from);
        InType type = inTypes.computeIfAbsent(scope, key -> new InType());
        Map<String, List<Member>> known = kind == Member.Kind.METHOD ? type.methods : type.fields;
        List<Member> found = known.get(name);
        if (found == null) {
            found = search(scope, name, kind);
            known.put(name, found);
        }
        return found;
    }

    private List<Member> search(Member from, String name, Member.Kind kind) {
        for (Member type = from.isType() ? from : from.owner(); type != null; type = type.owner()) {
            List<Member> found = membersOf(type, name, kind);
            if (!found.isEmpty()) {
                return found;
            }
        }
        Map<String, List<Import>> imports = staticImports(from.file());
        List<Member> found = new ArrayList<>();
        for (Import declaration : imports.getOrDefault(name, imports.getOrDefault("*", List.of()))) {
            importedFrom(from.file(), declaration).ifPresent(type -> found.addAll(membersOf(type, name, kind)));
        }
        return found;
    }

    /** The test type that a static import draws on, if it is one. */
    public Optional<Member> importedFrom(JavaFile file, Import declaration) {
        return qualified(file, declaration.qualifier());
    }

    private Optional<Member> qualified(JavaFile file, String type) {
        return in(file).testTypes
                .computeIfAbsent(
                        type,
                        key -> mayBeTestCode(type)
                                ? files.find(snapshot, file, type).filter(this::isTestCode)
                                : Optional.empty());
    }

    /** The simple name of the type that a name is statically imported from, or nothing. */
    String importer(JavaFile file, String name) {
        List<Import> imports = staticImports(file).get(name);
        String type = imports == null ? "" : imports.get(0).qualifier();
        return type.substring(type.lastIndexOf('.') + 1);
    }

    /** The library that a static call belongs to, which names its {@code owner} or is imported. */
    Dialect dialect(JavaFile file, String owner, String method) {
        Map<String, Dialect> known = in(file).dialects;
        String name = owner.isEmpty() ? method : owner;
        Dialect dialect = known.get(name);
        if (dialect == null) {
            dialect = Dialect.of(file.imports(), owner, method);
            known.put(name, dialect);
        }
        return dialect;
    }

    /** The literal that a constant of production code is set to, if it is set to one. */
    Term constant(JavaFile from, String owner, String name) {
        return in(from).constants.computeIfAbsent(owner + "." + name, key -> {
            List<Import> imports = staticImports(from).get(name);
            Optional<Member> type = files.resolve(snapshot, from, owner)
                    .or(() -> imports == null
                            ? Optional.empty()
                            : files.find(snapshot, from, imports.get(0).qualifier()));
            return type.stream()
                    .flatMap(holder -> holder.children().stream())
                    .filter(member ->
                            member.kind() == Member.Kind.FIELD && member.name().equals(name))
                    .flatMap(field -> field.parse().stream())
                    .flatMap(field -> field.toFieldDeclaration().stream())
                    .flatMap(field -> field.getVariable(0).getInitializer().stream())
                    .flatMap(value -> Literals.read(value).stream())
                    .findFirst()
                    .orElse(Term.NOTHING);
        });
    }

    Bodies bodies() {
        return bodies;
    }

    private Map<String, List<Import>> staticImports(JavaFile file) {
        return in(file).staticImports;
    }

    /** Asks the paths first, which saves reading every production file that a test names. */
    private boolean mayBeTestCode(String qualifiedName) {
        if (qualifiedName.startsWith("java.")
                || qualifiedName.startsWith("org.junit.Assert")
                || qualifiedName.startsWith("org.junit.jupiter.api.")
                || JAVA_LANG.contains(qualifiedName)) {
            return false;
        }
        for (String part : qualifiedName.split("\\.", -1)) {
            if (!part.isEmpty() && Character.isUpperCase(part.charAt(0))) {
                return snapshot.filesNamed(part + ".java").stream()
                        .anyMatch(file -> layout.roleOf(file.path()) == Role.TEST);
            }
        }
        return false;
    }

    private boolean isTestCode(Member type) {
        return layout.roleOf(type.file().path()) == Role.TEST;
    }

    private InFile in(JavaFile file) {
        return inFiles.computeIfAbsent(file, InFile::new);
    }
}
