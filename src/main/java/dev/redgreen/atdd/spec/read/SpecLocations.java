package dev.redgreen.atdd.spec.read;

import dev.redgreen.atdd.finding.Glob;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a project keeps its specs. It judges paths alone, so it serves for a commit as for a working tree.
 *
 * @param specs files or directories, from the project's directory; empty for the defaults
 * @param excludes globs to leave out; empty for the defaults
 * @param featureRoots further directories, in which only {@code .feature} files count
 */
public record SpecLocations(List<String> specs, List<Glob> excludes, List<String> featureRoots) {
    public static final List<String> DEFAULT_DIRECTORIES = List.of(
            "specs",
            "spec",
            "docs/specs",
            "src/test/specs",
            ".specs",
            ".kiro/specs",
            "openspec/specs",
            "spx",
            ".specweave/increments");

    /** Narrow on purpose: a feature may well be about e-mail templates, or about an archive. */
    private static final List<String> DEFAULT_EXCLUDES = List.of(
            "**/README*",
            "**/readme*",
            "**/template.*",
            "**/TEMPLATE.*",
            "**/*-template.*",
            "**/*.template.*",
            "**/_template*",
            "**/templates/*.md",
            "**/archive/*/*",
            "**/_archive",
            "**/node_modules");

    /** The first line of the sample that init writes, which holds whatever the excludes are. */
    public static final String TEMPLATE_NOTICE = "# Rename this file: a template is not read.";

    public static final SpecLocations DEFAULT = of(List.of(), List.of(), List.of());

    public SpecLocations {
        specs = specs.stream().map(SpecLocations::tidy).toList();
        excludes = excludes.isEmpty() ? Glob.all(DEFAULT_EXCLUDES) : List.copyOf(excludes);
        featureRoots = featureRoots.stream().map(SpecLocations::tidy).toList();
    }

    public static SpecLocations of(List<String> specs, List<String> excludes, List<String> featureRoots) {
        return new SpecLocations(specs, Glob.all(excludes), featureRoots);
    }

    /** These locations, with further globs left out. */
    public SpecLocations alsoExcluding(List<String> globs) {
        return new SpecLocations(
                specs,
                Stream.concat(excludes.stream(), Glob.all(globs).stream()).toList(),
                featureRoots);
    }

    /** The files and directories in which every format counts. */
    public List<String> roots() {
        return specs.isEmpty() ? DEFAULT_DIRECTORIES : specs;
    }

    /** Whether the file at this path, from the project's directory, is to be read. A file named outright always is. */
    public boolean includes(String path) {
        return isInPlace(path) && (specs.contains(path) || !leavesOut(path));
    }

    /** Whether the file would be read, were it not for the excludes. */
    boolean isInPlace(String path) {
        return (isUnder(path, roots()) || (path.endsWith(".feature") && isUnder(path, featureRoots)))
                && SpecReader.reads(path);
    }

    /** Whether the team left this out, or it is an installed package. Nobody needs to be told of either. */
    boolean ignores(String path) {
        return !path.isEmpty()
                && excludes.stream()
                        .filter(glob -> !DEFAULT_EXCLUDES.contains(glob.toString())
                                || glob.toString().endsWith("node_modules"))
                        .anyMatch(glob -> glob.matches(path));
    }

    /** Whether an exclude matches this file, or this directory and so all below it. */
    boolean leavesOut(String path) {
        return !path.isEmpty() && Glob.anyMatches(excludes, path);
    }

    private static boolean isUnder(String path, List<String> roots) {
        return roots.stream().anyMatch(root -> root.isEmpty() || path.equals(root) || path.startsWith(root + "/"));
    }

    private static String tidy(String path) {
        return path.strip().replace('\\', '/').replaceAll("^\\./|^\\.$|/+$", "");
    }
}
