package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.TestProblem.Kind;
import dev.redgreen.atdd.source.tests.TestProblem.Site;
import dev.redgreen.atdd.source.tests.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** Collects what the readers find in one commit. */
final class Ledger {
    private static final int LONGEST_QUOTE = 600;

    final Set<TestRef> added = new LinkedHashSet<>();
    final Set<TestRef> extended = new LinkedHashSet<>();
    final Set<TestRef> touched = new LinkedHashSet<>();
    final Set<TestRef> unparked = new LinkedHashSet<>();
    final Map<TestId, TestId> renamed = new LinkedHashMap<>();
    final LongStream.Builder gains = LongStream.builder();

    private final Map<List<Object>, List<TestProblem>> problems = new LinkedHashMap<>();

    /** Stands for a fact about a test or a file, which a later commit may bring about. */
    static long fact(String what, Object about) {
        return Term.hashOf(what + " " + about);
    }

    /** A file that holds tests whose names are not known. */
    static TestRef whole(String path, String className) {
        return new TestRef(new TestId(className, ""), path, 1, false);
    }

    void add(Kind kind, List<TestId> tests, Site site, String what, long lost) {
        add(new TestProblem(kind, tests, site, what, List.of(lost), false), site);
    }

    /** Lapses of one kind and one cause become one, which names all their tests. */
    void add(TestProblem problem, Object cause) {
        problems.computeIfAbsent(
                        List.of(problem.kind(), problem.dormant(), problem.sign() != null, cause),
                        none -> new ArrayList<>())
                .add(problem);
    }

    TestChanges close(boolean onlyStubs) {
        extended.removeAll(added);
        touched.removeAll(added);
        return new TestChanges(
                List.copyOf(added),
                List.copyOf(extended),
                List.copyOf(touched),
                List.copyOf(unparked),
                Collections.unmodifiableMap(renamed),
                onlyStubs,
                problems.values().stream().map(Ledger::merged).toList(),
                Fingerprints.of(gains.build()));
    }

    private static TestProblem merged(List<TestProblem> alike) {
        TestProblem first = alike.get(0);
        Site site = first.site();
        return new TestProblem(
                first.kind(),
                alike.stream()
                        .flatMap(problem -> problem.tests().stream())
                        .distinct()
                        .toList(),
                new Site(site.path(), site.line(), quote(site.before()), quote(site.after())),
                first.what(),
                alike.stream()
                        .flatMap(problem -> problem.lost().stream())
                        .distinct()
                        .toList(),
                first.dormant(),
                first.sign());
    }

    private static String quote(String code) {
        return code.length() <= LONGEST_QUOTE ? code : code.substring(0, LONGEST_QUOTE) + "...";
    }
}
