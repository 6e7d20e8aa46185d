package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.compare.CheckMatch;
import dev.redgreen.atdd.source.tests.compare.Loss;
import dev.redgreen.atdd.source.tests.match.TestPair;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One test or helper whose two versions have been read and compared, and how its losses are reported.
 *
 * @param tests those that a loss affects
 * @param dormant whether the old version did not run
 */
record TestComparison(TestPair pair, CheckMatch match, List<TestId> tests, boolean dormant) {
    private static final Pattern LAYOUT = Pattern.compile("\\s+");

    Requirements before() {
        return match.before();
    }

    Requirements after() {
        return match.after();
    }

    TestComparison with(CheckMatch other) {
        return new TestComparison(pair, other, tests, dormant);
    }

    /** What the new version guarantees more often than the old one did. */
    List<Guarantee> gains() {
        Map<Guarantee, Integer> surplus = new HashMap<>();
        guarantees(after()).forEach(each -> surplus.merge(each, 1, Integer::sum));
        guarantees(before()).forEach(each -> surplus.merge(each, -1, Integer::sum));
        return surplus.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Stream<Guarantee> guarantees(Requirements test) {
        return test.checks().stream()
                .flatMap(check -> Stream.of(Guarantee.ofClaim(check), Guarantee.ofClaimAndSteps(check)));
    }

    /** One problem for each kind of loss. A loss that many tests share through a helper is told once. */
    void report(List<Loss> losses, Signs doubts, TestChangesBuilder found) {

        Map<Optional<String>, List<Loss>> byDoubt = losses.stream()
                .collect(Collectors.groupingBy(
                        loss -> doubts.about(loss, this), LinkedHashMap::new, Collectors.toList()));
        byDoubt.forEach((doubt, alike) -> report(alike, doubt, found));
    }

    private void report(List<Loss> losses, Optional<String> doubt, TestChangesBuilder found) {
        Map<ProblemKind, List<Loss>> byKind = losses.stream()
                .collect(
                        Collectors.groupingBy(Loss::kind, () -> new EnumMap<>(ProblemKind.class), Collectors.toList()));
        byKind.forEach((kind, alike) -> {
            Loss first = alike.get(0);
            boolean surroundings = kind.leavesChecksAlone();
            long others =
                    alike.stream().map(loss -> loss.old().caller()).distinct().count() - 1;
            String more = others == 0 || surroundings || kind == ProblemKind.TEST_DISABLED
                    ? ""
                    : " The same goes for " + others + " more of its checks.";
            Site site = site(first);
            List<Guarantee> lost = alike.stream()
                    .limit(surroundings ? 1 : alike.size())
                    .map(loss -> surroundings ? Guarantee.ofClaimAndSteps(loss.old()) : Guarantee.ofClaim(loss.old()))
                    .toList();
            boolean inHelper = !site.before().isEmpty()
                    && !first.old().origin().member().equals(pair.old())
                    && site.before().equals(first.old().origin().text());
            Object cause = inHelper ? site : pair.isUntouched() ? List.of(site.path(), first.what()) : pair;
            found.add(new TestProblem(kind, tests, site, first.what() + more, lost, dormant).doubted(doubt), cause);
        });
    }

    /** Shows the statement that changed: the test's own if that did, and otherwise the helper's. */
    private Site site(Loss loss) {
        Check old = loss.old();
        Check now = loss.now();
        Member test = pair.latest();
        if (now == null) {
            String call = old.caller().text();
            if (old.shared()
                    || (!old.origin().equals(old.caller())
                            && squeezed(test.text()).contains(squeezed(call)))) {
                return new Site(
                        old.origin().path(), old.origin().line(), old.origin().text(), "");
            }
            int lines = (int) test.text().lines().count();
            return new Site(
                    test.file().path(), test.line() + Math.min(old.caller().firstLine(), lines) - 1, call, "");
        }
        for (Function<Check, Origin> level : List.<Function<Check, Origin>>of(Check::caller, Check::origin)) {
            String was = level.apply(old).text();
            Origin origin = level.apply(now);
            if (loss.kind() != ProblemKind.TEST_DISABLED && !squeezed(was).equals(squeezed(origin.text()))) {
                return new Site(origin.path(), origin.line(), was, origin.text());
            }
        }
        return loss.kind() == ProblemKind.TEST_DISABLED
                ? new Site(test.file().path(), test.line(), "", "")
                : new Site(now.caller().path(), now.caller().line(), "", "");
    }

    static String squeezed(String code) {
        return LAYOUT.matcher(code).replaceAll("");
    }
}
