package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Guarantees;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestChanges;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import dev.redgreen.atdd.source.tests.model.TestProblem.Part;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what the detectors find in one commit. {@link TestChanges} says what each list means. */
public final class TestChangesBuilder {
    private static final int LONGEST_QUOTE = 600;

    private final Set<TestRef> added = new LinkedHashSet<>();
    private final Set<TestRef> extended = new LinkedHashSet<>();
    private final Set<TestRef> touched = new LinkedHashSet<>();
    private final Set<TestRef> unparked = new LinkedHashSet<>();
    private final Map<TestId, TestId> renamed = new LinkedHashMap<>();
    private final List<Guarantee> gains = new ArrayList<>();

    private final Map<Cause, List<Part>> problems = new LinkedHashMap<>();

    private record Cause(ProblemKind kind, boolean dormant, Object edit) {}

    void added(TestRef test) {
        added.add(test);
    }

    void extended(TestRef test) {
        extended.add(test);
    }

    void touched(TestRef test) {
        touched.add(test);
    }

    void unparked(TestRef test) {
        unparked.add(test);
    }

    void renamed(TestId old, TestId now) {
        renamed.put(old, now);
    }

    void gain(Guarantee guarantee) {
        gains.add(guarantee);
    }

    boolean addsATest() {
        return !added.isEmpty();
    }

    void add(ProblemKind kind, List<TestId> tests, Site site, String what, Guarantee lost) {
        add(kind, false, new Part(tests, site, what, List.of(lost), null), site);
    }

    /** Parts of one kind that come from one edit become one problem, which names all their tests. */
    void add(ProblemKind kind, boolean dormant, Part part, Object edit) {
        Site site = part.site();
        Site quoted = new Site(site.path(), site.line(), quote(site.before()), quote(site.after()));
        problems.computeIfAbsent(new Cause(kind, dormant, edit), none -> new ArrayList<>())
                .add(new Part(part.tests(), quoted, part.what(), part.lost(), part.compared()));
    }

    public TestChanges build(boolean onlyStubs) {
        extended.removeAll(added);
        touched.removeAll(added);
        return new TestChanges(
                List.copyOf(added),
                List.copyOf(extended),
                List.copyOf(touched),
                List.copyOf(unparked),
                Collections.unmodifiableMap(renamed),
                onlyStubs,
                problems.entrySet().stream()
                        .map(each -> new TestProblem(
                                each.getKey().kind(), each.getKey().dormant(), List.copyOf(each.getValue())))
                        .toList(),
                Guarantees.of(gains.stream()));
    }

    private static String quote(String code) {
        return code.length() <= LONGEST_QUOTE ? code : code.substring(0, LONGEST_QUOTE) + "...";
    }
}
