package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One side of a merge may bring a test of code that the other side deleted. The merge has to drop that test, and its
 * own changes do not show why.
 */
final class CodeRemoved implements Doubt {
    private final Timeline timeline;
    private final Map<String, Set<String>> declaredAt = new HashMap<>();

    CodeRemoved(Timeline timeline) {
        this.timeline = timeline;
    }

    @Override
    public String id() {
        return "code-removed";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        TestProblem problem = found.problem();
        PhasedCommit step = found.commit();
        boolean explained = problem.kind() == ProblemKind.TEST_DELETED
                && found.openRed().isEmpty()
                && !problem.tests().isEmpty()
                && step.commit().isMerge()
                && problem.tests().stream()
                        .allMatch(test -> usesDeletedCode(test, problem.site().path(), step));
        return explained
                ? Optional.of("It may go with its code, which the other side of the merge deleted.")
                : Optional.empty();
    }

    private boolean usesDeletedCode(TestId test, String path, PhasedCommit merge) {
        return merge.commit().parents().stream()
                .anyMatch(parent -> timeline.files().read(timeline.history().snapshot(parent), path).stream()
                        .flatMap(file -> file.members().stream())
                        .filter(member -> member.name().equals(test.method()))
                        .flatMap(member -> member.identifiers().stream())
                        .anyMatch(name -> declared(parent).contains(name)
                                && !declared(merge.commit().id()).contains(name)));
    }

    /** The names of all production types and methods. */
    private Set<String> declared(String commit) {
        return declaredAt.computeIfAbsent(commit, id -> {
            Snapshot snapshot = timeline.history().snapshot(id);
            return snapshot.files().stream()
                    .filter(file -> timeline.layout().roleOf(file.path()) == Role.PRODUCTION)
                    .flatMap(file -> timeline.files().read(snapshot, file).stream())
                    .map(JavaFile::members)
                    .flatMap(members -> members.stream().filter(member -> member.isType() || member.isCallable()))
                    .map(Member::name)
                    .collect(Collectors.toSet());
        });
    }
}
