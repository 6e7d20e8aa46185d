package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.source.production.Edit;
import java.util.List;
import java.util.Optional;

/** Beans and entity mappings have no decision of their own for a test to ask for. */
final class OnlyWiring implements Doubt {
    @Override
    public String id() {
        return "wiring";
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        boolean inARed = finding.rule() == Rule.RED_CHANGES_PRODUCTION;
        List<Edit> logic = commit.joinedContent().production().edits().stream()
                .filter(inARed ? Edit::goesBeyondScaffold : Edit::isLogic)
                .toList();
        boolean applies = (inARed || finding.rule() == Rule.GREEN_WITHOUT_RED || finding.rule() == Rule.MIXED_COMMIT)
                && logic.stream().allMatch(edit -> edit.kind() == Edit.Kind.WIRING);
        return logic.stream()
                .filter(edit -> applies)
                .findFirst()
                .map(edit ->
                        "Possibly fine: the change to " + edit.type() + " only declares beans or entity mappings.");
    }
}
