package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Glob;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commit, test or path that a waiver names. It is tried on every finding, so its globs are compiled once. */
final class WaiverTarget {
    private static final Pattern COMMIT_ID =
            Pattern.compile("(\\p{XDigit}{7,40})(?:@(\\p{XDigit}{" + PatchIds.DIGITS + "}))?");
    private static final Pattern CLASS_END = Pattern.compile("[$#]");

    private final Optional<String> commit;
    private final Optional<String> patch;
    private final String testName;
    private final List<Glob> paths;

    /** @param directories those that a path may be written from, each empty or ending in a slash */
    WaiverTarget(String text, List<String> directories) {
        Optional<Matcher> ids =
                Optional.of(COMMIT_ID.matcher(text.toLowerCase(Locale.ROOT))).filter(Matcher::matches);
        this.commit = ids.map(found -> found.group(1));
        this.patch = ids.map(found -> found.group(2));
        this.testName = dotted(text);
        this.paths =
                Glob.all(directories.stream().map(directory -> directory + text).toList());
    }

    /** The start of a commit's id, if it can be read as one. */
    Optional<String> commit() {
        return commit;
    }

    /** The patch id after the commit's id, which finds the commit again once a rebase has given it another. */
    Optional<String> patch() {
        return patch;
    }

    /** @param prefix what turns the finding's path into one from the repository's root */
    boolean covers(Finding finding, String prefix) {
        return (finding.commit() != null
                        && commit.filter(finding.commit().id()::startsWith).isPresent())
                || (finding.test() != null && namesTest(finding.test()))
                || (finding.path() != null && Glob.anyMatches(paths, prefix + finding.path()));
    }

    /** A class stands for the classes nested in it too. */
    private boolean namesTest(String test) {
        return dotted(test).endsWith(testName)
                || CLASS_END
                        .matcher(test)
                        .results()
                        .anyMatch(end -> dotted(test.substring(0, end.start())).endsWith(testName));
    }

    /** With a dot before every part, so that only whole names match. */
    private static String dotted(String name) {
        return "." + name.replace('$', '.');
    }
}
