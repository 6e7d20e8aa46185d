package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.audit.phase.Phase;
import dev.redgreen.atdd.audit.phase.PhasedCommit;
import dev.redgreen.atdd.audit.phase.Timeline;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether a commit comes in the wake of a dependency upgrade, with no production logic in between. */
final class Upgrade implements Doubt {
    private static final int FARTHEST = 20;

    private final Timeline timeline;
    private final Map<String, PhasedCommit> byId = new HashMap<>();
    private final Map<PhasedCommit, Boolean> known = new HashMap<>();

    Upgrade(Timeline timeline) {
        this.timeline = timeline;
        timeline.steps().forEach(step -> byId.put(step.commit().id(), step));
    }

    @Override
    public String id() {
        return "upgrade";
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        return found.is(ProblemKind.EXPECTATION_CHANGED) && !found.commit().is(Phase.RED) && precede(found.commit())
                ? Optional.of("It follows a dependency upgrade. Make sure that the new value is one that you want.")
                : Optional.empty();
    }

    private boolean precede(PhasedCommit step) {
        PhasedCommit next = step;
        for (int distance = 0; next != null && distance < FARTHEST; distance++) {
            if (known.computeIfAbsent(next, this::upgrades)) {
                return true;
            }
            next = next.content().production().hasLogic() || next.commit().isRoot()
                    ? null
                    : byId.get(next.commit().parents().get(0));
        }
        return false;
    }

    private boolean upgrades(PhasedCommit step) {
        if (!step.content().roles().contains(Role.BUILD)) {
            return false;
        }
        Revision revision = timeline.history().revision(step.commit());
        return revision.changes().stream()
                .filter(change -> change.path().endsWith("pom.xml"))
                .anyMatch(change -> {
                    Map<String, String> before = versions(revision.before(), change.before(), true);
                    return versions(revision.after(), change.after(), false).entrySet().stream()
                            .anyMatch(now -> !before.getOrDefault(now.getKey(), now.getValue())
                                    .equals(now.getValue()));
                });
    }

    /** The versions of a POM's dependencies, of a parent from outside the repository, and of properties that hold one. */
    private static Map<String, String> versions(Snapshot snapshot, @Nullable FileVersion file, boolean withOwn) {
        Map<String, String> versions = new HashMap<>();
        Optional.ofNullable(file)
                .flatMap(snapshot::text)
                .flatMap(XmlElement::parse)
                .ifPresent(pom -> {
                    String group = pom.child("groupId").map(XmlElement::text).orElse(pom.textOf("parent", "groupId"));
                    String own = pom.child("version").map(XmlElement::text).orElse(pom.textOf("parent", "version"));
                    Stream.of(
                                    pom.all("parent"),
                                    pom.all("dependencies", "dependency"),
                                    pom.all("dependencyManagement", "dependencies", "dependency"))
                            .flatMap(elements -> elements)
                            .filter(dependency -> withOwn
                                    || !dependency.textOf("groupId").equals(group)
                                    || !isOwn(dependency.textOf("version"), own))
                            .forEach(dependency -> versions.put(
                                    dependency.textOf("groupId") + ":" + dependency.textOf("artifactId"),
                                    dependency.textOf("version")));
                    pom.all("properties")
                            .flatMap(properties -> properties.children().stream())
                            .filter(property -> versions.containsValue("${" + property.name() + "}")
                                    || property.name().matches("(?i)(?!.*(plugin|project|release)).*version.*"))
                            .toList()
                            .forEach(property -> versions.put(property.name(), property.text()));
                });
        return versions;
    }

    /** Modules of one build move to a new version together, and that is a release. */
    private static boolean isOwn(String version, String project) {
        return version.equals(project) || version.startsWith("${project.");
    }
}
