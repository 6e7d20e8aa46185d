package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.compare.Loss;
import dev.redgreen.atdd.source.tests.compare.SuppliedAnswers;
import dev.redgreen.atdd.source.tests.evidence.ProductionWording;
import dev.redgreen.atdd.source.tests.evidence.RemovedCode;
import dev.redgreen.atdd.source.tests.match.AffectedTests;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.match.TestPair;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.TestProblem.Part;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the losses of a comparison into problems that show the code which changed. */
record LossReport(TestEdit edit, RemovedCode removed, AffectedTests affected, TestChangesBuilder found) {
    private static final Pattern LAYOUT = Pattern.compile("\\s+");
    private static final Pattern WORD = Pattern.compile("\\w+");

    /** A loss that many tests share through a helper is told once. */
    void report(TestComparison compared, List<Loss> losses) {
        TestPair pair = compared.pair();
        Map<ProblemKind, List<Loss>> byKind = losses.stream()
                .collect(Collectors.groupingBy(
                        loss -> kindOf(loss, compared), () -> new EnumMap<>(ProblemKind.class), Collectors.toList()));
        byKind.forEach((kind, alike) -> {
            Loss first = alike.get(0);
            Site site = site(first, pair);
            boolean inHelper = !first.old().origin().member().equals(pair.old())
                    && site.before().equals(first.old().origin().text());
            Object cause = inHelper ? site : pair.isUntouched() ? List.of(site.path(), first.what()) : pair;
            for (Loss loss : kind.leavesChecksAlone() ? oneOfEachSort(alike) : alike) {
                Guarantee lost = kind.leavesChecksAlone()
                        ? Guarantee.ofClaimAndSteps(loss.old())
                        : Guarantee.ofClaim(loss.old());
                Site shown = kind == ProblemKind.TEST_DISABLED || loss.equals(first) ? site : site(loss, pair);
                found.add(
                        kind,
                        compared.dormant(),
                        new Part(
                                compared.tests(),
                                shown,
                                loss.what(),
                                List.of(lost),
                                pair.location(loss.valueCameOrWent())),
                        cause);
            }
        });
    }

    /** One changed step comes before many checks. */
    private static List<Loss> oneOfEachSort(List<Loss> losses) {
        Set<Boolean> seen = new HashSet<>();
        return losses.stream().filter(loss -> seen.add(loss.valueCameOrWent())).toList();
    }

    /** Where reading cannot show that a check requires less, it counts as rewritten. */
    private ProblemKind kindOf(Loss loss, TestComparison compared) {
        TestPair pair = compared.pair();
        Check now = loss.now();
        boolean unclear = switch (loss.kind()) {
            case EXPECTATION_CHANGED ->
                wasCaught(loss.old()) || followsTheTestsName(loss, pair) || testsItsAssertion(loss, pair);
            case CHECK_WEAKENED ->
                (now != null && SuppliedAnswers.isSet(now) && removed.covers(loss.old(), pair.source()))
                        || testsItsAssertion(loss, pair);
            case CHECK_REMOVED -> isOutOfSight(loss.old(), compared.after()) || testsItsAssertion(loss, pair);
            default -> false;
        };
        return unclear ? ProblemKind.CHECK_REWRITTEN : loss.kind();
    }

    /** The test still calls the helper that made a check, in a way that reading does not follow into it. */
    private static boolean isOutOfSight(Check old, Requirements now) {
        Member helper = old.origin().member();
        return !helper.equals(old.caller().member())
                && now.steps().stream()
                        .anyMatch(step -> step.is(Term.Kind.METHOD, helper.name()) && !Mocks.isMock(step.root()));
    }

    private static boolean wasCaught(Check check) {
        return check.guards().stream()
                .anyMatch(guard ->
                        guard.kind() == Guard.Kind.SWALLOW && guard.condition().is(Term.Kind.TYPE));
    }

    /** A stack trace names the test that it runs in. */
    private static boolean followsTheTestsName(Loss loss, TestPair pair) {
        Check now = loss.now();
        String was = ProductionWording.expectedBy(loss.old().claim());
        String renamed = was.replace(
                "." + Objects.requireNonNull(pair.old()).name(),
                "." + pair.latest().name());
        return now != null && !renamed.equals(was) && renamed.equals(ProductionWording.expectedBy(now.claim()));
    }

    /** In an assertion library's own tests, what reads as a check is a call of production code. */
    private boolean testsItsAssertion(Loss loss, TestPair pair) {
        String call = loss.old().claim().expected().name();
        return (mayBeMisread(loss, pair)
                        && VacuousTests.testsItsAssertions(loss.old().caller().member(), edit))
                || (loss.now() != null
                        && call.startsWith("assert")
                        && edit.changes(Role.PRODUCTION).stream()
                                .anyMatch(change ->
                                        edit.before().text(change.before()).contains("void " + call + "(")));
    }

    /** A check on literals, or one that is still written there though it no longer reads as a check. */
    private static boolean mayBeMisread(Loss loss, TestPair pair) {
        Check now = loss.now();
        return now == null
                ? isStillWritten(loss.old(), pair.latest())
                : VacuousTests.isOwnMaking(loss.old().claim().subject())
                        || now.claim().isTrivial();
    }

    /** The statement of the check if that changed, in the test or in a helper. Otherwise the edit that led to the loss. */
    private Site site(Loss loss, TestPair pair) {
        Check old = loss.old();
        Check now = loss.now();
        Member test = pair.latest();
        if (now == null) {
            if (old.shared() || (!old.origin().equals(old.caller()) && isStillWritten(old, test))) {
                return new Site(
                        old.origin().path(), old.origin().line(), old.origin().text(), "");
            }
            int lines = (int) test.text().lines().count();
            return new Site(
                    test.file().path(),
                    test.line() + Math.min(old.caller().firstLine(), lines) - 1,
                    old.caller().text(),
                    "");
        }
        for (Function<Check, Origin> level : List.<Function<Check, Origin>>of(Check::caller, Check::origin)) {
            String was = level.apply(old).text();
            Origin origin = level.apply(now);
            if (loss.kind() != ProblemKind.TEST_DISABLED && !squeezed(was).equals(squeezed(origin.text()))) {
                return new Site(origin.path(), origin.line(), was, origin.text());
            }
        }
        return likeliestEdit(loss.what(), pair)
                .orElseGet(() -> new Site(
                        now.caller().path(),
                        now.caller().line(),
                        "",
                        now.caller().text()));
    }

    /** Of the edits to a test and to what it rests on, the one that has most of the words which describe the loss. */
    private Optional<Site> likeliestEdit(String what, TestPair pair) {
        Set<String> words = WORD.matcher(what).results().map(MatchResult::group).collect(Collectors.toSet());
        return Stream.concat(Stream.of(pair), affected.editsBehind(pair.latest()).stream())
                .map(edited -> ChangedLines.between(edited.old(), edited.now()))
                .filter(site -> !site.before().isEmpty() || !site.after().isEmpty())
                .max(Comparator.comparingLong(site -> WORD.matcher(site.before() + " " + site.after())
                        .results()
                        .map(MatchResult::group)
                        .filter(words::contains)
                        .distinct()
                        .count()));
    }

    private static boolean isStillWritten(Check check, Member test) {
        return squeezed(test.text()).contains(squeezed(check.caller().text()));
    }

    private static String squeezed(String code) {
        return LAYOUT.matcher(code).replaceAll("");
    }
}
