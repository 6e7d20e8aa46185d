package dev.redgreen.atdd.history;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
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
            List<String> before = lines(revision.before(), change.before());
            List<String> after = lines(revision.after(), change.after());
            String patch = String.join("\0", change.path(), without(before, after), without(after, before), "");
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

    private static String without(List<String> lines, List<String> others) {
        Map<String, Integer> left = new HashMap<>();
        others.forEach(line -> left.merge(line, 1, Integer::sum));
        List<String> own = new ArrayList<>();
        for (String line : lines) {
            if (left.merge(line, -1, Integer::sum) < 0) {
                own.add(line);
            }
        }
        return String.join("\n", own);
    }
}
