package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.evidence.RemovedCode;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.SimilarityIndex;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The test files whose checks cannot be read: those in other languages, and Java that is broken or huge. They go by lines. */
public final class UnreadableFiles {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");
    private static final Pattern PARKING =
            Pattern.compile("(@|import .*\\.)(Disabled|Ignore|ExpectedToFail|PendingFeature).*");
    private static final Pattern EVASION =
            Pattern.compile(".*(@Disabled|@Ignore|@Enabled|\\bassum|\\breturn\\b|\\bcatch\\b|/\\*).*");
    private static final Pattern DECLARATION = Pattern.compile("(package |import |@).*|.*\\{");
    private static final Pattern HAS_TESTS = Pattern.compile("@\\w*Test\\b|Specification|Spec\\(");

    private final TestEdit edit;
    private final TestChangesBuilder found;
    private boolean changed;

    public UnreadableFiles(TestEdit edit, TestChangesBuilder found) {
        this.edit = edit;
        this.found = found;
    }

    /** Judges these files, and gives back the changes to all other test files. */
    public List<FileChange> read() {
        Map<Boolean, List<FileChange>> opaque = edit.changes(Role.TEST).stream()
                .filter(change -> !change.path().endsWith("-info.java"))
                .collect(Collectors.partitioningBy(
                        change -> isOpaque(edit.before(), change.before()) || isOpaque(edit.after(), change.after())));
        List<FileChange> unread = opaque.getOrDefault(true, List.of());
        Set<String> arrivals = edit.changes(Role.TEST).stream()
                .filter(change -> change.before() == null)
                .map(change -> stem(change.path()))
                .collect(Collectors.toSet());
        Set<String> translated = unread.stream()
                .filter(change -> change.before() == null)
                .map(change -> stem(change.path()))
                .collect(Collectors.toSet());
        withRenames(unread, arrivals).stream()
                .filter(FileChange::changesContent)
                .filter(change -> change.after() != null || !arrivals.contains(stem(change.path())))
                .forEach(this::judge);
        return opaque.getOrDefault(false, List.of()).stream()
                .filter(change -> change.after() != null || !translated.contains(stem(change.path())))
                .toList();
    }

    public boolean changed() {
        return changed;
    }

    /** Joins each file that left under its name to a new one with much the same words. */
    private List<FileChange> withRenames(List<FileChange> changes, Set<String> arrivals) {
        List<FileChange> gone = changes.stream()
                .filter(change -> change.after() == null && !arrivals.contains(stem(change.path())))
                .toList();
        List<FileChange> fresh = changes.stream()
                .filter(change -> change.before() == null && !gone.isEmpty())
                .toList();
        Map<FileChange, FileChange> renamed = new SimilarityIndex<>(fresh, this::words).takeAll(gone);
        Set<FileChange> joined = new HashSet<>(renamed.values());
        return changes.stream()
                .filter(change -> !joined.contains(change))
                .map(change -> new FileChange(
                        change.before(), renamed.getOrDefault(change, change).after()))
                .toList();
    }

    /** Of its statements only, since imports and declarations are alike in all tests. */
    private Set<Object> words(FileChange change) {
        return code(edit.before().text(change.before()) + edit.after().text(change.after())).stream()
                .filter(line -> !DECLARATION.matcher(line).matches())
                .flatMap(line -> Arrays.stream(line.split("\\W+")))
                .filter(word -> !word.isEmpty() && !word.startsWith("assert"))
                .collect(Collectors.toSet());
    }

    private boolean isOpaque(TestEdit.Side side, @Nullable FileVersion file) {
        return edit.isTest(file)
                && edit.java(side, file).filter(JavaFile::isWellFormed).isEmpty();
    }

    private void judge(FileChange change) {
        String old = edit.before().text(change.before());
        String now = edit.after().text(change.after());
        List<String> before = code(old);
        List<String> after = code(now);
        if (before.equals(after) && !before.isEmpty()) {
            return;
        }
        changed = true;
        String path = change.path();
        Matcher declared = PACKAGE.matcher(now.isEmpty() ? old : now);
        TestRef file = DeclaredTest.wholeFile(path, (declared.find() ? declared.group(1) + "." : "") + stem(path));
        Site site = new Site(path, 1, "", "");
        Guarantee restored = Guarantee.of(path, before);
        found.gain(Guarantee.of(path, after));
        if (change.after() == null) {
            Set<String> words = Set.copyOf(Arrays.asList(old.split("\\W+")));
            if (HAS_TESTS.matcher(old).find() && !new RemovedCode(edit.production()).covers(stem(path), words)) {
                found.add(ProblemKind.TEST_DELETED, List.of(file.id()), site, "The file is deleted.", restored);
            }
            return;
        }
        List<String> unparked =
                before.stream().filter(line -> !PARKING.matcher(line).matches()).toList();
        if (unparked.equals(after)) {
            found.unparked(file);
        } else {
            found.added(file);
        }
        Guarantee readable = Guarantee.of("readable", path);
        if (!isOpaque(edit.after(), change.after())) {
            found.gain(readable);
            return;
        }
        found.add(
                ProblemKind.UNREADABLE,
                List.of(file.id()),
                site,
                path.endsWith(".java")
                        ? "The file is not valid Java, or is too large to read."
                        : "Checks are read only in Java.",
                readable);
        if (!before.isEmpty() && !onlyGrew(unparked, after)) {
            found.add(
                    ProblemKind.SET_UP_CHANGED,
                    List.of(file.id()),
                    site,
                    "Lines of the file changed, and its checks cannot be read.",
                    restored);
        }
    }

    /** Whether the old lines are all there in order, and none of the new ones could get around them. */
    private static boolean onlyGrew(List<String> before, List<String> after) {
        int kept = 0;
        for (String line : after) {
            if (kept < before.size() && line.equals(before.get(kept))) {
                kept++;
            } else if (EVASION.matcher(line).matches()) {
                return false;
            }
        }
        return kept == before.size();
    }

    private static List<String> code(String text) {
        int header = text.stripLeading().startsWith("/*") && text.contains("*/") ? text.indexOf("*/") + 2 : 0;
        return text.substring(header)
                .lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .toList();
    }

    private static String stem(String path) {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.\\w+$", "");
    }
}
