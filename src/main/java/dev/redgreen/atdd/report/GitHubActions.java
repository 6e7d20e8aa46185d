package dev.redgreen.atdd.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Annotations and the step summary. Anywhere but on GitHub Actions this does nothing.
 *
 * @param bareOutput prints a line with no prefix: the runner obeys a command only at the start of one
 */
public record GitHubActions(Map<String, String> environment, Consumer<String> bareOutput, Console console) {
    /** A step shows no more than this many of each severity. */
    private static final int MOST_ANNOTATIONS = 10;

    /** A larger summary is dropped whole, with what other tools wrote to it. */
    private static final int LARGEST_SUMMARY = 1024 * 1024;

    /** Annotates findings whose paths start at a module's directory. */
    public void annotate(List<Finding> findings, Path module) {
        String workspace = environment.getOrDefault("GITHUB_WORKSPACE", "");
        annotate(findings.stream()
                .map(finding -> finding.path() == null || workspace.isBlank()
                        ? finding
                        : finding.at(within(Path.of(workspace), module, finding.path()), finding.line()))
                .toList());
    }

    /** Annotates findings whose paths start at the repository's root. */
    void annotate(List<Finding> findings) {
        if (!"true".equals(environment.get("GITHUB_ACTIONS"))) {
            return;
        }
        Map<String, Integer> printed = new HashMap<>();
        for (Finding finding : findings.stream().sorted(Verdict.URGENCY).toList()) {
            if (printed.merge(severity(finding), 1, Integer::sum) <= MOST_ANNOTATIONS) {
                bareOutput.accept(command(finding));
            }
        }
    }

    /** Appends to the step's summary. The verdict does not depend on it, so a failure is only a warning. */
    void summarise(String markdown) {
        String name = environment.getOrDefault("GITHUB_STEP_SUMMARY", "");
        if (name.isBlank()) {
            return;
        }
        try {
            append(Path.of(name), markdown);
        } catch (IOException | InvalidPathException e) {
            console.warn("The step summary could not be written: " + e.getMessage()
                    + ". In a container, mount the file that GITHUB_STEP_SUMMARY names.");
        }
    }

    private void append(Path file, String markdown) throws IOException {
        long used = Files.exists(file) ? Files.size(file) : 0;
        byte[] bytes = (used == 0 ? markdown : "\n\n" + markdown).getBytes(UTF_8);
        if (used + bytes.length > LARGEST_SUMMARY) {
            console.warn("The step summary would grow beyond 1 MiB, so the audit is not in it. See summary.md.");
        } else {
            Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }

    private static String within(Path workspace, Path module, String path) {
        return module.startsWith(workspace) && !module.equals(workspace)
                ? workspace.relativize(module).toString().replace('\\', '/') + "/" + path
                : path;
    }

    private static String command(Finding finding) {
        StringJoiner properties = new StringJoiner(",");
        if (finding.path() != null) {
            properties.add("file=" + property(finding.path()));
            if (finding.line() > 0) {
                properties.add("line=" + finding.line());
            }
        }
        properties.add("title=" + property(FindingText.title(finding)));
        String message = Stream.concat(FindingText.diff(finding).stream(), FindingText.explanation(finding).stream())
                .map(GitHubActions::data)
                .collect(Collectors.joining("%0A"));
        return "::" + severity(finding) + " " + properties + "::" + message;
    }

    private static String severity(Finding finding) {
        return finding.waived() || finding.level() == Level.NOTE
                ? "notice"
                : finding.level().id();
    }

    private static String data(String text) {
        return PlainText.line(text).replace("%", "%25");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
