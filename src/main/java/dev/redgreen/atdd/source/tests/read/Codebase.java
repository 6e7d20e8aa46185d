package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The test code of one snapshot: what a name means there. It remembers its answers, and is for one thread. */
public final class Codebase {
    private static final int DEEPEST_HIERARCHY = 16;

    private final Snapshot snapshot;
    private final Layout layout;
    private final JavaFiles files;
    private final ParsedMembers parsedMembers;
    private final Map<JavaFile, DeclaredTypes> declaredTypes = new HashMap<>();
    private final Map<NameInFile, Optional<Member>> testTypes = new HashMap<>();
    private final Map<NameInFile, Term> constants = new HashMap<>();
    private final Map<Member, List<Member>> lineages = new HashMap<>();

    private record NameInFile(JavaFile file, String name) {}

    public Codebase(Snapshot snapshot, Layout layout, JavaFiles files) {
        this.snapshot = snapshot;
        this.layout = layout;
        this.files = files;
        this.parsedMembers = new ParsedMembers(files);
    }

    /** The type that a name means in a file, if it is test code. */
    public Optional<Member> testType(JavaFile from, String name) {
        return testTypes.computeIfAbsent(
                new NameInFile(from, name), key -> from.type(name).or(() -> elsewhere(from, name)));
    }

    /** The type that a name means in a file, of the tests or of production. */
    Optional<Member> type(JavaFile from, String name) {
        return name.isEmpty() ? Optional.empty() : files.resolve(snapshot, from, name);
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
        return lineages.computeIfAbsent(type, key -> {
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
        return lineage(type).stream()
                .flatMap(holder -> holder.children(name).stream())
                .filter(member -> member.kind() == kind)
                .toList();
    }

    /** The same for a type by the name that it has in a file. None where it is no test code. */
    List<Member> membersOf(JavaFile from, String typeName, String name, Member.Kind kind) {
        return testType(from, typeName).map(type -> membersOf(type, name, kind)).orElse(List.of());
    }

    /** The methods or fields of test code that a bare name may mean inside a member. */
    List<Member> visible(Member from, String name, Member.Kind kind) {
        for (Member type = from.isType() ? from : from.owner(); type != null; type = type.owner()) {
            List<Member> found = membersOf(type, name, kind);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return staticImports(from.file(), importer(from.file(), name).isEmpty() ? "*" : name)
                .flatMap(declaration -> importedFrom(from.file(), declaration).stream())
                .flatMap(type -> membersOf(type, name, kind).stream())
                .toList();
    }

    /** The test type that a static import draws on, if it is one. */
    public Optional<Member> importedFrom(JavaFile file, Import declaration) {
        return qualified(file, declaration.qualifier());
    }

    private Optional<Member> qualified(JavaFile file, String type) {
        return testTypes.computeIfAbsent(
                new NameInFile(file, type),
                key -> mayBeTestCode(type)
                        ? files.find(snapshot, file, type).filter(this::isTestCode)
                        : Optional.empty());
    }

    /** The simple name of the type that a name is statically imported from, or nothing. */
    String importer(JavaFile file, String name) {
        String type =
                staticImports(file, name).findFirst().map(Import::qualifier).orElse("");
        return type.substring(type.lastIndexOf('.') + 1);
    }

    /** The literal that a constant of production code is set to, if it is set to one. */
    Term constant(JavaFile from, String owner, String name) {
        return constants.computeIfAbsent(
                new NameInFile(from, owner + "." + name), key -> readConstant(from, owner, name));
    }

    private Term readConstant(JavaFile from, String owner, String name) {
        Optional<Member> type = files.resolve(snapshot, from, owner)
                .or(() -> staticImports(from, name)
                        .findFirst()
                        .flatMap(declaration -> files.find(snapshot, from, declaration.qualifier())));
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
    }

    DeclaredTypes typesIn(JavaFile testFile) {
        return declaredTypes.computeIfAbsent(testFile, file -> new DeclaredTypes(this, file));
    }

    ParsedMembers parsedMembers() {
        return parsedMembers;
    }

    private static Stream<Import> staticImports(JavaFile file, String name) {
        return file.imports().stream()
                .filter(declaration ->
                        declaration.isStatic() && declaration.simpleName().equals(name));
    }

    /** Asks the paths first, which saves reading every production file that a test names. */
    private boolean mayBeTestCode(String qualifiedName) {
        return Stream.of(qualifiedName.split("\\."))
                .filter(part -> !part.isEmpty() && Character.isUpperCase(part.charAt(0)))
                .limit(1)
                .flatMap(type -> snapshot.filesNamed(type + ".java").stream())
                .anyMatch(file -> layout.roleOf(file.path()) == Role.TEST);
    }

    private boolean isTestCode(Member type) {
        return layout.roleOf(type.file().path()) == Role.TEST;
    }
}
