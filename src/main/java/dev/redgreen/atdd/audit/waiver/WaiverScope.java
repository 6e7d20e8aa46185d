package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.History;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where the waivers of one run stand, in the range and among its directories, and so which findings each aims at. */
final class WaiverScope {
    private final List<String> directories;
    private final String prefix;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<List<String>, CommitRef> additions;
    private final BiPredicate<WaiverTarget, CommitRef> isRebased;
    private final Optional<PatchIds> patches;

    /**
     * A waiver with the findings that it aims at.
     *
     * @param author the commit of the range that wrote it, or null for an entry from before
     */
    record Placed(WrittenWaiver written, @Nullable CommitRef author, Predicate<Finding> aim) {}

    private WaiverScope(
            List<String> directories,
            String prefix,
            Map<List<String>, CommitRef> additions,
            BiPredicate<WaiverTarget, CommitRef> isRebased,
            Optional<PatchIds> patches) {
        this.directories = directories;
        this.prefix = prefix;
        this.additions = additions;
        this.isRebased = isRebased;
        this.patches = patches;
    }

    /**
     * For findings on a range, whose paths start at the repository's root.
     *
     * @param directories those that a path may be written from
     * @param additions by an entry's wording, the commit that added it to the file
     */
    static WaiverScope inRange(History history, List<String> directories, Map<List<String>, CommitRef> additions) {
        WaiverScope scope = new WaiverScope(
                directories, "", additions, new RebasedTargets(history)::isLost, Optional.of(new PatchIds(history)));
        history.commits().forEach(commit -> scope.positions.put(commit.id(), scope.positions.size()));
        return scope;
    }

    /** For findings on a module, whose paths start at the first of these directories. */
    static WaiverScope inModule(List<String> directories) {
        return new WaiverScope(directories, directories.get(0), Map.of(), (target, author) -> false, Optional.empty());
    }

    Placed place(WrittenWaiver written) {
        CommitRef author = written.isInFile() ? additions.get(written.wording()) : written.commit();
        return new Placed(written, author, aimOf(written, author));
    }

    /** A commit as a waiver should name it. */
    String target(CommitRef commit) {
        return patches.map(ids -> ids.target(commit)).orElse(commit.shortId());
    }

    /** A finding on a waiver file, with its path starting where those of this run's other findings do. */
    Finding located(Finding finding) {
        Path file = Path.of(prefix).relativize(Path.of(Objects.requireNonNull(finding.path())));
        return finding.at(file.toString().replace('\\', '/'), finding.line());
    }

    /** A mistyped rule aims at every finding of its target, so that the review can tell when they are all settled. */
    private Predicate<Finding> aimOf(WrittenWaiver written, @Nullable CommitRef author) {
        Rule rule = Rule.find(written.rule()).orElse(null);
        WaiverTarget target = new WaiverTarget(written.target(), directories);
        if (author != null && target.patch().isEmpty() && isRebased.test(target, author)) {
            return finding -> finding.rule() == rule && reaches(author, finding);
        }
        Predicate<Finding> ofRule = finding -> rule == null || finding.rule() == rule;
        return written.target().isEmpty()
                ? ofRule.and(finding -> isIn(written.commit(), finding))
                : ofRule.and(finding -> reaches(written.commit(), finding)
                        && (target.covers(finding, prefix) || hasPatch(finding, target)));
    }

    private boolean hasPatch(Finding finding, WaiverTarget target) {
        CommitRef commit = finding.commit();
        return commit != null
                && target.patch().isPresent()
                && patches.map(ids -> ids.of(commit)).equals(target.patch());
    }

    private static boolean isIn(@Nullable CommitRef commit, Finding finding) {
        return commit != null
                && finding.commit() != null
                && commit.id().equals(finding.commit().id());
    }

    /** A commit reaches back, never forward: it is no licence for what comes later. */
    private boolean reaches(@Nullable CommitRef author, Finding finding) {
        return author == null || finding.commit() == null || position(finding.commit()) <= position(author);
    }

    private int position(CommitRef commit) {
        return positions.getOrDefault(commit.id(), -1);
    }
}
