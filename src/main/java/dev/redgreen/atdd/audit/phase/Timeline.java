package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.ContentReader;
import dev.redgreen.atdd.audit.label.Labels;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commits of a range, and of the look back before it, each with its phase and its place in a cycle. */
public final class Timeline {
    private final History history;
    private final ContentReader reader;
    private final Policy policy;
    private final Ancestry ancestry;
    private final Reach reach;
    private final List<PhasedCommit> all;
    private final List<PhasedCommit> judged;

    public Timeline(History history, Labels labels, ContentReader reader, Policy policy, Workers workers) {
        this.history = history;
        this.reader = reader;
        this.policy = policy;
        this.ancestry = new Ancestry(history);
        Sources sources = new Sources(history, reader.layout(), reader.files());
        this.reach = new Reach(sources);

        Set<Commit> cancelled = Reverts.cancelled(ancestry, history);
        Map<Commit, Commit> fixupTargets = Fixups.targets(ancestry, cancelled);
        Set<Commit> squashes = Squashes.find(ancestry, history);
        List<ReadCommit> commits =
                new RangeReader(ancestry, history, labels, reader).read(fixupTargets, squashes, workers);
        LiveTests live = new LiveTests(
                commits.stream()
                        .filter(commit -> !cancelled.contains(commit.commit()))
                        .toList(),
                ancestry,
                sources,
                reader.bindings());
        Pairing.Pairs pairs = Pairing.of(commits, cancelled, ancestry, reach, live);

        Map<ReadCommit, List<ReadCommit>> greens = new HashMap<>();
        for (ReadCommit green : commits) {
            pairs.placements()
                    .get(green.index())
                    .part()
                    .answers()
                    .forEach(red -> greens.computeIfAbsent(red, unused -> new ArrayList<>())
                            .add(green));
        }
        this.all = commits.stream()
                .map(commit -> new PhasedCommit(
                        this,
                        commit,
                        pairs.placements().get(commit.index()),
                        greens.getOrDefault(commit, List.of()),
                        squashes.contains(commit.commit()),
                        pairs.outerReds().contains(commit)))
                .toList();
        this.judged = all.stream()
                .filter(commit -> commit.inRange() && !cancelled.contains(commit.commit()))
                .toList();
    }

    /** The commits that get findings: those of the range, oldest first, less each commit and its exact revert. */
    public List<PhasedCommit> steps() {
        return judged;
    }

    /** Every commit that was read, oldest first. */
    public List<PhasedCommit> allSteps() {
        return all;
    }

    public boolean isAncestor(PhasedCommit older, PhasedCommit newer) {
        return ancestry.isAncestor(older.commit(), newer.commit());
    }

    /** Whether some test files of a red reach the production code that a later commit changes. */
    public boolean reaches(PhasedCommit red, List<String> testPaths, PhasedCommit change) {
        return reach.reaches(red.read(), testPaths, change.read());
    }

    /** The logic of a green that its reds do not reach, and that no type reference ties to the rest of the commit. */
    public List<Edit> unrelatedLogic(PhasedCommit green) {
        ReadCommit commit = green.read();
        List<Edit> unrelated = new ArrayList<>(reach.logicBeyond(
                Stream.concat(
                                green.answers().stream(),
                                Stream.of(green)
                                        .filter(self -> !self.content()
                                                .tests()
                                                .unparked()
                                                .isEmpty()))
                        .map(red -> reach.from(red.read(), red.read().testFiles(), commit))
                        .toList(),
                commit));
        Set<String> types = unrelated.stream().map(Edit::type).collect(Collectors.toSet());
        Deque<Edit> related = commit.joined().production().edits().stream()
                .filter(edit -> !types.contains(edit.type()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> followed = new HashSet<>();
        while (!related.isEmpty() && !unrelated.isEmpty()) {
            Edit next = related.poll();
            if (followed.add(next.type() + " " + next.excerpt().path())) {
                Predicate<Edit> tied =
                        edit -> reach.namedIn(commit, edit.excerpt().path()).contains(next.type())
                                || reach.namedIn(commit, next.excerpt().path()).contains(edit.type());
                unrelated.stream().filter(tied).forEach(related::add);
                unrelated.removeIf(tied);
            }
        }
        return unrelated;
    }

    /** A commit's files and tests, for a second look. */
    public TestEdit open(PhasedCommit commit) {
        return reader.open(history.revision(commit.commit()), commit.content());
    }

    public History history() {
        return history;
    }

    public Layout layout() {
        return reader.layout();
    }

    public JavaFiles files() {
        return reader.files();
    }

    public Policy policy() {
        return policy;
    }

    Ancestry ancestry() {
        return ancestry;
    }
}
