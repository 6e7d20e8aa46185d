package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.pom.ArtifactUses;
import dev.redgreen.atdd.source.pom.UpgradedArtifact;
import dev.redgreen.atdd.source.pom.UpgradedArtifact.Kind;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A dependency, parent, plugin or Java changed, and code and tests adapt where they touch it. Code only adapts while it
 * gains no decision and no number, and new text only as it leaves an old API. A check that is dropped, weakened or switched off never does.
 */
final class Upgrade implements Doubt {
    /** How many commits after an upgrade an expected value may follow it. All else may follow only in the next. */
    private static final int FARTHEST = 20;

    private static final Set<String> DECISIONS = Set.of("if", "case", "for", "while");
    private static final Pattern CONDITION = Pattern.compile("&&|\\|\\||[^<,\\s]\\s*\\?");

    private final Timeline timeline;
    private final Map<String, PhasedCommit> byId = new HashMap<>();
    private final Map<PhasedCommit, List<UpgradedArtifact>> upgrades = new HashMap<>();

    Upgrade(Timeline timeline) {
        this.timeline = timeline;
        timeline.steps().forEach(step -> byId.put(step.commit().id(), step));
    }

    @Override
    public String id() {
        return "upgrade";
    }

    @Override
    public Optional<String> about(Finding finding, PhasedCommit commit) {
        return finding.rule() == Rule.MIXED_COMMIT || finding.rule() == Rule.GREEN_WITHOUT_RED
                ? adaptedTo(commit).map(upgrade -> reason("the code only adapts to ", upgrade))
                : Optional.empty();
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        PhasedCommit commit = found.commit();
        boolean newValue = found.is(ProblemKind.EXPECTATION_CHANGED);
        boolean adapts = newValue
                || found.is(ProblemKind.CHECK_REWRITTEN)
                || found.problem().kind().leavesChecksAlone();
        if (!adapts || commit.is(Phase.RED)) {
            return Optional.empty();
        }
        // A library can change a result through production code that stays as it is, and that the test alone sees.
        Predicate<UpgradedArtifact> explains = upgrade -> (newValue && upgrade.kind() != Kind.PLUGIN)
                || touches(commit, found.problem().site().path(), upgrade);
        Optional<UpgradedArtifact> cause = commit.content().production().hasLogic()
                ? adaptedTo(commit)
                : recent(commit, newValue ? FARTHEST : 2).stream()
                        .filter(explains)
                        .findFirst();
        return cause.map(upgrade -> reason("the test follows ", upgrade));
    }

    private static String reason(String what, UpgradedArtifact upgrade) {
        return "Possibly fine: " + what + "the change to " + (upgrade.name() + " " + upgrade.version()).strip()
                + ". Check that you want any new behaviour.";
    }

    /** The upgrades of a commit and of those before it, back to the last one with logic. */
    private List<UpgradedArtifact> recent(PhasedCommit commit, int commits) {
        List<UpgradedArtifact> found = new ArrayList<>();
        PhasedCommit next = commit;
        for (int distance = 0; next != null && distance < commits; distance++) {
            found.addAll(upgrades.computeIfAbsent(
                    next,
                    key -> key.content().roles().contains(Role.BUILD)
                            ? UpgradedArtifact.allIn(revision(key))
                            : List.of()));
            boolean last = next.commit().isRoot()
                    || (distance > 0 && next.content().production().hasLogic());
            next = last ? null : byId.get(next.commit().parents().get(0));
        }
        return found;
    }

    /** An upgrade that the commit's logic touches, where all of that logic only adapts. A new test asks for more. */
    private Optional<UpgradedArtifact> adaptedTo(PhasedCommit commit) {
        List<UpgradedArtifact> recent = recent(commit, 2);
        if (recent.isEmpty()
                || !commit.content().tests().added().isEmpty()
                || !commit.content().production().uncalledLogic().isEmpty()) {
            return Optional.empty();
        }
        Revision revision = revision(commit);
        List<Optional<UpgradedArtifact>> causes = commit.joinedContent().production().logic().stream()
                .map(edit -> recent.stream()
                        .filter(upgrade -> adapts(edit, revision, upgrade))
                        .findFirst())
                .toList();
        return causes.stream().allMatch(Optional::isPresent)
                ? causes.stream().flatMap(Optional::stream).findFirst()
                : Optional.empty();
    }

    private boolean adapts(Edit edit, Revision revision, UpgradedArtifact upgrade) {
        JavaFile old = java(revision.before(), edit.excerpt().path());
        JavaFile now = java(revision.after(), edit.excerpt().path());
        Set<String> names = new HashSet<>(new ArtifactUses(upgrade, revision.before()).in(old));
        names.addAll(new ArtifactUses(upgrade, revision.after()).in(now));
        Map<String, List<Member>> versions = Stream.concat(old.members().stream(), now.members().stream())
                .collect(Collectors.groupingBy(Member::key));
        boolean touches = versions.values().stream()
                .filter(member -> member.size() == 1
                        || member.get(0).hash() != member.get(1).hash())
                .allMatch(changed ->
                        changed.stream().anyMatch(member -> !Collections.disjoint(member.identifiers(), names)));
        Set<String> known = revision.changes().stream()
                .filter(change -> timeline.layout().roleOf(change.path()) == Role.PRODUCTION)
                .flatMap(change -> timeline.files().read(revision.before(), change.before()).stream())
                .flatMap(file -> tokens(file).map(Token::text))
                .collect(Collectors.toSet());
        boolean leavesAnApi = new ArtifactUses(upgrade, revision.before()).losesAnImport(old, now);
        return touches
                && !names.isEmpty()
                && decisions(now) <= decisions(old)
                && tokens(now)
                        .filter(token ->
                                Character.isDigit(token.text().charAt(0)) || (token.isString() && !leavesAnApi))
                        .allMatch(literal -> known.contains(literal.text()));
    }

    private boolean touches(PhasedCommit commit, String path, UpgradedArtifact upgrade) {
        Revision revision = revision(commit);
        return Stream.of(revision.before(), revision.after())
                .anyMatch(files -> path.endsWith(".java")
                        ? !new ArtifactUses(upgrade, files)
                                .in(java(files, path))
                                .isEmpty()
                        : files.file(path)
                                .flatMap(files::text)
                                .filter(text -> upgrade.kind() == Kind.PLATFORM || upgrade.isNamedIn(text))
                                .isPresent());
    }

    private static long decisions(JavaFile file) {
        List<String> words =
                tokens(file).filter(token -> !token.isString()).map(Token::text).toList();
        return words.stream().filter(DECISIONS::contains).count()
                + CONDITION.matcher(String.join("", words)).results().count();
    }

    private static Stream<Token> tokens(JavaFile file) {
        return file.tokens(0, file.text().length()).stream();
    }

    private JavaFile java(Snapshot files, String path) {
        return timeline.files().read(files, path).orElseGet(() -> JavaFile.scan(path, ""));
    }

    private Revision revision(PhasedCommit commit) {
        return timeline.history().revision(commit.commit());
    }
}
