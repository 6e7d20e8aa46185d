package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.compare.Implication;
import dev.redgreen.atdd.source.tests.compare.NewChecks;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Looks for a check that left its test in the other tests: those that the commit changed, and those beside it. */
final class MovedChecks {
    /** How many unchanged tests may be read in one commit, in search of a duplicate. */
    private static final int MOST_READ = 30;

    private final TestEdit edit;
    private final Implication logic;
    private final NewChecks running;
    private final NewChecks parked;
    private final Map<Member, Requirements> neighbours = new HashMap<>();
    private final List<Member> newTests = new ArrayList<>();
    private final Set<String> wordsOfNewTests = new HashSet<>();
    private final MessageTexts messages;
    private int searches;

    MovedChecks(TestEdit edit, Implication logic, Signs doubts, List<TestComparison> comparisons) {
        this.edit = edit;
        this.logic = logic;
        this.messages = doubts.messages();
        this.running = new NewChecks(logic);
        this.parked = new NewChecks(logic);
        for (TestComparison compared : comparisons) {
            Member now = compared.pair().now();
            if (now != null) {
                List<Check> spare = compared.match().spare();
                List<Check> real = spare.stream()
                        .filter(check -> !compared.after().cannotFail(check.claim()))
                        .toList();
                boolean runs = runs(now);
                if (runs && !spare.isEmpty()) {
                    newTests.add(now);
                    doubts.merges().add(spare);
                    doubts.heirs().add(now.file(), real);
                }
                real.forEach((runs ? running : parked)::add);
            }
        }
    }

    /** The same test, with the checks accounted for that follow a reworded message or that another test makes. */
    TestComparison search(TestComparison compared) {
        return compared.with(compared.match()
                .following(messages::explain)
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

    boolean cameFromElsewhere(Check check) {
        return running.isTaken(check) || parked.isTaken(check);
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
                        && runs(test))
                .filter(test -> neighbours.size() < MOST_READ || neighbours.containsKey(test))
                .limit(3)
                .flatMap(test -> neighbours.computeIfAbsent(test, edit.after().tests()::test).checks().stream())
                .filter(check -> check.fingerprint() == lost.fingerprint())
                .forEach(pool::add);
        return !lost.shared() && pool.find(lost).isPresent();
    }

    static boolean runs(Member test) {
        return TestMethods.parkedBy(test).isEmpty()
                && TestMethods.obstacle(test).isEmpty();
    }
}
