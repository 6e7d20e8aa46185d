package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.production.ProductionChanges;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which production types a red's tests can reach, by following type names from file to file. It goes by simple names
 * and whole files, which errs towards reaching too much, and so towards no alarm.
 */
final class Reach {
    /** Tests that start the application, or scan it, reach code that no reference leads to. */
    private static final Set<String> WHOLE_APPLICATION = Set.of(
            "SpringBootTest",
            "WebMvcTest",
            "WebFluxTest",
            "DataJpaTest",
            "SpringJUnitConfig",
            "SpringExtension",
            "SpringRunner",
            "ContextConfiguration",
            "ApplicationContextRunner",
            "QuarkusTest",
            "MicronautTest",
            "Arquillian",
            "Guice",
            "AnalyzeClasses",
            "ClassFileImporter",
            "ServiceLoader");

    private static final Set<String> HTTP_CLIENTS =
            Set.of("MockMvc", "MockMvcTester", "WebTestClient", "TestRestTemplate", "RestAssured");

    /** Annotations and supertypes of code that a compiler or a framework weaves into other code. */
    private static final Set<String> WOVEN_IN =
            Set.of("Aspect", "Interceptor", "AutoService", "AbstractProcessor", "SupportedAnnotationTypes");

    private static final int MOST_REMEMBERED = 4096;

    private final History history;
    private final Layout layout;
    private final JavaFiles files;
    private final Map<PhasedCommit, Closure> closures = new HashMap<>();
    private final Map<FileVersion, List<String>> typeNames = new HashMap<>();

    private final Map<String, List<FileVersion>> filesByName = new HashMap<>();
    private @Nullable Snapshot indexed;

    /** The names found so far, and those whose files are still to be read. */
    private static final class Closure {
        final Set<String> names = new HashSet<>();
        final Deque<String> unread = new ArrayDeque<>();
        boolean everything;
        boolean overHttp;

        void addAll(Collection<String> found) {
            for (String name : found) {
                if (names.add(name)) {
                    unread.add(name);
                }
            }
        }
    }

    Reach(History history, Layout layout, JavaFiles files) {
        this.history = history;
        this.layout = layout;
        this.files = files;
    }

    /** Whether the red reaches the commit's logic or, where it has none, anything else that it changes. */
    boolean coversAny(PhasedCommit red, PhasedCommit change) {
        ProductionChanges production = change.joined.production();
        return covers(red, change, production.hasLogic() ? production.logic() : weighty(change));
    }

    /** Whether some of a red's test files reach anything that a commit changes. */
    boolean coversAny(PhasedCommit red, List<String> testPaths, PhasedCommit change) {
        Snapshot snapshot = history.snapshot(change.commit().id());
        return covers(named(red, testPaths, snapshot), snapshot, change, weighty(change));
    }

    boolean covers(PhasedCommit red, PhasedCommit change, List<Edit> edits) {
        Snapshot snapshot = history.snapshot(change.commit().id());
        return covers(closures.computeIfAbsent(red, unused -> named(red, snapshot)), snapshot, change, edits);
    }

    private static List<Edit> weighty(PhasedCommit change) {
        return change.joined.production().edits().stream()
                .filter(edit -> edit.kind() != Edit.Kind.MECHANICAL)
                .toList();
    }

    private boolean covers(Closure closure, Snapshot snapshot, PhasedCommit change, List<Edit> edits) {
        if (closure.everything
                || edits.stream()
                        .anyMatch(edit -> closure.names.contains(edit.type())
                                || !edit.excerpt().path().endsWith(".java"))) {
            return !edits.isEmpty();
        }
        follow(closure, change);
        Set<String> wanted = edits.stream()
                .map(edit -> edit.excerpt().path())
                .distinct()
                .flatMap(path -> knownAs(snapshot, path))
                .collect(Collectors.toSet());
        boolean found = wanted.stream().anyMatch(name -> closure.names.contains(name) || WOVEN_IN.contains(name));
        while (!found && !closure.unread.isEmpty()) {
            for (FileVersion file : sources(snapshot, closure.unread.poll(), Role.PRODUCTION)) {
                List<String> names = typeNames(snapshot, file);
                closure.addAll(names);
                found |= !Collections.disjoint(wanted, names);
            }
        }
        return found;
    }

    /** Whether a red's tests call the application from outside. */
    boolean goesOverHttp(PhasedCommit red, PhasedCommit change) {
        return closures.computeIfAbsent(
                        red,
                        unused -> named(red, history.snapshot(change.commit().id())))
                .overHttp;
    }

    /** The logic of a commit to which the tests of none of these reds lead. */
    List<Edit> beyond(List<PhasedCommit> reds, PhasedCommit change) {
        return change.joined.production().logic().stream()
                .filter(edit -> reds.stream().noneMatch(red -> covers(red, change, List.of(edit))))
                .toList();
    }

    /** Whether a file itself names a type. */
    boolean names(PhasedCommit step, String path, String type) {
        Snapshot snapshot = history.snapshot(step.commit().id());
        return snapshot.file(path)
                .filter(file -> typeNames(snapshot, file).contains(type))
                .isPresent();
    }

    /** Takes note of a commit that lands while a red is open, since it may add references or rename what they lead to. */
    void follow(PhasedCommit red, PhasedCommit change) {
        Closure closure = closures.get(red);
        if (closure != null) {
            follow(closure, change);
        }
    }

    void forget(PhasedCommit red) {
        closures.remove(red);
    }

    private static void follow(Closure closure, PhasedCommit change) {
        ProductionChanges production = change.joined.production();
        production
                .followable()
                .renames()
                .forEach((old, current) -> closure.addAll(closure.names.contains(old) ? List.of(current) : List.of()));
        production.edits().stream()
                .map(Edit::type)
                .distinct()
                .filter(closure.names::contains)
                .forEach(closure.unread::addFirst);
    }

    /** The types that a red's tests name, themselves or through helpers and base classes. */
    private Closure named(PhasedCommit red, Snapshot later) {
        List<String> paths = red.joined.expectations().isEmpty()
                ? red.joined.testPaths()
                : red.joined.expectations().stream()
                        .map(TestRef::path)
                        .distinct()
                        .toList();
        return named(red, paths, later);
    }

    private Closure named(PhasedCommit red, List<String> paths, Snapshot later) {
        Snapshot own = history.snapshot(red.commit().id());
        Closure tests = new Closure();
        paths.stream()
                .filter(path -> layout.roleOf(path) == Role.TEST)
                .flatMap(path -> own.file(path).or(() -> later.file(path)).stream())
                .forEach(file -> tests.addAll(typeNames(own, file)));
        while (!tests.unread.isEmpty()) {
            sources(own, tests.unread.poll(), Role.TEST).forEach(helper -> tests.addAll(typeNames(own, helper)));
        }
        Closure closure = new Closure();
        closure.addAll(tests.names.stream().sorted().toList());
        closure.overHttp = closure.names.stream().anyMatch(HTTP_CLIENTS::contains);
        closure.everything = closure.overHttp
                || paths.stream().anyMatch(path -> layout.roleOf(path) == Role.SPEC)
                || red.joined.testPaths().stream().anyMatch(layout::isInSampleProject)
                || closure.names.stream().anyMatch(WHOLE_APPLICATION::contains)
                || closure.names.stream()
                        .allMatch(name -> sources(later, name, Role.PRODUCTION).isEmpty()
                                && sources(own, name, Role.PRODUCTION).isEmpty());
        return closure;
    }

    /** The names that lead to a file: those of its types, and of the project's types that they stand in for. */
    private Stream<String> knownAs(Snapshot snapshot, String path) {
        String name = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
        List<Member> types = files.read(snapshot, path).map(JavaFile::types).orElse(List.of());
        Stream<String> topLevel =
                types.stream().filter(type -> type.owner() == null).map(Member::name);
        Stream<String> supertypes = types.stream()
                .flatMap(type -> type.supertypes().stream())
                .filter(type -> !sources(snapshot, type, Role.PRODUCTION).isEmpty());
        Stream<String> weaving = types.stream()
                .flatMap(type -> Stream.concat(type.annotations().stream(), type.supertypes().stream()))
                .filter(WOVEN_IN::contains);
        return Stream.of(Stream.of(name), topLevel, supertypes, weaving).flatMap(names -> names);
    }

    private List<FileVersion> sources(Snapshot snapshot, String type, Role role) {
        if (!snapshot.equals(indexed)) {
            indexed = snapshot;
            filesByName.clear();
        }
        List<FileVersion> named = filesByName.get(type);
        if (named == null) {
            named = snapshot.filesNamed(type + ".java");
            filesByName.put(type, named);
        }
        return named.isEmpty()
                ? named
                : named.stream()
                        .filter(file -> layout.roleOf(file.path()) == role)
                        .toList();
    }

    private List<String> typeNames(Snapshot snapshot, FileVersion file) {
        if (typeNames.size() > MOST_REMEMBERED) {
            typeNames.clear();
        }
        return typeNames.computeIfAbsent(
                file,
                unused -> files.text(snapshot, file)
                        .map(JavaFile::capitalisedWords)
                        .orElse(List.of()));
    }
}
