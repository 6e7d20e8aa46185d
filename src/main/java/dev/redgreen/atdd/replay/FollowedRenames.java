package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.JudgedCommit;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Role;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The production renames that one test file followed in a commit. */
record FollowedRenames(ReplayedHistory replayed, JudgedCommit commit) {
    /**
     * The audit's, and one that it cannot see because the member's body was rewritten as well: where a single name
     * leaves both the code and the test, and a single name enters both.
     */
    Map<String, String> followedBy(FileChange test) {
        Map<String, String> renames = new HashMap<>(commit.edits().renames());
        List<FileChange> production = replayed.changes(commit).stream()
                .filter(change -> replayed.settings().layout().roleOf(change.path()) == Role.PRODUCTION)
                .toList();
        Set<String> left = only(List.of(test), FileChange::before, FileChange::after);
        left.retainAll(only(production, FileChange::before, FileChange::after));
        left.removeAll(renames.keySet());
        Set<String> entered = only(List.of(test), FileChange::after, FileChange::before);
        entered.retainAll(only(production, FileChange::after, FileChange::before));
        entered.removeAll(renames.values());
        if (left.size() == 1 && entered.size() == 1) {
            renames.put(left.iterator().next(), entered.iterator().next());
        }
        return renames;
    }

    private interface Side {
        @Nullable
        FileVersion of(FileChange change);
    }

    private Set<String> only(List<FileChange> changes, Side in, Side notIn) {
        Set<String> words = words(changes, in);
        words.removeAll(words(changes, notIn));
        words.removeIf(SourceVersion::isKeyword);
        return words;
    }

    private Set<String> words(List<FileChange> changes, Side side) {
        Snapshot objects = replayed.trees().history().snapshot(CommitOrder.id(commit));
        return changes.stream()
                .flatMap(change -> Stream.ofNullable(side.of(change)))
                .flatMap(file -> objects.text(file).map(text -> JavaFile.scan(file.path(), text)).stream())
                .flatMap(file -> file.identifiers().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
