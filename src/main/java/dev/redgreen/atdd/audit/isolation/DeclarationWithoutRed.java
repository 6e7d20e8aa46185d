package dev.redgreen.atdd.audit.isolation;

import dev.redgreen.atdd.audit.content.CommitContent;
import dev.redgreen.atdd.audit.phase.AuditRule;
import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.production.ProductionChanges;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An annotation, a migration or a setting can change behaviour with no line of logic, and no test that asked for it. */
final class DeclarationWithoutRed implements AuditRule {
    private static final Pattern FEATURE_OR_FIX =
            Pattern.compile("(?i)\\W*(?:[a-z]+-\\d+\\W+)?(?:feat|fix)(?:\\([^)]*\\))?!?:");
    private static final Pattern SQL_OR_SETTINGS = Pattern.compile(
            ".*/(?:(?!messages|log|ValidationMessages)[^/]*\\.(?:sql|properties|ya?ml|conf|toml)|changelog/.*\\.(?:xml|json))");

    @Override
    public Stream<Finding> check(PhasedCommit commit, Timeline timeline) {
        CommitContent content = commit.joinedContent();
        ProductionChanges production = content.production();
        boolean testedInPlace = timeline.policy().preset() == Preset.COMBINED && content.changesTests();
        boolean replacesCode = commit.is(Phase.REFACTOR) && production.has(Edit.Kind.RESTRUCTURE);
        if (commit.wasAskedFor()
                || !commit.answers().isEmpty()
                || production.hasLogic()
                || testedInPlace
                || replacesCode) {
            return Stream.empty();
        }
        if (production.has(Edit.Kind.GENERATED_CHECK)) {
            return production.edits().stream()
                    .filter(edit -> edit.kind() == Edit.Kind.GENERATED_CHECK)
                    .limit(1)
                    .map(edit -> Findings.at(edit.excerpt(), finding(commit, edit.what())));
        }
        if (production.matters()
                || content.changesTests()
                || !content.roles().contains(Role.PRODUCTION_RESOURCE)
                || !FEATURE_OR_FIX.matcher(commit.commit().subject()).lookingAt()) {
            return Stream.empty();
        }
        return timeline.history().revision(commit.commit()).changes().stream()
                .filter(FileChange::changesContent)
                .map(FileChange::path)
                .filter(path -> timeline.layout().roleOf(path) == Role.PRODUCTION_RESOURCE
                        && SQL_OR_SETTINGS.matcher(path).matches())
                .limit(1)
                .map(path -> finding(commit, "calls itself a feature or a fix and changes " + path)
                        .at(path, 1));
    }

    private static Finding finding(PhasedCommit commit, String what) {
        return Findings.of(
                Rule.GREEN_WITHOUT_RED,
                commit,
                "This commit " + what + ", and no red before it asks for that.",
                Findings.revertAnd(commit, "commit a failing test before the change"));
    }
}
