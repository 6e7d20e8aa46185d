package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.production.ProductionChanges;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reds that wait for a green, as {@link Pairing} moves from commit to commit. They follow ancestry, so a branch sees
 * only its own. They are looked up by task, test and type, so that a commit costs no more for reds that it leaves alone.
 * Each set of commits is a set of their indexes.
 */
final class OpenReds {
    /** For how many commits a red lasts that is unlabelled, or has had a green. */
    static final int LIFE = 50;

    private final List<ReadCommit> commits;
    private final Ancestry ancestry;
    private final Reach reach;

    private final List<BitSet> openAfter = new ArrayList<>();
    private final Map<ReadCommit, List<ReadCommit>> closedBy = new HashMap<>();
    private final BitSet lapsing = new BitSet();
    private final Map<ReadCommit, ReadCommit> openedAt = new HashMap<>();
    private final Map<String, BitSet> byTask = new HashMap<>();
    private final Map<TestId, BitSet> byTest = new HashMap<>();
    private final Map<String, BitSet> byType = new HashMap<>();
    private final Map<ReadCommit, Reach.Search> searches = new HashMap<>();

    /** The reds whose search has run to its end, so that {@link #byType} holds all that they reach. */
    private final BitSet searched = new BitSet();

    /** Those that are open just before the current commit. */
    private BitSet open = new BitSet();

    OpenReds(List<ReadCommit> commits, Ancestry ancestry, Reach reach) {
        this.commits = commits;
        this.ancestry = ancestry;
        this.reach = reach;
    }

    /** Moves on to the next commit, and returns the reds that are open just before it. */
    BitSet enter(ReadCommit commit) {
        List<BitSet> sides = ancestry.parents(commit.commit()).stream()
                .map(parent -> openAfter.get(ancestry.index(parent)))
                .toList();
        open = new BitSet();
        sides.forEach(open::or);
        Stream<ReadCommit> closedOnOneSide = sides.stream()
                .flatMap(this::openBut)
                .filter(red -> closedBy.getOrDefault(red, List.of()).stream()
                        .anyMatch(green -> ancestry.isAncestor(green.commit(), commit.commit())));
        Stream<ReadCommit> lapsed = lapsing()
                .filter(red -> ancestry.distance(openedAt.getOrDefault(red, red).commit(), commit.commit()) > LIFE);
        Stream.concat(closedOnOneSide, lapsed).toList().forEach(red -> remove(red, open));
        openAfter.add((BitSet) open.clone());

        ProductionChanges production = commit.joined().production();
        Stream<String> changedTypes = Stream.concat(
                production.edits().stream().map(Edit::type), production.followable().renames().keySet().stream());
        openAmong(changedTypes.map(byType::get)).forEach(red -> {
            Optional.ofNullable(searches.get(red)).ifPresent(search -> search.follow(commit));
            searched.clear(red.index());
        });
        return open;
    }

    /** Opens a red from the current commit on. One that {@code lapses} does so after {@link #LIFE} commits. */
    void open(ReadCommit red, ReadCommit current, boolean lapses) {
        openAfter.get(current.index()).set(red.index());
        openedAt.put(red, current);
        lapsing.set(red.index(), lapses);
        Optional.ofNullable(red.task()).ifPresent(task -> add(byTask, task, red));
        red.joined().expectations().forEach(test -> add(byTest, test.id(), red));
    }

    void close(ReadCommit red, ReadCommit green) {
        remove(red, openAfter.get(green.index()));
        closedBy.computeIfAbsent(red, unused -> new ArrayList<>()).add(green);
    }

    boolean contains(ReadCommit red) {
        return open.get(red.index());
    }

    /** Oldest first, as are all the selections below. */
    Stream<ReadCommit> all() {
        return open.stream().mapToObj(commits::get);
    }

    Stream<ReadCommit> lapsing() {
        return openAmong(Stream.of(lapsing));
    }

    Stream<ReadCommit> ofTask(@Nullable String task) {
        return openAmong(Stream.of(byTask.get(task)));
    }

    Stream<ReadCommit> withAnyOf(Stream<TestId> tests) {
        return openAmong(tests.map(byTest::get));
    }

    /** The eligible reds whose tests reach what a commit changes. */
    Stream<ReadCommit> reaching(ReadCommit commit, Predicate<ReadCommit> eligible) {
        if (open.isEmpty()) {
            return Stream.empty();
        }
        Reach.Target target = reach.target(commit, commit.weightiestEdits());
        BitSet ruledOut = target.reachedByAll() ? new BitSet() : (BitSet) searched.clone();
        target.names().stream().map(byType::get).filter(Objects::nonNull).forEach(ruledOut::andNot);
        List<ReadCommit> found = new ArrayList<>();
        for (ReadCommit red : openBut(ruledOut).filter(eligible).toList()) {
            if (search(red, commit).finds(target)) {
                found.add(red);
            } else if (!target.names().isEmpty()) {
                searched.set(red.index());
            }
        }
        return found.stream();
    }

    /** What a red's tests reach, with the changes to the code since it was first asked for. */
    Reach.Search search(ReadCommit red, ReadCommit commit) {
        return searches.computeIfAbsent(
                red, unused -> reach.from(red, red.testFiles(), commit, type -> add(byType, type, red)));
    }

    private void remove(ReadCommit red, BitSet reds) {
        reds.clear(red.index());
        searches.remove(red);
        searched.clear(red.index());
    }

    private Stream<ReadCommit> openAmong(Stream<@Nullable BitSet> sets) {
        BitSet reds = new BitSet();
        sets.filter(Objects::nonNull).forEach(reds::or);
        reds.and(open);
        return reds.stream().mapToObj(commits::get);
    }

    private Stream<ReadCommit> openBut(BitSet excluded) {
        BitSet reds = (BitSet) open.clone();
        reds.andNot(excluded);
        return reds.stream().mapToObj(commits::get);
    }

    private static <K> void add(Map<K, BitSet> index, K key, ReadCommit red) {
        index.computeIfAbsent(key, unused -> new BitSet()).set(red.index());
    }
}
