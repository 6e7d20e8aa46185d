package dev.redgreen.atdd.source;

import dev.redgreen.atdd.finding.Glob;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells each file's role from its path. Paths and globs start at the repository's root. Safe for many threads. */
public final class Layout {

    private static final Set<String> CODE = Set.of("java", "kt", "groovy", "scala", "clj");

    /** What the name of a spec may end in, after its dot. */
    public static final Set<String> SPEC_EXTENSIONS = Set.of("feature", "md", "markdown", "txt", "gwt", "yaml", "yml");

    private static final Set<String> BUILD = Set.of(
            "pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts", "build.xml");

    /** The first {@code src} directory decides: a sample project among test resources is itself a resource. */
    private static final Pattern SOURCE_SET =
            Pattern.compile("(?:^|/)src/(main|test|it|[a-z]+-?[Tt]ests?|testFixtures)/(resources/)?");

    /** A project that the invoker plugin builds as a test, where that plugin's users keep them. */
    private static final Pattern SAMPLE_PROJECT =
            Pattern.compile("(?:it/(?!src/)|(?:[^/]+/)*?src/it/(?!(?:java|kotlin|groovy|scala|resources)/))[^/]+/");

    /** A project below a folder of documentation. A module that is itself called docs is not one. */
    private static final Pattern SAMPLE_IN_DOCS =
            Pattern.compile("(?:(?!src/)[^/]+/)*?(?:docs?|documentation)/(?!src/)");

    /** Projects from before Maven's layout, or from an IDE's template. */
    private static final Pattern PLAIN_TEST = Pattern.compile("(?:^|/)tests?/|(?:Tests?|IT|TestCase)\\.\\w+$");

    private static final Pattern PLAIN_SOURCE = Pattern.compile("^(?:[^/]+/)?(?:src|tests?)/");

    private final List<Glob> testGlobs;
    private final List<Glob> productionGlobs;
    private final List<String> testRoots;
    private final List<String> productionRoots;
    private final List<Glob> specs;
    private final List<Glob> excludes;
    private final Map<String, Role> roles = new ConcurrentHashMap<>();

    /**
     * Makes the layout of one repository.
     *
     * @param testGlobs where the user says that tests are; these and {@code productionGlobs} come before all else
     * @param testRoots test source and resource directories from the project model
     * @param productionRoots likewise; Maven's layout, at any depth, covers the modules that the model does not know
     * @param specs spec directories and files
     * @param excludes what is no spec, though it lies among them
     */
    public Layout(
            List<Glob> testGlobs,
            List<Glob> productionGlobs,
            List<String> testRoots,
            List<String> productionRoots,
            List<Glob> specs,
            List<Glob> excludes) {
        this.testGlobs = testGlobs;
        this.productionGlobs = productionGlobs;
        this.testRoots = testRoots;
        this.productionRoots = productionRoots;
        this.specs = specs;
        this.excludes = excludes;
    }

    /** Maven's layout, with specs in the given directories at any depth. */
    public static Layout conventional(List<String> specDirectories) {
        List<Glob> specs = specDirectories.stream()
                .map(directory -> Glob.of("**/" + directory))
                .toList();
        return new Layout(List.of(), List.of(), List.of(), List.of(), specs, List.of());
    }

    public Role roleOf(String path) {
        return roles.computeIfAbsent(path, this::findRole);
    }

    private Role findRole(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        boolean code = CODE.contains(extension);
        if (isInSampleProject(path)) {
            return Role.TEST_RESOURCE;
        }
        Role role = roleByFolder(path, code);
        if (SPEC_EXTENSIONS.contains(extension) && isSpec(path, extension, role)) {
            return Role.SPEC;
        }
        boolean build = BUILD.contains(name) || path.startsWith(".mvn/") || path.contains("/.mvn/");
        return build && role == Role.OTHER ? Role.BUILD : role;
    }

    /** Whether a file is part of a project that a test builds. A source root of the real build, or of the user's globs, never is. */
    public boolean isInSampleProject(String path) {
        return SAMPLE_PROJECT.matcher(path).lookingAt()
                && longestRoot(testRoots, path) + longestRoot(productionRoots, path) == 0
                && !Glob.anyMatches(testGlobs, path)
                && !Glob.anyMatches(productionGlobs, path);
    }

    private boolean isSpec(String path, String extension, Role role) {
        boolean resource =
                role == Role.PRODUCTION_RESOURCE || (role == Role.TEST_RESOURCE && !path.contains("src/test/specs/"));
        if (resource) {
            return extension.equals("feature") && role == Role.TEST_RESOURCE;
        }
        return Glob.anyMatches(specs, path) && !Glob.anyMatches(excludes, path);
    }

    private Role roleByFolder(String path, boolean code) {
        if (Glob.anyMatches(testGlobs, path)) {
            return test(code);
        }
        if (Glob.anyMatches(productionGlobs, path)) {
            return production(code);
        }
        int test = longestRoot(testRoots, path);
        int production = longestRoot(productionRoots, path);
        Matcher set = SOURCE_SET.matcher(path);
        boolean conventional = set.find();
        boolean source = code && !(conventional && set.group(2) != null);
        if (test > 0 || production > 0) {
            return test >= production ? test(source) : production(source);
        }
        if (SAMPLE_IN_DOCS.matcher(path).lookingAt()) {
            return Role.OTHER;
        }
        if (conventional) {
            return set.group(1).equals("main") ? production(source) : test(source);
        }
        if (code && PLAIN_SOURCE.matcher(path).find() && !path.contains("src/site/")) {
            return PLAIN_TEST.matcher(path).find() ? Role.TEST : Role.PRODUCTION;
        }
        return Role.OTHER;
    }

    private static int longestRoot(List<String> roots, String path) {
        int longest = 0;
        for (String root : roots) {
            if (path.startsWith(root) && path.startsWith("/", root.length())) {
                longest = Math.max(longest, root.length());
            }
        }
        return longest;
    }

    private static Role test(boolean code) {
        return code ? Role.TEST : Role.TEST_RESOURCE;
    }

    private static Role production(boolean code) {
        return code ? Role.PRODUCTION : Role.PRODUCTION_RESOURCE;
    }
}
