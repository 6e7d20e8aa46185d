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
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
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
        Function<Commit, Read> contents = commit -> read.getOrDefault(commit, Read.NOTHING);
        Set<Commit> reapplied = ancestry.range().stream()
                .filter(commit ->
                        mayReapplyACycle(commit, contents.apply(commit).content()))
                .collect(Collectors.toSet());
        // Only messages are read to find the first red, so a team that labels nothing pays nothing for the look back.
        List<Commit> lookBack = ancestry.lookBack().stream()
                .dropWhile(commit -> !unparks && reapplied.isEmpty() && !mayBeRed(commit))
                .toList();
        read.putAll(workers.read(lookBack, this::read));

        Set<TestId> writtenFirst = lookBack.stream()
                .map(contents.andThen(Read::content))
                .filter(content -> !content.production().hasLogic())
                .flatMap(content -> ids(content.expectations()))
                .collect(Collectors.toSet());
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
                    reapplied.contains(commit)
                            && ids(contents.apply(commit).content().expectations())
                                    .allMatch(writtenFirst::contains),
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

    private boolean mayReapplyACycle(Commit commit, CommitContent content) {
        try {
            return content.expectsMore()
                    && content.production().hasLogic()
                    && Reverts.reapplies(commit, ancestry, history);
        } catch (CannotRunException e) {
            // The revert lies beyond the edge of a shallow or partial clone.
            return false;
        }
    }

    private static Stream<TestId> ids(List<TestRef> tests) {
        return tests.stream().map(TestRef::id);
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
            if (commit.isRoot() && revision.changes().size() > LARGEST_ROOT) {
                return Read.NOTHING;
            }
            CommitContent content = commit.isMerge()
                    ? reader.readMerge(
                            revision,
                            commit.parents().stream().map(history::snapshot).toList())
                    : reader.read(revision);
            return new Read(content, revision.conflicted());
        } catch (CannotRunException e) {
            // The look back may run into the edge of a shallow or partial clone, and then ends there.
            if (ancestry.inRange(commit)) {
                throw e;
            }
            return Read.NOTHING;
        }
    }
}
