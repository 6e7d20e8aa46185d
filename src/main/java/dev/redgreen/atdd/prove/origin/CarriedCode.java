package dev.redgreen.atdd.prove.origin;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the code that one commit only kept, moved or renamed, and gives it the origin that it had before. */
final class CarriedCode {
    /** A piece and its file. Two are the same only if they are the same place. */
    record Place(TracedFile in, Piece piece) {}

    private final List<TracedFile> before;
    private final List<TracedFile> after;
    private final Set<Place> removed;
    private final Set<Place> added;

    CarriedCode(List<TracedFile> before, List<TracedFile> after) {
        this.before = before;
        this.after = after;
        this.removed = places(before);
        this.added = places(after);
    }

    /**
     * Sets the origins of the later files, and returns the pieces that the commit took away.
     *
     * @param base the files as they were before the range, so that code which is put back is not new
     * @param mechanical whether the commit is known to change no behaviour, so that what it rewrites is not new either
     */
    Set<Place> carry(List<TracedFile> base, boolean mechanical) {
        before.forEach(this::keepUnchanged);
        base.forEach(this::keepUnchanged);
        pair(Piece::text, (old, now) -> true);
        keepRenamed();
        added.forEach(mechanical ? this::keepRewritten : this::keepUnchangedLines);
        return removed;
    }

    private void keepUnchanged(TracedFile old) {
        for (TracedFile now : after) {
            if (now.file.path().equals(old.file.path())) {
                for (AbstractDelta<String> delta :
                        DiffUtils.diff(keys(old), keys(now), true).getDeltas()) {
                    for (int i = 0;
                            delta.getType() == DeltaType.EQUAL
                                    && i < delta.getSource().size();
                            i++) {
                        keep(
                                new Place(old, old.pieces.get(delta.getSource().getPosition() + i)),
                                new Place(now, now.pieces.get(delta.getTarget().getPosition() + i)));
                    }
                }
            }
        }
    }

    /** A name was renamed, and not swapped for another, if the old one is gone and the new one was not there. */
    private void keepRenamed() {
        Set<String> oldNames = union(before, TracedFile::declaredNames);
        Set<String> newNames = union(after, TracedFile::declaredNames);
        Set<String> oldMembers = union(before, file -> file.memberNames().toList());
        Set<String> newMembers = union(after, file -> file.memberNames().toList());
        pair(
                piece -> piece.tokens().stream()
                        .map(token -> oldNames.contains(token) || newNames.contains(token) ? "_" : token)
                        .collect(Collectors.joining(" ")),
                (old, now) -> {
                    Set<String> oldWords = old.in().wordsIn(old.piece().member());
                    Set<String> newWords = now.in().wordsIn(now.piece().member());
                    for (int i = 0; i < old.piece().tokens().size(); i++) {
                        String from = old.piece().tokens().get(i);
                        String to = now.piece().tokens().get(i);
                        boolean gone =
                                oldNames.contains(from) && !newMembers.contains(from) && !newWords.contains(from);
                        boolean fresh = newNames.contains(to) && !oldMembers.contains(to) && !oldWords.contains(to);
                        if (!from.equals(to) && !(gone && fresh)) {
                            return false;
                        }
                    }
                    return true;
                });
    }

    private void pair(Function<Piece, String> key, BiPredicate<Place, Place> fits) {
        Map<String, List<Place>> candidates =
                removed.stream().collect(Collectors.groupingBy(old -> key.apply(old.piece())));
        for (Place now : List.copyOf(added)) {
            candidates.getOrDefault(key.apply(now.piece()), List.of()).stream()
                    .filter(old -> removed.contains(old) && fits.test(old, now))
                    .findFirst()
                    .ifPresent(old -> keep(old, now));
        }
    }

    private void keep(Place old, Place now) {
        removed.remove(old);
        if (added.remove(now)) {
            copy(old, 0, now, 0, now.piece().tokens().size());
        }
    }

    /** Of a statement that spans lines, only those that differ are new. If none does, something was cut out of it. */
    private void keepUnchangedLines(Place now) {
        List<Integer> lines = now.piece().lines();
        Map<Integer, Runnable> unchanged = new TreeMap<>();
        for (int line : new TreeSet<>(lines)) {
            int from = lines.indexOf(line);
            List<String> tokens = now.piece().tokens().subList(from, lines.lastIndexOf(line) + 1);
            for (Place old : replacedBy(now)) {
                int at = Collections.indexOfSubList(old.piece().tokens(), tokens);
                if (at >= 0) {
                    unchanged.put(line, () -> copy(old, at, now, from, tokens.size()));
                }
            }
        }
        if (unchanged.keySet().containsAll(lines)) {
            unchanged.remove(lines.get(0));
        }
        unchanged.values().forEach(Runnable::run);
    }

    private void keepRewritten(Place now) {
        replacedBy(now).stream()
                .mapToInt(old -> old.in().originOf(old.piece()))
                .max()
                .ifPresent(origin -> Arrays.fill(
                        now.in().origins, now.piece().start(), now.piece().end(), origin));
    }

    private List<Place> replacedBy(Place now) {
        return removed.stream()
                .filter(old -> old.piece().member().equals(now.piece().member()))
                .toList();
    }

    private static void copy(Place old, int from, Place now, int to, int length) {
        System.arraycopy(
                old.in().origins,
                old.piece().start() + from,
                now.in().origins,
                now.piece().start() + to,
                length);
    }

    private static List<String> keys(TracedFile file) {
        return file.pieces.stream()
                .map(piece -> piece.member() + ": " + piece.text())
                .toList();
    }

    private static Set<Place> places(List<TracedFile> files) {
        return union(
                files,
                file -> file.pieces.stream()
                        .map(piece -> new Place(file, piece))
                        .toList());
    }

    private static <T> Set<T> union(List<TracedFile> files, Function<TracedFile, Collection<T>> parts) {
        return files.stream()
                .map(parts)
                .flatMap(Collection::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
