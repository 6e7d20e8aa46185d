package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which tests ask for a commit's change of code. The less a red says of itself, the more it has to show:
 *
 * <ul>
 *   <li>a red of the commit's own task needs only a test that can fail;
 *   <li>a declared red must {@link Reach} the code;
 *   <li>an unlabelled test must run it ({@link CalledMembers}), and so must a red that has had a green, once for each of its tests;
 *   <li>when the work has moved on, only a test that uses what is still missing counts.
 * </ul>
 */
final class Licences {
    private static final Pattern FIX = Pattern.compile("(?i)\\b(?:bug|hot)?fix(?:e[sd])?\\b");

    /** The tests of a red with more files than this are followed together, and not file by file. */
    private static final int MOST_FILES = 5;

    private final Ancestry ancestry;
    private final Reach reach;
    private final LiveTests live;
    private final OpenReds open;
    private final Requests requests;

    /** Reds that wait no longer, but have tests that may still fail. They freeze nothing. */
    private final OpenReds partlyMet;

    /** For each red, the greens that have used up one of its tests. */
    private final Map<ReadCommit, List<ReadCommit>> usedBy = new HashMap<>();

    private final Map<String, Deque<ReadCommit>> newestRedsByTask = new HashMap<>();
    private final Set<ReadCommit> restoring = new HashSet<>();

    /** The latest commit that added tests beside its code. It is no red, whatever those tests ask for. */
    private @Nullable ReadCommit lastWithTests;

    /** The index of the latest declared red or mixed commit. */
    private int lastCycle = -1;

    /**
     * What asks for a commit.
     *
     * @param reds those that it serves, oldest first; some may have no test that can fail
     * @param tests the tests that ask for it; none for a red that changes only fixtures or steps
     */
    record Licence(boolean granted, List<ReadCommit> reds, List<TestRef> tests) {
        static final Licence NONE = new Licence(false, List.of(), List.of());

        Licence or(Supplier<Licence> other) {
            return granted ? this : other.get();
        }

        Licence and(Licence other) {
            return new Licence(
                    granted || other.granted,
                    Requests.oldestFirst(Stream.concat(reds.stream(), other.reds.stream())),
                    Stream.concat(tests.stream(), other.tests.stream())
                            .distinct()
                            .toList());
        }
    }

    Licences(Ancestry ancestry, Reach reach, LiveTests live, Requests requests, OpenReds partlyMet) {
        this.ancestry = ancestry;
        this.reach = reach;
        this.live = live;
        this.requests = requests;
        this.open = requests.open();
        this.partlyMet = partlyMet;
    }

    /** Takes note of a commit that may be a red. One that {@code restores} a weakened check is known to fail. */
    void open(ReadCommit red, boolean restores) {
        open.open(red, red, !red.isDeclaredRed() && !red.isParked());
        if (red.task() != null && red.target() == null) {
            newestRedsByTask
                    .computeIfAbsent(red.task(), unused -> new ArrayDeque<>())
                    .push(red);
        }
        if (restores) {
            restoring.add(red);
        }
        lastCycle = red.isDeclaredRed() ? red.index() : lastCycle;
    }

    /** Takes note of a commit that adds tests beside its code. One of them may wait for the next step. */
    void addedWithCode(ReadCommit commit, boolean mixed) {
        lastWithTests = commit;
        lastCycle = mixed ? commit.index() : lastCycle;
    }

    /** Uses up one of a red's tests. */
    void use(ReadCommit red, ReadCommit green) {
        List<ReadCommit> greens = usedBy.computeIfAbsent(red, unused -> new ArrayList<>());
        greens.add(green);
        if (greens.size() < red.joined().expectations().size()) {
            partlyMet.open(red, green, true);
        } else {
            partlyMet.close(red, green);
        }
    }

    /** A change of behaviour that nothing asked for shows that the unlabelled tests before it were not waiting for it. */
    void passOver(ReadCommit commit) {
        open.lapsing().filter(test -> !restoring.contains(test)).toList().forEach(test -> {
            open.close(test, commit);
            partlyMet.open(test, commit, true);
        });
    }

    /** From the reds that wait for their first green. */
    Licence first(ReadCommit commit) {
        Set<ReadCommit> unparked = requests.unparkedBy(commit).collect(Collectors.toSet());
        Licence licence = all(
                requests.askingFor(commit).stream().filter(red -> !red.joined().hasOnlyUnreadTests()), red -> {
                    if (unparked.contains(red) || !Requests.eitherLacksATask(commit, red)) {
                        return ofLiveTests(red, commit);
                    }
                    return red.isDeclaredRed() || restoring.contains(red)
                            ? ofReachingTests(red, commit)
                            : runningItsCode(red, commit);
                });
        // A red that only binds steps has no tests of its own: they are scenarios of an earlier commit.
        return licence.granted()
                        && licence.tests().stream()
                                .allMatch(test -> test.id().method().isEmpty())
                ? licence.and(further(commit, this::hasScenarios))
                : licence;
    }

    /** From the reds that have had a green or were passed over, and from tests that came with earlier code. */
    Licence further(ReadCommit commit) {
        return further(commit, red -> true).or(() -> ofItsTask(commit)).or(() -> ofTestsAddedWithCode(commit));
    }

    private Licence ofTestsAddedWithCode(ReadCommit commit) {
        Licence waiting = all(
                Stream.ofNullable(lastWithTests).filter(earlier -> isRecent(earlier, commit)),
                earlier -> byFile(earlier, commit, tests -> live.waitFor(tests, commit)));
        return new Licence(waiting.granted(), List.of(), waiting.tests());
    }

    /** From the tests that it switches on, whose red may lie far back. */
    Licence ofUnparked(ReadCommit commit) {
        List<TestRef> unparked = commit.joined().tests().unparked();
        List<TestRef> tests = unparked.isEmpty()
                ? unparked
                : live.of(commit, commit).stream().filter(unparked::contains).toList();
        return new Licence(!tests.isEmpty(), List.of(), tests);
    }

    /** From the open reds whose tests are in a language that the audit does not read. */
    Licence ofUnreadTests(ReadCommit commit) {
        List<ReadCommit> reds = open.all()
                .filter(red ->
                        red.joined().hasOnlyUnreadTests() && red.isDeclaredRed() && Requests.mayShareATask(commit, red))
                .toList();
        return new Licence(!reds.isEmpty(), reds, List.of());
    }

    /** From the open declared reds whose tests may load a resource that it changes. */
    Licence ofResources(ReadCommit commit) {
        List<String> resources = commit.joined().others().resources();
        return resources.isEmpty()
                ? Licence.NONE
                : all(
                        open.all()
                                .filter(red ->
                                        red.isDeclaredRed() && !red.isParked() && Requests.mayShareATask(commit, red)),
                        red -> byFile(
                                red, commit, tests -> live.calls(tests, commit).mayLoad(resources)));
    }

    /** From reds that a declared green names as its own. */
    Licence of(List<ReadCommit> reds, ReadCommit green) {
        return new Licence(
                !reds.isEmpty(),
                reds,
                reds.stream()
                        .flatMap(red -> live.of(red, green).stream())
                        .distinct()
                        .toList());
    }

    private Licence further(ReadCommit commit, Predicate<ReadCommit> eligible) {
        List<ReadCommit> reds = partlyMet
                .reaching(commit, eligible.and(red -> Requests.eitherLacksATask(commit, red)))
                .toList();
        return IntStream.range(0, reds.size())
                .mapToObj(back -> reds.get(reds.size() - 1 - back))
                .filter(red -> usedBy.getOrDefault(red, List.of()).size()
                        < live.of(red, commit).size())
                .map(red -> byFile(red, commit, tests -> live.waitFor(tests, commit))
                        .or(() ->
                                isUnderWay(red) && carriesOn(red, commit) ? runningItsCode(red, commit) : Licence.NONE))
                .filter(Licence::granted)
                .findFirst()
                .orElse(Licence.NONE);
    }

    /** A spec is built story by story, around other cycles. Any other red is done with once the next cycle starts. */
    private boolean isUnderWay(ReadCommit red) {
        ReadCommit first = firstGreenOrSelf(red);
        return ancestry.inRange(first.commit())
                && (hasScenarios(red) || (red.isDeclaredRed() && lastCycle < first.index()));
    }

    /** With no label, a commit that edits the red's tests, or that fixes what its green built, is other work. */
    private boolean carriesOn(ReadCommit red, ReadCommit commit) {
        Set<TestId> tests =
                red.joined().expectations().stream().map(TestRef::id).collect(Collectors.toSet());
        Predicate<ReadCommit> fixes =
                each -> FIX.matcher(each.commit().subject()).find();
        return commit.label().claims().contains(ClaimedPhase.GREEN)
                || (commit.joined().tests().touched().stream().map(TestRef::id).noneMatch(tests::contains)
                        && (!fixes.test(commit) || fixes.test(firstGreenOrSelf(red))));
    }

    private ReadCommit firstGreenOrSelf(ReadCommit red) {
        return usedBy.getOrDefault(red, List.of(red)).get(0);
    }

    /** A task keeps its further greens, as long as they reach its tests. */
    private Licence ofItsTask(ReadCommit green) {
        return Stream.ofNullable(newestRedsByTask.get(green.task()))
                .flatMap(Deque::stream)
                .filter(red -> (red.isDeclaredRed() || usedBy.containsKey(red))
                        && isRecent(red, green)
                        && reach.reaches(red, red.testFiles(), green))
                .map(red -> ofLiveTests(red, green))
                .filter(Licence::granted)
                .findFirst()
                .orElse(Licence.NONE);
    }

    private boolean isRecent(ReadCommit earlier, ReadCommit commit) {
        return ancestry.isAncestor(earlier.commit(), commit.commit())
                && ancestry.distance(earlier.commit(), commit.commit()) <= OpenReds.LIFE;
    }

    private Licence ofLiveTests(ReadCommit red, ReadCommit commit) {
        List<TestRef> tests = live.of(red, commit);
        return new Licence(!tests.isEmpty() || live.changesLiveFixtures(red, commit), List.of(red), tests);
    }

    /** The red as a whole is known to reach the code. A scenario does so only if its steps do. */
    private Licence ofReachingTests(ReadCommit red, ReadCommit commit) {
        if (red.testFiles().size() == 1 && !hasScenarios(red)) {
            return ofLiveTests(red, commit);
        }
        Licence reaching = byFile(red, commit, tests -> reach.reaches(commit, live.codeOf(tests, commit), commit));
        return reaching.or(() -> hasScenarios(red) ? runningItsCode(red, commit) : ofLiveTests(red, commit));
    }

    private Licence runningItsCode(ReadCommit red, ReadCommit commit) {
        return byFile(red, commit, tests -> live.calls(tests, commit).runCodeOf(commit));
    }

    private Licence byFile(ReadCommit red, ReadCommit commit, Predicate<List<TestRef>> ask) {
        List<TestRef> all = live.of(red, commit);
        Collection<List<TestRef>> files = LiveTests.byFile(all.stream()).values();
        List<TestRef> tests = (files.size() > MOST_FILES ? Stream.of(all) : files.stream())
                .filter(ask)
                .flatMap(List::stream)
                .toList();
        return tests.isEmpty() ? Licence.NONE : new Licence(true, List.of(red), tests);
    }

    private boolean hasScenarios(ReadCommit red) {
        return red.testFiles().stream().anyMatch(live::isSpec);
    }

    private static Licence all(Stream<ReadCommit> reds, Function<ReadCommit, Licence> licence) {
        List<Licence> each = reds.toList().stream().map(licence).toList();
        return new Licence(
                each.stream().anyMatch(Licence::granted),
                each.stream().flatMap(one -> one.reds().stream()).toList(),
                each.stream().flatMap(one -> one.tests().stream()).distinct().toList());
    }
}
