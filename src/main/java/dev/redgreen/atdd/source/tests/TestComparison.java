package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.TestProblem.Kind;
import dev.redgreen.atdd.source.tests.TestProblem.Site;
import dev.redgreen.atdd.source.tests.compare.CheckComparison;
import dev.redgreen.atdd.source.tests.compare.Loss;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.Term;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One test or helper whose two versions have been read and compared, and what goes into the ledger for it.
 *
 * @param tests those that a loss affects
 * @param dormant whether the old version did not run
 */
record TestComparison(
        TestPair succession,
        Requirements before,
        Requirements after,
        CheckComparison comparison,
        List<TestId> tests,
        boolean dormant) {
    private static final Pattern LAYOUT = Pattern.compile("\\s+");

    /** The same for a check that comes back after other steps. */
    static long requirement(Check check) {
        return Term.mix(check.claim().hash(), check.guards().size());
    }

    void noteGains(Ledger ledger) {
        long[] had = hashes(before);
        int at = 0;
        for (long hash : hashes(after)) {
            while (at < had.length && had[at] < hash) {
                at++;
            }
            if (at < had.length && had[at] == hash) {
                at++;
            } else {
                ledger.gains.add(hash);
            }
        }
    }

    /** Two for each check, in order. */
    private static long[] hashes(Requirements test) {
        long[] hashes = new long[2 * test.checks().size()];
        int count = 0;
        for (Check check : test.checks()) {
            hashes[count++] = check.fingerprint();
            hashes[count++] = requirement(check);
        }
        Arrays.sort(hashes);
        return hashes;
    }

    /** One lapse for each kind of loss. A loss that many tests share through a helper is told once. */
    void report(List<Loss> losses, Signs doubts, Ledger ledger) {
        if (losses.isEmpty()) {
            return;
        }
        Map<Optional<String>, List<Loss>> byDoubt = losses.stream()
                .collect(Collectors.groupingBy(
                        loss -> doubts.about(loss, this), LinkedHashMap::new, Collectors.toList()));
        byDoubt.forEach((doubt, alike) -> report(alike, doubt, ledger));
    }

    private void report(List<Loss> losses, Optional<String> doubt, Ledger ledger) {
        Map<Kind, List<Loss>> byKind = losses.stream()
                .collect(Collectors.groupingBy(
                        TestComparison::kind, () -> new EnumMap<>(Kind.class), Collectors.toList()));
        byKind.forEach((kind, alike) -> {
            Loss first = alike.get(0);
            boolean surroundings = kind == Kind.INPUT_CHANGED || kind == Kind.SET_UP_CHANGED;
            long others =
                    alike.stream().map(loss -> loss.old().caller()).distinct().count() - 1;
            String more = others == 0 || surroundings || kind == Kind.TEST_DISABLED
                    ? ""
                    : " The same goes for " + others + " more of its checks.";
            Site site = site(first);
            List<Long> lost = alike.stream()
                    .limit(surroundings ? 1 : alike.size())
                    .map(loss -> surroundings ? loss.old().fingerprint() : requirement(loss.old()))
                    .toList();
            boolean inHelper = !site.before().isEmpty()
                    && !first.old().origin().member().equals(succession.old())
                    && site.before().equals(first.old().origin().text());
            Object cause = inHelper ? site : succession.isUntouched() ? List.of(site.path(), first.what()) : succession;
            ledger.add(new TestProblem(kind, tests, site, first.what() + more, lost, dormant).doubted(doubt), cause);
        });
    }

    /** Shows the statement that changed: the test's own if that did, and otherwise the helper's. */
    private Site site(Loss loss) {
        Check old = loss.old();
        Check now = loss.now();
        Member test = succession.latest();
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
            if (kind(loss) != Kind.TEST_DISABLED && !squeezed(was).equals(squeezed(origin.text()))) {
                return new Site(origin.path(), origin.line(), was, origin.text());
            }
        }
        return kind(loss) == Kind.TEST_DISABLED
                ? new Site(test.file().path(), test.line(), "", "")
                : new Site(now.caller().path(), now.caller().line(), "", "");
    }

    private static Kind kind(Loss loss) {
        return Kind.valueOf(loss.fate().name());
    }

    static String squeezed(String code) {
        return LAYOUT.matcher(code).replaceAll("");
    }
}
