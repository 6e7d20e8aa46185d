package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.label.ClaimedPhase;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a commit's own message and content say of its phase. */
final class Phases {
    private Phases() {}

    /** The phase that its message claims. A loose hint at a green counts only while a red is open. */
    static @Nullable ClaimedPhase claim(ReadCommit commit, boolean redIsOpen) {
        CommitContent content = commit.joined();
        Set<ClaimedPhase> declared = commit.label().claims();
        boolean logic = content.production().hasLogic();
        return commit.label()
                .choose(claim -> switch (claim) {
                    case RED ->
                        (!content.expectations().isEmpty() || content.hasOnlyUnreadTests())
                                && (!logic || declared.equals(Set.of(ClaimedPhase.RED, ClaimedPhase.REFACTOR)));
                    case GREEN -> content.production().matters() && (declared.contains(claim) || redIsOpen);
                    case SCAFFOLD ->
                        !logic && !content.expectsMore() && content.production().has(Kind.SCAFFOLD);
                    case REFACTOR ->
                        !content.expectsMore()
                                && (declared.contains(claim)
                                        || (!logic && content.production().has(Kind.RESTRUCTURE)));
                })
                .orElse(null);
    }

    /** The phase of a commit that has no logic, and is neither a red nor a green. */
    static Phase withoutLogic(CommitContent content, @Nullable ClaimedPhase claim) {
        boolean tests = content.changesTests() || !content.tests().renamed().isEmpty();
        if (content.production().has(Kind.RESTRUCTURE) && claim != ClaimedPhase.SCAFFOLD) {
            return Phase.REFACTOR;
        }
        if (claim == ClaimedPhase.REFACTOR && (tests || content.roles().contains(Role.PRODUCTION))) {
            return Phase.REFACTOR;
        }
        if (content.production().has(Kind.SCAFFOLD)) {
            return Phase.SCAFFOLD;
        }
        if (content.tests().onlyStubs() || (content.roles().contains(Role.SPEC) && !tests)) {
            return content.expectations().isEmpty() ? Phase.SPEC : Phase.TEST;
        }
        return tests && !content.production().matters() ? Phase.TEST : Phase.MECHANICAL;
    }
}
