package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.audit.content.ContentReader;
import dev.redgreen.atdd.audit.label.Label;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.production.ProductionChanges;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Joins each {@code fixup!}, {@code squash!} and {@code amend!} commit to the commit that it names. */
final class Fixups {
    private static final Pattern FIXUP = Pattern.compile("(?:(?:fixup|squash|amend)! +)+(.+)");

    private Fixups() {}

    static void join(
            List<PhasedCommit> steps, History history, ContentReader reader, Lineage lineage, Workers workers) {
        Map<PhasedCommit, List<PhasedCommit>> groups = new LinkedHashMap<>();
        for (PhasedCommit step : steps) {
            Matcher fixup = FIXUP.matcher(step.commit().subject());
            if (fixup.matches() && !step.cancelled) {
                // With no target in the range it stands alone, and the subject that it quotes is not its own.
                step.label = Label.NONE;
                target(fixup.group(1), step, steps, lineage).ifPresent(target -> {
                    step.target = target;
                    groups.computeIfAbsent(target, first -> new ArrayList<>(List.of(first)))
                            .add(step);
                });
            }
        }
        groups.forEach((target, group) -> {
            group.forEach(workers::await);
            ProductionChanges together = squashed(group.stream()
                            .map(step -> history.revision(step.commit()))
                            .toList())
                    .map(reader::production)
                    .orElseGet(() -> group.stream()
                            .map(step -> step.own.production())
                            .reduce(ProductionChanges::and)
                            .orElseThrow());
            group.stream().skip(1).forEach(fixup -> target.joined = target.joined.and(fixup.own, together));
        });
    }

    /** As git finds it: by its subject, the start of its subject, or its id. */
    private static Optional<PhasedCommit> target(
            String name, PhasedCommit fixup, List<PhasedCommit> steps, Lineage lineage) {
        List<Predicate<Commit>> ways = List.of(
                commit -> commit.subject().equals(name),
                commit -> commit.id().startsWith(name),
                commit -> commit.subject().startsWith(name));
        return ways.stream()
                .flatMap(way -> IntStream.range(0, fixup.index)
                        .mapToObj(back -> steps.get(fixup.index - 1 - back))
                        .takeWhile(step -> step.inRange() == fixup.inRange())
                        .filter(step -> way.test(step.commit())
                                && !step.cancelled
                                && step.target == null
                                && lineage.isAncestor(step, fixup))
                        .limit(1))
                .findFirst();
    }

    /** The commits as one, unless another commit changed one of their files in between. */
    private static Optional<Revision> squashed(List<Revision> revisions) {
        Map<String, FileChange> net = new LinkedHashMap<>();
        for (FileChange change : revisions.stream()
                .flatMap(revision -> revision.changes().stream())
                .toList()) {
            FileChange earlier = net.remove(
                    change.before() == null ? change.path() : change.before().path());
            if (earlier != null && !Objects.equals(earlier.after(), change.before())) {
                return Optional.empty();
            }
            FileVersion before = earlier == null ? change.before() : earlier.before();
            if (!Objects.equals(before, change.after())) {
                net.put(change.path(), new FileChange(before, change.after()));
            }
        }
        Revision first = revisions.get(0);
        return Optional.of(new Revision(
                first.commit(),
                first.before(),
                revisions.get(revisions.size() - 1).after(),
                List.copyOf(net.values())));
    }
}
