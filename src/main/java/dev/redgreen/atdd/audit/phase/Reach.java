package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.production.ProductionChanges;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which production types a red's tests can reach, by following type names from file to file. It goes by simple names
 * and whole files, which errs towards reaching too much, and so towards no alarm.
 */
final class Reach {
    /** Tests that start the application, or scan it, reach code that no reference leads to. */
    static final Set<String> WHOLE_APPLICATION = Set.of(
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

    static final Set<String> HTTP_CLIENTS =
            Set.of("MockMvc", "MockMvcTester", "WebTestClient", "TestRestTemplate", "RestTestClient", "RestAssured");

    /** Annotations and supertypes of code that a compiler or a framework weaves into other code. */
    private static final Set<String> WOVEN_IN =
            Set.of("Aspect", "Interceptor", "AutoService", "AbstractProcessor", "SupportedAnnotationTypes");

    private final Sources sources;
    private final Layout layout;

    /**
     * Some edits of a commit, as a test can find them.
     *
     * @param names the type names that lead to the edited files
     * @param reachedByAll whether no name needs to lead there, as with an aspect or code that is not Java
     */
    record Target(ReadCommit commit, Set<String> names, boolean reachedByAll) {}

    /** The types that some tests lead to. It reads no more files than it needs for an answer, and grows as it is asked. */
    final class Search {
        private final Set<String> names = new HashSet<>();
        private final Deque<String> unread = new ArrayDeque<>();
        private final Consumer<String> onFound;
        private final boolean overHttp;
        private final boolean startsEverything;
        private boolean namesProduction;

        private Search(ReadCommit red, List<String> paths, Snapshot later, Consumer<String> onFound) {
            this.onFound = onFound;
            Snapshot own = sources.after(red);
            addAll(namedByTests(paths, own, later));
            overHttp = !Collections.disjoint(names, HTTP_CLIENTS);
            startsEverything = overHttp
                    || !Collections.disjoint(names, WHOLE_APPLICATION)
                    || paths.stream().anyMatch(path -> layout.roleOf(path) == Role.SPEC)
                    || red.joined().testPaths().stream().anyMatch(layout::isInSampleProject);
            namesProduction = namesProductionIn(own);
        }

        /** Whether the tests call the application from outside. */
        boolean goesOverHttp() {
            return overHttp;
        }

        boolean finds(Target target) {
            Snapshot snapshot = sources.after(target.commit());
            namesProduction = namesProduction || namesProductionIn(snapshot);
            if (startsEverything || !namesProduction || target.reachedByAll()) {
                return !target.names().isEmpty();
            }
            follow(target.commit());
            boolean found = !Collections.disjoint(names, target.names());
            while (!found && !unread.isEmpty()) {
                for (FileVersion file : sources.named(snapshot, unread.poll(), Role.PRODUCTION)) {
                    List<String> named = sources.typeNames(snapshot, file);
                    addAll(named);
                    found |= !Collections.disjoint(target.names(), named);
                }
            }
            return found;
        }

        /** Takes note of a later commit, which may add references, or rename what they lead to. */
        void follow(ReadCommit change) {
            ProductionChanges production = change.joined().production();
            production
                    .followable()
                    .renames()
                    .forEach((old, current) -> addAll(names.contains(old) ? List.of(current) : List.of()));
            production.edits().stream()
                    .map(Edit::type)
                    .distinct()
                    .filter(names::contains)
                    .forEach(unread::addFirst);
        }

        private boolean namesProductionIn(Snapshot snapshot) {
            return names.stream()
                    .anyMatch(name ->
                            !sources.named(snapshot, name, Role.PRODUCTION).isEmpty());
        }

        private void addAll(List<String> found) {
            for (String name : found) {
                if (names.add(name)) {
                    unread.add(name);
                    onFound.accept(name);
                }
            }
        }
    }

    Reach(Sources sources) {
        this.sources = sources;
        this.layout = sources.layout();
    }

    /** Starts from some test files of a red, for questions about a later commit. */
    Search from(ReadCommit red, List<String> testPaths, ReadCommit later, Consumer<String> onFound) {
        return new Search(red, testPaths, sources.after(later), onFound);
    }

    Search from(ReadCommit red, List<String> testPaths, ReadCommit later) {
        return from(red, testPaths, later, name -> {});
    }

    Target target(ReadCommit commit, List<Edit> edits) {
        List<String> paths =
                edits.stream().map(edit -> edit.excerpt().path()).distinct().toList();
        Set<String> names = Stream.concat(
                        edits.stream().map(Edit::type),
                        paths.stream().flatMap(path -> knownAs(sources.after(commit), path)))
                .collect(Collectors.toSet());
        return new Target(
                commit,
                names,
                !Collections.disjoint(names, WOVEN_IN) || paths.stream().anyMatch(path -> !path.endsWith(".java")));
    }

    /** Whether some test files of a red reach anything that a commit changes, other than mechanically. */
    boolean reaches(ReadCommit red, List<String> testPaths, ReadCommit change) {
        return from(red, testPaths, change).finds(target(change, change.noticeableEdits()));
    }

    /** The logic of a commit that none of these searches finds. */
    List<Edit> logicBeyond(List<Search> searches, ReadCommit commit) {
        Map<String, Boolean> foundByPath = new HashMap<>();
        return commit.joined().production().logic().stream()
                .filter(edit -> !foundByPath.computeIfAbsent(edit.excerpt().path(), path -> {
                    Target target = target(commit, List.of(edit));
                    return searches.stream().anyMatch(search -> search.finds(target));
                }))
                .toList();
    }

    /** The type names in one file of a commit. */
    List<String> namedIn(ReadCommit commit, String path) {
        Snapshot snapshot = sources.after(commit);
        return snapshot.file(path)
                .map(file -> sources.typeNames(snapshot, file))
                .orElse(List.of());
    }

    /** The types that tests name, themselves or through helpers and base classes. */
    private List<String> namedByTests(List<String> paths, Snapshot own, Snapshot later) {
        Set<String> names = new HashSet<>();
        Deque<FileVersion> unread = paths.stream()
                .filter(path -> layout.roleOf(path) == Role.TEST)
                .flatMap(path -> own.file(path).or(() -> later.file(path)).stream())
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!unread.isEmpty()) {
            sources.typeNames(own, unread.poll()).stream()
                    .filter(names::add)
                    .forEach(name -> unread.addAll(sources.named(own, name, Role.TEST)));
        }
        return names.stream().sorted().toList();
    }

    /** The names that lead to a file: those of its types, and of the project's types that they stand in for. */
    private Stream<String> knownAs(Snapshot snapshot, String path) {
        String name = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
        List<Member> types =
                sources.files().read(snapshot, path).map(JavaFile::types).orElse(List.of());
        Stream<String> topLevel =
                types.stream().filter(type -> type.owner() == null).map(Member::name);
        Stream<String> supertypes = types.stream()
                .flatMap(type -> type.supertypes().stream())
                .filter(type -> !sources.named(snapshot, type, Role.PRODUCTION).isEmpty());
        Stream<String> weaving = types.stream()
                .flatMap(type -> Stream.concat(type.annotations().stream(), type.supertypes().stream()))
                .filter(WOVEN_IN::contains);
        return Stream.of(Stream.of(name), topLevel, supertypes, weaving).flatMap(names -> names);
    }
}
