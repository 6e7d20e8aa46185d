package dev.redgreen.atdd.source.tests.model;

import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.List;
import java.util.stream.Collectors;

/** Something that must be so for a check to run, or to fail the test. */
public record Guard(Kind kind, Term condition) {
    public enum Kind {
        /** An assumption, or an annotation that switches the test off under some condition. */
        SKIP,
        BRANCH,
        LOOP,
        /** A failure is caught, or is collected and never reported. */
        SWALLOW,
        /** A comparison leaves something out. */
        LENIENCY
    }

    /** One guard for each part of a conjunction, so that a longer condition counts for more. */
    public static List<Guard> all(Kind kind, Term condition) {
        return Claims.truth(condition, true).stream()
                .filter(claim -> !claim.isTrivial())
                .map(claim -> new Guard(kind, Claims.condition(List.of(claim))))
                .toList();
    }

    /** Whether it can never be met. */
    public boolean isImpossible() {
        return Claims.truth(condition, true).contains(Claim.IMPOSSIBLE);
    }

    /** What it does to a check, as the end of a sentence. */
    public String effect() {
        String holds = condition.isOperator("claim")
                ? Claims.truth(condition, true).stream().map(Claim::toString).collect(Collectors.joining(" and "))
                : "";
        return switch (kind) {
            case SKIP, BRANCH, LOOP ->
                isImpossible()
                        ? "never runs"
                        : holds.isEmpty() ? "depends on " + condition : "runs only where it finds " + holds;
            case SWALLOW ->
                condition.is(Term.Kind.TYPE)
                        ? "has its failure swallowed (" + condition + ")"
                        : "is collected, and no assertAll reports it";
            case LENIENCY -> "ignores " + condition;
        };
    }
}
