package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.audit.waiver.WaiverScope.Placed;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.spec.read.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The waivers that bear on one run. */
public final class Waivers {
    public static final String FILE = ".atdd/waivers.yaml";

    private final WaiverMode mode;
    private final List<WaiverFile> files;
    private final WaiverScope scope;
    private final List<WrittenWaiver> ofCommits;
    private final List<Placed> writtenWaivers;

    private Waivers(WaiverMode mode, List<WaiverFile> files, List<WrittenWaiver> ofCommits, WaiverScope scope) {
        this.mode = mode;
        this.files = files;
        this.scope = scope;
        this.ofCommits = ofCommits;
        this.writtenWaivers = Stream.concat(files.stream().flatMap(file -> file.entries().stream()), ofCommits.stream())
                .map(scope::place)
                .toList();
    }

    /**
     * The trailers of a range, and the file as its head has it.
     *
     * @param project the project's directory in the repository; the file may be there or in any directory above
     */
    public static Waivers of(History history, WaiverMode mode, String project) {
        List<String> projects = upwards(project);
        CommittedFiles files = new CommittedFiles(
                history, projects.stream().map(directory -> directory + FILE).toList());
        List<WrittenWaiver> trailers =
                history.commits().stream().flatMap(WrittenWaiver::trailersOf).toList();
        return new Waivers(mode, files.atHead(), trailers, WaiverScope.inRange(history, projects, files.additions()));
    }

    /** The file as it is on disk, for goals that judge a module's files and give paths from its directory. */
    public static Waivers onDisk(Path module, WaiverMode mode) throws IOException {
        Path root = Stream.iterate(module, Objects::nonNull, Path::getParent)
                .filter(directory -> Files.exists(directory.resolve(".git")))
                .findFirst()
                .orElse(module);
        List<String> projects = upwards(root.relativize(module).toString().replace('\\', '/'));
        List<WaiverFile> files = new ArrayList<>();
        for (String project : projects) {
            Path file = root.resolve(project + FILE);
            if (Files.isRegularFile(file)) {
                files.add(WaiverFile.read(project + FILE, SpecReader.textOf(Files.readAllBytes(file))));
            }
        }
        return new Waivers(mode, files, List.of(), WaiverScope.inModule(projects));
    }

    /** These and more, such as the escalations that a workflow tool records. Each counts as a trailer of its commit. */
    public Waivers with(List<WrittenWaiver> more) {
        return new Waivers(
                mode, files, Stream.concat(ofCommits.stream(), more.stream()).toList(), scope);
    }

    /** The same findings, with those that a waiver covers marked. */
    public List<Finding> excuse(List<Finding> findings) {
        List<Placed> valid = writtenWaivers.stream()
                .filter(placed -> placed.written().defect().isEmpty())
                .toList();
        return findings.stream()
                .map(finding -> valid.stream()
                        .filter(placed -> placed.aim().test(finding))
                        .map(Placed::written)
                        .filter(written -> mode.refusal(written, finding).isEmpty())
                        .findFirst()
                        .map(written -> finding.waivedBy(written.waiver()))
                        .orElse(finding))
                .toList();
    }

    /**
     * What is wrong with the waivers that the range adds. Not yet graded.
     *
     * @param findings as {@link #excuse} left them
     * @param judged whether this run would have raised a rule's findings
     */
    public List<Finding> review(List<Finding> findings, Predicate<Rule> judged) {
        WaiverFaults review = new WaiverFaults(mode, judged);
        List<Finding> faults = new ArrayList<>();
        files.forEach(file -> file.damage().ifPresent(faults::add));
        for (Placed placed : writtenWaivers) {
            WrittenWaiver written = placed.written();
            CommitRef author = placed.author();
            if (author != null) {
                review.fault(written, findings.stream().filter(placed.aim()).toList())
                        .map(fault -> written.path().isEmpty() ? fault : fault.at(written.path(), written.line()))
                        .ifPresent(fault -> faults.add(fault.in(author)));
            }
        }
        return faults;
    }

    /** What is wrong with the files as they are written, whatever the findings are. Not yet graded. */
    public List<Finding> defects() {
        WaiverFaults review = new WaiverFaults(mode, rule -> false);
        List<Finding> defects = new ArrayList<>();
        for (WaiverFile file : files) {
            file.damage().ifPresent(defects::add);
            for (WrittenWaiver entry : file.entries()) {
                entry.defect()
                        .ifPresent(problem ->
                                defects.add(review.invalid(entry, problem).at(entry.path(), entry.line())));
            }
        }
        return defects.stream().map(scope::located).toList();
    }

    /** How to overrule a finding, unless nothing can or its message says so already. */
    public Optional<String> howToWaive(Finding finding) {
        if (mode == WaiverMode.NONE || finding.message().contains(WrittenWaiver.TRAILER)) {
            return Optional.empty();
        }
        // A test or a path would also cover what is done to it later.
        String target = Stream.of(
                        finding.commit() == null ? null : scope.target(finding.commit()),
                        finding.test(),
                        finding.path())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("<commit>");
        String rule = finding.rule().id();
        return Optional.of(
                !mode.takesTrailerFor(finding)
                        ? "To overrule a finding, commit an entry in " + FILE + ": - { rule: " + rule + ", target: \""
                                + target + "\", reason: <why>, approvedBy: <who> }"
                        : "To overrule a finding, add a commit with the trailer: " + trailer(finding, target)
                                + " -- <why>");
    }

    /** Ends the message with the trailer that its rule offers, unless that would not count. */
    public Finding withOffer(Finding finding) {
        CommitRef commit = finding.commit();
        if (commit == null || finding.offer().isEmpty() || !mode.takesTrailerFor(finding)) {
            return finding;
        }
        return finding.withMessage(finding.message() + "\n" + finding.offer() + ": "
                + trailer(finding, scope.target(commit)) + " -- <reason>");
    }

    private static String trailer(Finding finding, String target) {
        return WrittenWaiver.TRAILER + ": " + finding.rule().id() + " " + target;
    }

    /** A directory and those above it, as prefixes of paths. */
    private static List<String> upwards(String directory) {
        List<String> prefixes = new ArrayList<>();
        for (int end = directory.length(); end > 0; end = directory.lastIndexOf('/', end - 1)) {
            prefixes.add(directory.substring(0, end) + "/");
        }
        prefixes.add("");
        return prefixes;
    }
}
