package dev.redgreen.atdd.audit.policy;

import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.pom.MavenVersion;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the commits of a range that loosen the plugin's own settings, in POMs, profiles or {@code .mvn}. */
final class PolicyChanges {
    private final History history;
    private final String project;
    private final MavenVersion version;
    private boolean readAlike = true;
    private final Map<FileVersion, Optional<XmlElement>> parsed = new HashMap<>();

    private PolicyChanges(History history, String project, MavenVersion version) {
        this.version = version;
        this.history = history;
        this.project = project;
    }

    /** Takes the directory of the top-level POM, from the repository's root, as {@code project}. */
    static List<PolicyChange> in(History history, String project) {
        Map<String, PolicyChange> found = new LinkedHashMap<>();
        for (MavenVersion version : MavenVersion.values()) {
            PolicyChanges changes = new PolicyChanges(history, project, version);
            changes.find()
                    .forEach(change -> found.merge(
                            change.setting() + change.finding().commit(),
                            change,
                            (first, next) -> first.finding().weight() == Weight.MOOT ? next : first));
            if (changes.readAlike) {
                break;
            }
        }
        return List.copyOf(found.values());
    }

    private List<PolicyChange> find() {
        String base = history.range().base();
        ProjectPolicy head = read(history.snapshot(history.range().head()));
        ProjectPolicy agreed = base == null ? null : read(history.snapshot(base));
        if (head.isSilent() && (agreed == null || agreed.isSilent())) {
            return List.of();
        }
        List<PolicyChange> found = new ArrayList<>();
        for (Commit commit : history.commits()) {
            Revision revision = history.revision(commit);
            if (revision.changes().stream().noneMatch(change -> mayConfigure(change, head)) && agreed != null) {
                continue;
            }
            ProjectPolicy after = read(revision.after());
            if (agreed == null || (!agreed.isAdopted() && after.isAdopted())) {
                // The commit that brings the plugin sets the policy, and so cannot loosen it.
                agreed = after;
            } else if (!after.isBroken()) {
                ProjectPolicy before = read(revision.before());
                found.addAll(weighed(
                        commit, after.looserThan(before.isBroken() ? agreed : before), head.looserThan(agreed)));
            }
        }
        return found;
    }

    /** What the end of the range no longer shows was undone, or only took back what the range itself had tightened. */
    private static List<PolicyChange> weighed(
            Commit commit, Map<String, PolicyChange> own, Map<String, PolicyChange> lasting) {
        return own.values().stream()
                .map(change -> new PolicyChange(
                        change.setting(),
                        change.finding()
                                .in(commit.ref())
                                .weighing(lasting.containsKey(change.setting()) ? Weight.USUAL : Weight.MOOT)))
                .toList();
    }

    private ProjectPolicy read(Snapshot files) {
        ProjectPolicy policy = new ProjectPolicy(files, project, version, parsed);
        readAlike &= policy.isReadAlike();
        return policy;
    }

    /** The usual names stand for files that the head no longer reads. */
    private static boolean mayConfigure(FileChange change, ProjectPolicy head) {
        return Stream.of(change.before(), change.after())
                .filter(Objects::nonNull)
                .anyMatch(file -> head.dependsOn(file.path())
                        || file.path().endsWith(".config")
                        || (file.path().endsWith(".xml") && !file.path().contains("/resources/")));
    }
}
