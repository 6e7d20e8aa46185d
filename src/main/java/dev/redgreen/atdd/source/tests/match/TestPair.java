package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.model.TestProblem.Compared;
import dev.redgreen.atdd.source.tests.read.Codebase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A test or a helper before and after a commit.
 *
 * @param old null where it is new
 * @param now null where it is gone
 * @param source the file that held it, or that holds it where it is new
 */
public record TestPair(@Nullable Member old, @Nullable Member now, FileEdit source) {
    private static final double NEARLY_SAME = 0.7;

    /** Where the two versions are. Nothing for a new test. */
    public @Nullable Compared location(boolean valueCameOrWent) {
        return old == null
                ? null
                : new Compared(
                        old.file().path(),
                        old.index(),
                        (now == null ? source.now() : now.file()).path(),
                        now == null ? -1 : now.index(),
                        valueCameOrWent);
    }

    public Member latest() {
        return now != null ? now : Objects.requireNonNull(old);
    }

    /** Whether its own tokens are as they were. */
    public boolean isUntouched() {
        return old != null
                && now != null
                && now.equals(source.successors().get(old))
                && !source.changed().contains(old);
    }

    /** Whether it has another name and is otherwise as it was, in the same class. */
    public boolean isOnlyRenamed() {
        return old != null
                && now != null
                && old.owner() != null
                && Objects.equals(source.successors().get(old.owner()), now.owner())
                && !now.equals(source.successors().get(old))
                && SignificantTokens.isSame(old, now);
    }

    /** Every test of these files, each old one joined to what it became, wherever in the commit that is. */
    public static List<TestPair> ofTests(List<FileEdit> sources, Codebase before) {
        List<TestPair> all = new ArrayList<>();
        Map<Member, FileEdit> gone = new LinkedHashMap<>();
        Map<Member, FileEdit> fresh = new LinkedHashMap<>();
        for (FileEdit source : sources) {
            source.successors().forEach((old, now) -> {
                if (source.isTest(old) && source.isTest(now)) {
                    all.add(new TestPair(old, now, source));
                } else if (source.isTest(old) || source.isTest(now)) {
                    (source.isTest(old) ? gone : fresh).put(source.isTest(old) ? old : now, source);
                }
            });
            source.removed().stream().filter(source::isTest).forEach(old -> gone.put(old, source));
            for (Member member : source.added()) {
                Optional<Member> inherited = overridden(member, source, before);
                inherited.ifPresent(old -> all.add(new TestPair(old, member, source)));
                if (inherited.isEmpty() && source.isTest(member)) {
                    fresh.put(member, source);
                }
            }
        }
        Set<TestId> pushedDown = (gone.isEmpty() ? List.<TestPair>of() : all)
                .stream()
                        .filter(each -> each.old() != null
                                && !each.old()
                                        .file()
                                        .path()
                                        .equals(each.source().old().path()))
                        .map(each -> DeclaredTest.id(Objects.requireNonNull(each.old())))
                        .collect(Collectors.toSet());
        gone.keySet().removeIf(test -> pushedDown.contains(DeclaredTest.id(test)));
        if (!gone.isEmpty() && !fresh.isEmpty()) {
            joinAll(gone, fresh, all);
        }
        gone.forEach((old, source) -> all.add(new TestPair(old, null, source)));
        fresh.forEach((now, source) -> all.add(new TestPair(null, now, source)));
        return all;
    }

    /** From the surest evidence to the weakest. */
    private static void joinAll(Map<Member, FileEdit> gone, Map<Member, FileEdit> fresh, List<TestPair> all) {
        join(gone, fresh, all, (test, source) -> List.of(source, test.name(), test.bodyHash()));
        join(gone, fresh, all, (test, source) -> List.of(test.name(), test.bodyHash()));
        join(gone, fresh, all, (test, source) -> List.of(source, test.name()));
        join(gone, fresh, all, (test, source) -> List.of(source, test.bodyHash()));
        join(gone, fresh, all, (test, source) -> List.of(test.bodyHash()));
        joinAlike(gone, fresh, all, NEARLY_SAME);
        joinNamesakes(gone, fresh, all);
        joinAlike(gone, fresh, all, SimilarityIndex.LEAST_SHARE);
    }

    /** A class that ran an inherited test may replace it. */
    private static Optional<Member> overridden(Member method, FileEdit source, Codebase before) {
        if (method.kind() != Member.Kind.METHOD
                || !(source.isTest(method) || method.annotations().contains("Override"))) {
            return Optional.empty();
        }
        return source
                .old()
                .type(method.typeName())
                .filter(type -> !type.supertypes().isEmpty())
                .stream()
                .flatMap(type -> before.membersOf(type, method.name(), Member.Kind.METHOD).stream())
                .filter(old -> !old.typeName().equals(method.typeName())
                        && old.annotations().contains("Test")
                        && old.parameterTypes().equals(method.parameterTypes()))
                .findFirst();
    }

    private static void joinAlike(
            Map<Member, FileEdit> gone, Map<Member, FileEdit> fresh, List<TestPair> all, double leastShare) {
        if (!gone.isEmpty() && !fresh.isEmpty()) {
            Map<Member, Member> alike =
                    new SimilarityIndex<>(fresh.keySet(), TestPair::features).takeAll(gone.keySet(), leastShare);
            join(gone, fresh, all, (test, source) -> alike.getOrDefault(test, test));
        }
    }

    /** A name of several words that one test gives up and one takes on is no coincidence. */
    private static void joinNamesakes(Map<Member, FileEdit> gone, Map<Member, FileEdit> fresh, List<TestPair> all) {
        Map<String, Long> bearers = Stream.concat(gone.keySet().stream(), fresh.keySet().stream())
                .collect(Collectors.groupingBy(Member::name, Collectors.counting()));
        join(
                gone,
                fresh,
                all,
                (test, source) -> bearers.getOrDefault(test.name(), 0L) == 2 && CamelCase.isDistinctive(test.name())
                        ? test.name()
                        : test);
    }

    private static void join(
            Map<Member, FileEdit> gone,
            Map<Member, FileEdit> fresh,
            List<TestPair> all,
            BiFunction<Member, FileEdit, Object> key) {
        Map<Object, Deque<Member>> offered = new HashMap<>();
        if (!gone.isEmpty()) {
            fresh.forEach(
                    (test, source) -> offered.computeIfAbsent(key.apply(test, source), none -> new ArrayDeque<>(1))
                            .add(test));
        }
        gone.entrySet().removeIf(old -> {
            Deque<Member> same = offered.get(key.apply(old.getKey(), old.getValue()));
            Member now = same == null ? null : same.poll();
            return now != null && fresh.remove(now) != null && all.add(new TestPair(old.getKey(), now, old.getValue()));
        });
    }

    /** Its words and literals, and each with the one before, so that their order counts too. */
    private static Set<Object> features(Member test) {
        Set<Object> features = new HashSet<>(List.of("name " + test.name()));
        String previous = "";
        for (Token token : test.file().tokens(test.bodyStart(), test.end())) {
            if (token.isString()
                    || (Character.isLetterOrDigit(token.text().charAt(0))
                            && !token.text().startsWith("assert"))) {
                features.add(token.text());
                features.add(previous + " " + token.text());
                previous = token.text();
            }
        }
        return features;
    }
}
