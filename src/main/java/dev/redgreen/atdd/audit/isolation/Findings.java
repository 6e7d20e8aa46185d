package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.production.Excerpt;
import java.util.List;

/** The wording that the isolation rules share. */
final class Findings {
    private Findings() {}

    /** A finding that ends with how to waive it, since no later commit can take an earlier one apart. */
    static Finding of(Rule rule, PhasedCommit commit, String what, String cure) {
        return Finding.of(rule, what + "\n" + cure)
                .in(commit.commit().ref())
                .offering("Or waive it, in a later commit's message");
    }

    static Finding at(Excerpt excerpt, Finding finding) {
        return finding.at(excerpt.path(), excerpt.line()).showing(excerpt.before(), excerpt.after());
    }

    static Finding at(List<TestRef> tests, Finding finding) {
        return tests.isEmpty()
                ? finding
                : finding.at(tests.get(0).path(), tests.get(0).line())
                        .about(tests.get(0).id().toString());
    }

    static String revertAnd(PhasedCommit commit, String then) {
        return "Run \"git revert " + commit.commit().ref().shortId() + "\", and " + then + ".";
    }

    /** The first of some things, and how many more there are. */
    static String some(List<String> things) {
        return things.get(0) + (things.size() > 1 ? " (and " + (things.size() - 1) + " more)" : "");
    }

    static String edits(List<Edit> edits) {
        return some(edits.stream().map(Edit::what).toList());
    }
}
