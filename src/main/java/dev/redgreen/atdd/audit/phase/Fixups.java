package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the commit that each {@code fixup!}, {@code squash!} and {@code amend!} commit names. */
final class Fixups {
    private static final Pattern FIXUP = Pattern.compile("(?:(?:fixup|squash|amend)! +)+(.+)");

    private Fixups() {}

    static boolean isFixup(Commit commit) {
        return FIXUP.matcher(commit.subject()).matches();
    }

    /** Each fixup with its target, oldest first. No fixup reaches across the start of the range. */
    static Map<Commit, Commit> targets(Ancestry ancestry, Set<Commit> cancelled) {
        Map<Commit, Commit> targets = new LinkedHashMap<>();
        for (List<Commit> commits : List.of(ancestry.lookBack(), ancestry.range())) {
            NavigableMap<String, Deque<Commit>> bySubject = new TreeMap<>();
            NavigableMap<String, Deque<Commit>> byId = new TreeMap<>();
            for (Commit commit :
                    commits.stream().filter(each -> !cancelled.contains(each)).toList()) {
                Matcher fixup = FIXUP.matcher(commit.subject());
                Optional<Commit> target = Optional.empty();
                if (fixup.matches()) {
                    // As git finds it: by its subject, its id, or the start of its subject.
                    String name = fixup.group(1);
                    String last = name + Character.MAX_VALUE;
                    target = latest(bySubject.subMap(name, true, name, true), commit, ancestry)
                            .or(() -> latest(byId.subMap(name, last), commit, ancestry))
                            .or(() -> latest(bySubject.subMap(name, last), commit, ancestry));
                }
                target.ifPresentOrElse(found -> targets.put(commit, found), () -> {
                    bySubject
                            .computeIfAbsent(commit.subject(), unused -> new ArrayDeque<>(1))
                            .push(commit);
                    byId.put(commit.id(), new ArrayDeque<>(List.of(commit)));
                });
            }
        }
        return Collections.unmodifiableMap(targets);
    }

    private static Optional<Commit> latest(Map<String, Deque<Commit>> named, Commit fixup, Ancestry ancestry) {
        return named.values().stream()
                .flatMap(newestFirst -> newestFirst.stream()
                        .filter(commit -> ancestry.isAncestor(commit, fixup))
                        .limit(1))
                .max(Comparator.comparingInt(ancestry::index));
    }

    /** The commits as one, unless another commit changed one of their files in between. */
    static Optional<Revision> squashed(List<Revision> revisions) {
        Map<String, FileChange> net = new LinkedHashMap<>();
        for (FileChange change : revisions.stream()
                .flatMap(revision -> revision.changes().stream())
                .toList()) {
            FileChange earlier = net.remove(
                    change.before() == null ? change.path() : change.before().path());
            if (earlier != null && !Objects.equals(earlier.after(), change.before())) {
                return Optional.empty();
            }
            FileVersion before = earlier == null ? change.before() : earlier.before();
            if (!Objects.equals(before, change.after())) {
                net.put(change.path(), new FileChange(before, change.after()));
            }
        }
        Revision first = revisions.get(0);
        return Optional.of(new Revision(
                first.commit(),
                first.before(),
                revisions.get(revisions.size() - 1).after(),
                List.copyOf(net.values())));
    }
}
