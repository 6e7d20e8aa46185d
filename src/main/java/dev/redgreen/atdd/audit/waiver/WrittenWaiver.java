package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Waiver;
import dev.redgreen.atdd.history.Commit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A waiver as someone wrote it, which may be incomplete. Missing parts are empty.
 *
 * @param commit the commit that carries it, or null for an entry of the waiver file
 * @param path the file that it stands in, or empty for a trailer
 */
public record WrittenWaiver(
        String rule,
        String target,
        String reason,
        String approvedBy,
        @Nullable CommitRef commit,
        String path,
        int line) {
    static final String TRAILER = "Atdd-Waive";

    private static final Pattern REASON_MARK = Pattern.compile("(?:^|\\s)(?:--|[–—])(?:\\s|$)");

    static Stream<WrittenWaiver> trailersOf(Commit commit) {
        return commit.trailers(TRAILER).stream().map(trailer -> {
            String[] halves = REASON_MARK.split(trailer, 2);
            String[] aim = halves[0].strip().split("\\s+", 2);
            String target = aim.length < 2 ? "" : aim[1].replaceAll("^\\[(.*)]$", "$1");
            return new WrittenWaiver(
                    aim[0], target, halves.length < 2 ? "" : halves[1].strip(), "", commit.ref(), "", 0);
        });
    }

    boolean isInFile() {
        return commit == null;
    }

    /** What keeps it from being a waiver at all. */
    Optional<String> defect() {
        if (rule.isEmpty()) {
            return Optional.of("It names no rule.");
        }
        if (Rule.find(rule).isEmpty()) {
            return Optional.of(
                    "\"" + rule + "\" is not one rule. Did you mean \"" + Choices.nearest(Rule.class, rule) + "\"?");
        }
        if (reason.isEmpty()) {
            return Optional.of("It gives no reason.");
        }
        if ((isInFile() || !target.isEmpty()) && target.codePoints().noneMatch(Character::isLetterOrDigit)) {
            return Optional.of("It needs a target: a commit, a test or a path.");
        }
        return Optional.empty();
    }

    /** The waiver, where it has no {@link #defect}. */
    Waiver waiver() {
        return new Waiver(
                Rule.parse(rule),
                target.isEmpty() ? null : target,
                reason,
                approvedBy.isEmpty() ? null : approvedBy,
                commit != null ? commit.id() : path + ":" + line);
    }

    /** The same words, wherever they stand. */
    List<String> wording() {
        return List.of(rule, target, reason);
    }
}
