package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.compare.Implication;
import dev.redgreen.atdd.source.tests.compare.NewChecks;
import dev.redgreen.atdd.source.tests.compare.Outcomes;
import dev.redgreen.atdd.source.tests.evidence.ProductionWording;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for a check that left its test in the other tests: those that the commit changed, and those beside it. */
final class MovedChecks {
    /** How many unchanged tests may be read in one commit, in search of a duplicate. */
    private static final int MOST_READ = 30;

    private static final int MOST_REVERSALS = 10;

    private final TestEdit edit;
    private final Implication logic;
    private final NewChecks running;
    private final NewChecks parked;
    private final Map<Member, Requirements> neighbours = new HashMap<>();
    private final List<Member> newTests = new ArrayList<>();
    private final Map<String, List<Requirements>> newChecksByClass = new HashMap<>();
    private final Set<String> wordsOfNewTests = new HashSet<>();
    private @Nullable ProductionWording wording;
    private int searches;

    MovedChecks(TestEdit edit, Implication logic, List<TestComparison> comparisons) {
        this.edit = edit;
        this.logic = logic;

        this.running = new NewChecks(logic);
        this.parked = new NewChecks(logic);
        for (TestComparison compared : comparisons) {
            Member now = compared.pair().now();
            if (now != null) {
                List<Check> spare = compared.match().spare();
                List<Check> real = spare.stream()
                        .filter(check -> !compared.after().cannotFail(check.claim()))
                        .toList();
                boolean runs = DeclaredTest.runs(now);
                if (runs && !spare.isEmpty()) {
                    newTests.add(now);
                    newChecksByClass
                            .computeIfAbsent(now.file().name(), none -> new ArrayList<>())
                            .add(new Requirements(real, List.of(), null));
                }
                real.forEach((runs ? running : parked)::add);
            }
        }
    }

    /** The same test, with the checks accounted for that follow a reworded message or that another test makes. */
    TestComparison search(TestComparison compared) {
        return compared.with(compared.match()
                .following(this::followsAMessage)
                .keptBy(check ->
                        running.find(check).or(() -> compared.dormant() ? parked.find(check) : Optional.empty()))
                .withoutLost(check -> isDuplicate(check, compared)));
    }

    /** A second look, once every check that lives on as it was has been found: for those that moved and changed too. */
    TestComparison searchLoosely(TestComparison compared) {
        return compared.with(compared.match().rewrittenAs(check -> running.findAlike(check, compared.after())));
    }

    /** Whether a check asked no more than that a call gives something, and a new test makes that call too. */
    boolean isSuperseded(Check check) {
        Claim claim = check.claim();
        if (!claim.isNotNull() && claim.relation() != Relation.COMPLETES) {
            return false;
        }
        if (wordsOfNewTests.isEmpty()) {
            newTests.forEach(test -> wordsOfNewTests.addAll(test.identifiers()));
        }
        return wordsOfNewTests.contains(claim.subject().name());
    }

    /** Whether a new test of the same class expects another outcome in the place of all that a deleted one checked. */
    boolean isReversed(List<Check> lost, Requirements deleted, JavaFile home) {
        return !lost.isEmpty()
                && newChecksByClass.getOrDefault(home.name(), List.of()).stream()
                        .limit(MOST_REVERSALS)
                        .anyMatch(test -> lost.stream().allMatch(check -> Outcomes.isReplaced(check, deleted, test)));
    }

    boolean cameFromElsewhere(Check check) {
        return running.isTaken(check) || parked.isTaken(check);
    }

    private boolean followsAMessage(Claim old, Claim now) {
        if (!ProductionWording.isMessage(old)) {
            return false;
        }
        if (wording == null) {
            wording = new ProductionWording(edit);
        }
        return wording.explains(old, now);
    }

    private boolean isDuplicate(Check lost, TestComparison compared) {
        if (searches++ > MOST_READ * 10) {
            return false;
        }
        FileEdit source = compared.pair().source();
        String statement = lost.caller().text().lines().findFirst().orElse("");
        NewChecks pool = new NewChecks(logic);
        source.now().members().stream()
                .filter(test -> source.isTest(test)
                        && !test.equals(compared.pair().now())
                        && test.text().contains(statement)
                        && DeclaredTest.runs(test))
                .filter(test -> neighbours.size() < MOST_READ || neighbours.containsKey(test))
                .limit(3)
                .flatMap(test -> neighbours.computeIfAbsent(test, edit.after().tests()::test).checks().stream())
                .filter(check -> check.fingerprint() == lost.fingerprint())
                .forEach(pool::add);
        return !lost.shared() && pool.find(lost).isPresent();
    }
}
