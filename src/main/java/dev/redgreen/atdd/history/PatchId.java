package dev.redgreen.atdd.history;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.jspecify.annotations.Nullable;

/**
 * Names what a commit changes, and not where it stands: the lines that it removes and adds, file by file. A rebase or a
 * cherry-pick with no conflict keeps it, as with {@code git patch-id}.
 */
public final class PatchId {
    private PatchId() {}

    public static String of(Revision revision) {
        MessageDigest digest = Constants.newMessageDigest();
        for (FileChange change : revision.changes()) {
            String patch = change.path() + "\0"
                    + changedLines(lines(revision.before(), change.before()), lines(revision.after(), change.after()))
                    + "\0";
            digest.update(patch.getBytes(StandardCharsets.UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** A file that is no text counts as one line: its id. */
    private static List<String> lines(Snapshot snapshot, @Nullable FileVersion file) {
        return file == null
                ? List.of()
                : snapshot.text(file).orElse(file.id()).lines().toList();
    }

    /** Each line with how many more times it occurs. Its place is left out, since equal lines make that ambiguous. */
    private static String changedLines(List<String> before, List<String> after) {
        int start = 0;
        int end = 0;
        int shorter = Math.min(before.size(), after.size());
        while (start < shorter && before.get(start).equals(after.get(start))) {
            start++;
        }
        while (start + end < shorter && before.get(before.size() - 1 - end).equals(after.get(after.size() - 1 - end))) {
            end++;
        }
        Map<String, Integer> gained = new HashMap<>();
        before.subList(start, before.size() - end).forEach(line -> gained.merge(line, -1, Integer::sum));
        after.subList(start, after.size() - end).forEach(line -> gained.merge(line, 1, Integer::sum));
        return gained.entrySet().stream()
                .filter(line -> line.getValue() != 0)
                .map(line -> line.getValue() + " " + line.getKey())
                .sorted()
                .collect(Collectors.joining("\n"));
    }
}
