package dev.redgreen.atdd.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;

/** When a project took up this plugin. Commits before that were made under other rules. */
final class Adoption {
    private static final String ARTIFACT = "atdd-maven-plugin";

    private final ObjectStore store;
    private final Optional<Path> workTree;
    private final List<String> poms;
    private final Map<String, Boolean> namesPlugin = new HashMap<>();

    Adoption(ObjectStore store, Optional<Path> workTree, List<String> poms) {
        this.store = store;
        this.workTree = workTree;
        this.poms = poms;
    }

    /** The oldest commit on the main line whose POM names the plugin, so that adding it again starts nothing anew. */
    Optional<String> commit(String head) {
        return store.walk(walk -> {
            Optional<String> oldest = Optional.empty();
            RevCommit commit = walk.parseCommit(ObjectId.fromString(head));
            while (commit != null) {
                if (hasPlugin(store.snapshot(commit.getTree()))) {
                    oldest = Optional.of(commit.name());
                }
                commit = commit.getParentCount() == 0 ? null : walk.parseCommit(commit.getParent(0));
            }
            return oldest;
        });
    }

    /** Whether a POM in the work tree names the plugin. */
    boolean isInWorkTree() {
        return workTree.stream()
                .flatMap(root -> poms.stream().map(root::resolve))
                .filter(Files::isRegularFile)
                .anyMatch(pom -> store.read(reader -> namesPlugin(Text.decode(Files.readAllBytes(pom)))));
    }

    private boolean hasPlugin(Snapshot files) {
        return poms.stream()
                .flatMap(pom -> files.file(pom).stream())
                .anyMatch(pom -> namesPlugin.computeIfAbsent(pom.id(), id -> namesPlugin(files.text(pom))));
    }

    private static boolean namesPlugin(Optional<String> pom) {
        return pom.filter(text -> text.contains(ARTIFACT)).isPresent();
    }
}
