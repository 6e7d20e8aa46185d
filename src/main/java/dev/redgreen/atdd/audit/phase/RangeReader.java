package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.content.ContentReader;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.label.Label;
import dev.redgreen.atdd.audit.label.Labels;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.production.ProductionChanges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the labels and content of the range, and of as much of the look back as can hold a red that is still open. */
record RangeReader(Ancestry ancestry, History history, Labels labels, ContentReader reader) {
    /** A root commit of more files than this is an import of a whole project, and no red. */
    private static final int LARGEST_ROOT = 50;

    private record Read(CommitContent content, Set<String> conflicted) {
        static final Read NOTHING = new Read(CommitContent.NONE, Set.of());
    }

    List<ReadCommit> read(Map<Commit, Commit> fixupTargets, Set<Commit> squashes, Workers workers) {
        Map<Commit, Read> read = new HashMap<>(workers.read(ancestry.range(), this::read));
        boolean unparks = read.values().stream()
                .anyMatch(each -> !each.content().tests().unparked().isEmpty());
        // Only messages are read to find the first red, so a team that labels nothing pays nothing for the look back.
        List<Commit> lookBack = ancestry.lookBack().stream()
                .dropWhile(commit -> !unparks && !mayBeRed(commit))
                .toList();
        read.putAll(workers.read(lookBack, this::read));

        Function<Commit, Read> contents = commit -> read.getOrDefault(commit, Read.NOTHING);
        Map<Commit, List<Commit>> fixups =
                fixupTargets.keySet().stream().collect(Collectors.groupingBy(fixupTargets::get));
        List<ReadCommit> commits = new ArrayList<>();
        for (Commit commit : ancestry.commits()) {
            Commit target = fixupTargets.get(commit);
            // The subjects of a fixup and of a squash speak of other commits.
            boolean quotes = Fixups.isFixup(commit) || squashes.contains(commit);
            commits.add(new ReadCommit(
                    commits.size(),
                    commit,
                    quotes ? Label.NONE : label(commit),
                    contents.apply(commit).content(),
                    joined(commit, fixups.getOrDefault(commit, List.of()), contents.andThen(Read::content)),
                    contents.apply(commit).conflicted(),
                    target == null ? null : commits.get(ancestry.index(target))));
        }
        return List.copyOf(commits);
    }

    private CommitContent joined(Commit target, List<Commit> fixups, Function<Commit, CommitContent> contents) {
        if (fixups.isEmpty()) {
            return contents.apply(target);
        }
        List<Commit> all = Stream.concat(Stream.of(target), fixups.stream()).toList();
        ProductionChanges together = Fixups.squashed(
                        all.stream().map(history::revision).toList())
                .map(reader::production)
                .orElseGet(() -> all.stream()
                        .map(contents)
                        .map(CommitContent::production)
                        .reduce(ProductionChanges::and)
                        .orElseThrow());
        return all.stream()
                .map(contents)
                .reduce((first, next) -> first.and(next, together))
                .orElseThrow();
    }

    private boolean mayBeRed(Commit commit) {
        Label label = label(commit);
        return label.claims().contains(ClaimedPhase.RED) || label.hints().contains(ClaimedPhase.RED);
    }

    private Label label(Commit commit) {
        return commit.isMerge() ? Label.NONE : labels.read(commit);
    }

    private Read read(Commit commit) {
        try {
            Revision revision = history.revision(commit);
            return commit.isRoot() && revision.changes().size() > LARGEST_ROOT
                    ? Read.NOTHING
                    : new Read(reader.read(revision), revision.conflicted());
        } catch (CannotRunException e) {
            // The look back may run into the edge of a shallow or partial clone, and then ends there.
            if (ancestry.inRange(commit)) {
                throw e;
            }
            return Read.NOTHING;
        }
    }
}
