package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.ProductionChanges.Constant;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.read.Codebase;
import dev.redgreen.atdd.source.tests.read.TestReader;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A green that changes a constant which its red expects has changed the expected value, with no edit to the test. */
final class ExpectedConstantChanged implements AuditRule {
    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        List<Constant> constants = commit.joinedContent().production().changedConstants();
        if (constants.isEmpty() || commit.answers().isEmpty()) {
            return Stream.empty();
        }
        Snapshot files = timeline.history().snapshot(commit.commit().id());
        TestReader reader = new TestReader(new Codebase(files, timeline.layout(), timeline.files()), Set.of());
        return commit.answers().stream()
                .flatMap(red -> red.tests().stream())
                .flatMap(test -> timeline.files().read(files, test.path()).stream()
                        .flatMap(file -> file.members().stream())
                        .filter(method -> method.className().equals(test.id().className())
                                && method.name().equals(test.id().method()))
                        .flatMap(method -> reader.test(method).checks().stream())
                        .flatMap(check -> constants.stream().filter(constant -> expects(check.claim(), constant)))
                        .map(constant -> finding(commit, test, constant)))
                .limit(1);
    }

    /** A test may also pin the constant itself, and then changing that is its green's job. */
    private static boolean expects(Claim claim, Constant constant) {
        return !claim.subject().isValue()
                && claim.expected()
                        .holds(term -> constant.isEnumConstant()
                                ? term.is(Term.Kind.METHOD) && is(term.part(0), constant)
                                : is(term, constant));
    }

    private static boolean is(Term term, Constant constant) {
        return term.is(Term.Kind.CONSTANT, constant.name())
                && (term.owner().isEmpty() || term.owner().equals(constant.type()));
    }

    private static Finding finding(PhasedCommit green, TestRef test, Constant constant) {
        return Findings.at(
                        constant.excerpt(),
                        Findings.of(
                                Rule.EXPECTATION_CHANGED,
                                green,
                                "This green changes " + constant.type() + "." + constant.name()
                                        + ", which is part of what its red's test " + test.id() + " expects.",
                                Findings.revertAnd(green, "write the expected value into the test, in a red")))
                .about(test.id().toString());
    }
}
