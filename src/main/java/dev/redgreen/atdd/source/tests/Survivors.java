package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.compare.CheckComparison;
import dev.redgreen.atdd.source.tests.compare.Implication;
import dev.redgreen.atdd.source.tests.compare.Pool;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Claim;
import dev.redgreen.atdd.source.tests.model.Relation;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Looks for a check that left its test in the other tests: those that the commit changed, and those beside it. */
final class Survivors {
    /** How many unchanged tests may be read in one commit, in search of a duplicate. */
    private static final int MOST_READ = 30;

    private final TestEdit edit;
    private final Implication logic;
    private final Pool running;
    private final Pool parked;
    private final Map<Member, Requirements> neighbours = new HashMap<>();
    private final List<Member> newTests = new ArrayList<>();
    private final Set<String> wordsOfNewTests = new HashSet<>();
    private final MessageTexts messages;
    private int searches;

    Survivors(TestEdit edit, Implication logic, Signs doubts, List<TestComparison> trials) {
        this.edit = edit;
        this.logic = logic;
        this.messages = doubts.messages();
        this.running = new Pool(logic);
        this.parked = new Pool(logic);
        for (TestComparison trial : trials) {
            Member now = trial.succession().now();
            if (now != null) {
                List<Check> spare = trial.comparison().spare();
                List<Check> real = spare.stream()
                        .filter(check -> !trial.after().isHollow(check.claim()))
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

    void search(TestComparison trial, Removals removals) {
        CheckComparison comparison = trial.comparison();
        if (comparison.lost().isEmpty()) {
            return;
        }
        FileEdit source = trial.succession().source();
        comparison.follow(messages::explain);
        comparison.findElsewhere(
                check -> running.find(check).or(() -> trial.dormant() ? parked.find(check) : Optional.empty()));
        comparison.mayGo(
                check -> Stream.of(check.claim().subject(), check.claim().expected(), check.history())
                        .anyMatch(term -> removals.covers(term, source)));
        comparison.excuse(check -> isDuplicate(check, trial));
    }

    /** A second look, once every check that lives on as it was has been found: for those that moved and changed too. */
    void searchLoosely(TestComparison trial) {
        trial.comparison().findRewritten(check -> running.findAlike(check, trial.after()));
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

    private boolean isDuplicate(Check lost, TestComparison trial) {
        if (searches++ > MOST_READ * 10) {
            return false;
        }
        FileEdit source = trial.succession().source();
        String statement = lost.caller().text().lines().findFirst().orElse("");
        Pool pool = new Pool(logic);
        source.now().members().stream()
                .filter(test -> source.isTest(test)
                        && !test.equals(trial.succession().now())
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
