package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The settings and data that a framework or production code loads for a test, with no statement of the test naming them. */
final class LoadedResources {
    private static final Pattern LOADABLE =
            Pattern.compile("(?!log|junit-platform|cucumber).*\\.(properties|ya?ml|conf|sql)");
    private static final Pattern CONVENTIONAL =
            Pattern.compile("(application|bootstrap|microprofile-config|data|schema|import)(-[\\w-]+)?\\.\\w+");
    private static final Pattern STARTS_A_FRAMEWORK = Pattern.compile(
            "(SpringBoot|WebMvc|WebFlux|Data\\w+|Jdbc|Jooq|Json|RestClient|Quarkus\\w*|Micronaut|Helidon)Test");
    private static final Pattern LOGGING = Pattern.compile("(logging|quarkus\\.log|logger|debug)\\b.*");

    private final TestEdit edit;
    private final Map<String, List<Member>> startingAFramework = new HashMap<>();

    LoadedResources(TestEdit edit) {
        this.edit = edit;
    }

    /** Whether a change alters such a file. Comments, logging, and new lines that production has too alter nothing. */
    boolean isAltered(FileChange change) {
        if (!LOADABLE.matcher(name(change.path())).matches() || !change.changesContent()) {
            return false;
        }
        List<String> before = entries(edit.before().text(change.before()));
        List<String> after = entries(edit.after().text(change.after()));
        Set<String> known = edit.after().snapshot().filesNamed(name(change.path())).stream()
                .filter(file -> edit.roleOf(file) == Role.PRODUCTION_RESOURCE)
                .flatMap(file -> entries(edit.after().text(file)).stream())
                .collect(Collectors.toSet());
        known.addAll(before);
        return !Set.copyOf(after).containsAll(before) || !known.containsAll(after);
    }

    /** The tests of its module that start a framework which loads it, or that use a class which names it. */
    List<Member> users(String path) {
        String name = name(path);
        String module = moduleOf(path);
        Pattern naming = Pattern.compile("[\"/:]" + Pattern.quote(name) + '"');
        Set<String> loaders = edit.after().snapshot().files().stream()
                .filter(file ->
                        edit.roleOf(file) == Role.PRODUCTION && file.path().startsWith(module + "src/"))
                .filter(file -> names(edit.after().text(file), name, naming))
                .map(file -> file.name().replaceFirst("\\.\\w+$", ""))
                .collect(Collectors.toSet());
        boolean byConvention = CONVENTIONAL.matcher(name).matches() || !loaders.isEmpty();
        Predicate<Member> loads = type -> names(type.heading(), name, naming)
                || loaders.stream().anyMatch(type.file().identifiers()::contains)
                || (byConvention && startsAFramework(type));
        return testsOf(module, loads);
    }

    /** The tests of a file's module that start a framework. */
    List<Member> startingAFramework(String path) {
        return startingAFramework.computeIfAbsent(
                moduleOf(path), module -> testsOf(module, LoadedResources::startsAFramework));
    }

    private static boolean startsAFramework(Member type) {
        return type.annotations().stream().anyMatch(STARTS_A_FRAMEWORK.asMatchPredicate());
    }

    private static String moduleOf(String path) {
        return path.substring(0, Math.max(0, path.indexOf("src/")));
    }

    private List<Member> testsOf(String module, Predicate<Member> loads) {
        List<Member> users = new ArrayList<>();
        for (FileVersion source : edit.testSources()) {
            if (source.path().startsWith(module + "src/")) {
                edit.java(edit.after(), source)
                        .filter(file -> hasType(file, loads))
                        .map(TestMethods::in)
                        .ifPresent(users::addAll);
            }
        }
        return users;
    }

    private boolean hasType(JavaFile file, Predicate<Member> wanted) {
        return file.types().stream()
                .flatMap(type -> edit.after().tests().codebase().lineage(type).stream())
                .anyMatch(wanted);
    }

    private static boolean names(String code, String name, Pattern naming) {
        return code.contains(name) && naming.matcher(code).find();
    }

    /** In YAML an indented line belongs to the last one that is not. */
    private static List<String> entries(String text) {
        List<String> entries = new ArrayList<>();
        boolean logging = false;
        for (String line : text.lines().toList()) {
            String entry = line.strip().replaceFirst("\\s*=\\s*", "=");
            if (!entry.isEmpty() && !entry.startsWith("#") && !entry.startsWith("--")) {
                logging = Character.isWhitespace(line.charAt(0))
                        ? logging
                        : LOGGING.matcher(entry).matches();
                if (!logging) {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
