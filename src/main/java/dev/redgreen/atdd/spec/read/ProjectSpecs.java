package dev.redgreen.atdd.spec.read;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Criterion;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The specs of one project, in path order.
 *
 * @param files every file that was read, also those that proved to be no spec
 * @param all every spec that could be read, whole
 * @param selected the specs with only what the tag expression selects. What it leaves out is not gone.
 * @param tags the tag expression, or empty for all
 * @param listFindings what is wrong with the lists of pending scenarios
 * @param remarks sentences on what was not read, or not read as usual
 */
public record ProjectSpecs(
        SpecLocations locations,
        List<SpecFile> files,
        List<Spec> all,
        List<Spec> selected,
        String tags,
        List<Finding> listFindings,
        List<String> remarks) {
    public ProjectSpecs {
        files = List.copyOf(files);
        all = List.copyOf(all);
        selected = List.copyOf(selected);
        listFindings = List.copyOf(listFindings);
        remarks = List.copyOf(remarks);
    }

    /** Finds and reads them. */
    public static ProjectSpecs read(Path directory, SpecLocations locations, String tags) throws IOException {
        SpecDirectory tree = new SpecDirectory(directory);
        PendingList pending = PendingList.read(tree::content);
        SpecDirectory.Listing listing = tree.find(locations);
        List<SpecFile> files = List.copyOf(listing.toRead()).parallelStream()
                .map(path -> tree.read(path, !locations.featureRoots().isEmpty()))
                .toList();
        List<Spec> all = files.stream()
                .flatMap(file -> file.spec().stream())
                .map(spec -> pending.mark(spec, () -> tree.earlierReadings(spec.path())))
                .toList();
        return new ProjectSpecs(locations, files, all, select(all, tags), tags, pending.damage(), listing.remarks());
    }

    /** The same files, with other specs made of them. */
    public ProjectSpecs with(List<Spec> specs, List<String> moreRemarks) {
        return new ProjectSpecs(
                locations,
                files,
                specs,
                select(specs, tags),
                tags,
                listFindings,
                Stream.concat(remarks.stream(), moreRemarks.stream()).toList());
    }

    /** The project in each way that an earlier release may have read it, where that differs from this one. */
    public List<ProjectSpecs> earlierReadings(Path directory) {
        SpecDirectory tree = new SpecDirectory(directory);
        PendingList pending = PendingList.read(tree::content);
        List<List<Spec>> byFile = files.stream()
                .filter(file -> !file.unreadable())
                .map(file -> tree.earlierReadings(file.path()))
                .filter(readings -> !readings.isEmpty())
                .toList();
        return IntStream.range(0, byFile.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(i -> byFile.stream()
                        .map(readings -> pending.mark(readings.get(Math.min(i, readings.size() - 1)), List::of))
                        .toList())
                .filter(specs -> !specs.equals(all))
                .map(specs -> with(specs, List.of()))
                .toList();
    }

    /** The findings on files that cannot be read, which every goal that reads specs reports. Not yet graded. */
    public List<Finding> syntaxErrors() {
        Stream<Finding> inSpecs = files.stream()
                .flatMap(file -> file.findings().stream())
                .filter(finding -> finding.rule() == Rule.SPEC_SYNTAX);
        return Stream.concat(listFindings.stream(), inSpecs).toList();
    }

    /** The paths of the specs with a syntax error. Leave their tests alone. */
    public List<String> unreadable() {
        return files.stream().filter(SpecFile::unreadable).map(SpecFile::path).toList();
    }

    /** One line that says what was looked at. */
    public String summary() {
        return Stream.concat(Stream.of(counts()), remarks.stream()).collect(Collectors.joining(" "));
    }

    private static List<Spec> select(List<Spec> specs, String tags) {
        if (tags.isBlank()) {
            return specs;
        }
        TagFilter filter = new TagFilter(tags);
        return specs.stream()
                .map(filter::select)
                .filter(spec -> !spec.items().isEmpty())
                .toList();
    }

    private String counts() {
        if (all.isEmpty() && unreadable().isEmpty()) {
            return "No specs in " + String.join(", ", locations.roots())
                    + (files.isEmpty() ? "" : " (" + count(files.size(), "file", "files") + " with no scenario)")
                    + ". Set atdd.specs if they are elsewhere.";
        }
        List<SpecItem> items =
                selected.stream().flatMap(spec -> spec.items().stream()).toList();
        long criteria = items.stream().filter(Criterion.class::isInstance).count();
        long leftOut = all.stream().mapToLong(spec -> spec.items().size()).sum() - items.size();
        return "Read " + count(all.size(), "spec", "specs") + ": "
                + count(items.size() - criteria, "scenario", "scenarios")
                + unlessNone(criteria, "criterion", "criteria")
                + unlessNone(items.stream().filter(SpecItem::pending).count(), "pending", "pending")
                + unlessNone(leftOut, "left out by atdd.tags", "left out by atdd.tags")
                + unlessNone(unreadable().size(), "file unreadable", "files unreadable")
                + unlessNone(
                        files.size() - all.size() - unreadable().size(),
                        "file with no scenario",
                        "files with no scenario")
                + ".";
    }

    private static String unlessNone(long count, String one, String many) {
        return count == 0 ? "" : ", " + count(count, one, many);
    }

    private static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }
}
