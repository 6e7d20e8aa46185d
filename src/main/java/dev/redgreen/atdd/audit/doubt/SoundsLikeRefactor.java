package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import java.util.Optional;
import java.util.regex.Pattern;

/** "Simplify the total" may well change no behaviour, though its content does not prove that. */
record SoundsLikeRefactor(NearbyCommits nearby) implements Doubt {
    /** Words that may as well describe new behaviour, so they count only where the code gains no decision or value. */
    private static final Pattern REWRITE =
            Pattern.compile("(?i)^(?!\\W*(?:feat|feature|fix|bugfix|hotfix)(?:\\(.*\\))?!?:)"
                    + "(?:(?:\\S+:\\s|\\[[^\\]]*\\])?\\W*(?:(?:use|using)\\b|replac|convert|collaps|combin|deprecat|initiali[sz]|merge (?:if|cl|cond))"
                    + "|.*\\b(?:re-?use|reimplement|rewrit|renam|simplif|streamlin|encapsulat|clean-?up|tidi|optimi[sz]|speed ?up|faster"
                    + "|performance|duplicat|redundant|deprecated|javadoc|final\\b))");

    @Override
    public String id() {
        return "sounds-like-refactor";
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        boolean applies = finding.rule() == Rule.GREEN_WITHOUT_RED
                && commit.is(Phase.GREEN)
                && !commit.wasAskedFor()
                && !commit.declared()
                && commit.joinedContent().production().uncalledLogic().isEmpty()
                && (commit.hintsAt(ClaimedPhase.REFACTOR)
                        || (REWRITE.matcher(commit.commit().subject()).find()
                                && nearby.evidence(commit).addsNoDecisionOrValue()));
        return applies
                ? Optional.of("Possibly fine: \"" + commit.commit().subject() + "\" sounds like a refactor.")
                : Optional.empty();
    }
}
