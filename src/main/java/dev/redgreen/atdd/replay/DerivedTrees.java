package dev.redgreen.atdd.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.replay.export.Tree;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.Token;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes the trees that no commit has: a change without its code, a red with its marker off, tests that follow a rename. */
public record DerivedTrees(History history, Layout layout) {
    private static final Set<Role> PRODUCTION = Set.of(Role.PRODUCTION, Role.PRODUCTION_RESOURCE);

    /** The commit, with production code and resources as they were before it. */
    public Tree withoutProduction(Commit commit) {
        Map<String, Tree.Edit> undone = new HashMap<>();
        for (FileChange change : history.revision(commit).changes()) {
            FileVersion before = change.before();
            FileVersion after = change.after();
            if (after != null && PRODUCTION.contains(layout.roleOf(after.path()))) {
                undone.putIfAbsent(after.path(), new Tree.Removed());
            }
            if (before != null && PRODUCTION.contains(layout.roleOf(before.path()))) {
                undone.put(before.path(), new Tree.Restored(before));
            }
        }
        return Tree.of(commit.id()).with(undone);
    }

    /** The tree, with the markers off those of the tests that a red parked. */
    Tree unparked(Tree tree, List<TestRef> tests) {
        Tree unparked = tree;
        for (TestRef test : tests) {
            if (test.parked()) {
                unparked = rewritten(unparked, test.path(), text -> ParkingMarkers.takenOff(test, text));
            }
        }
        return unparked;
    }

    boolean isParkedAt(String commit, TestRef test) {
        return !unparked(Tree.of(commit), List.of(test)).edits().isEmpty();
    }

    /** The tree, with these identifiers replaced in one file. */
    Tree renaming(Tree tree, String path, Map<String, String> renames) {
        return rewritten(tree, path, source -> {
            JavaFile file = JavaFile.scan(path, source);
            StringBuilder text = new StringBuilder();
            int copied = 0;
            for (Token token : file.tokens(0, file.text().length())) {
                text.append(file.text(), copied, token.offset())
                        .append(renames.getOrDefault(token.text(), token.text()));
                copied = token.end();
            }
            return text.append(file.text(), copied, file.text().length()).toString();
        });
    }

    List<String> lines(Tree tree, String path) {
        return source(tree, path).stream()
                .flatMap(source -> source.text().lines())
                .toList();
    }

    Optional<JavaFile> scan(Tree tree, String path) {
        return source(tree, path).map(source -> JavaFile.scan(path, source.text()));
    }

    /** Whether the test's class has that method itself, by its Java source in the tree. */
    boolean declares(Tree tree, TestId test) {
        String topLevel = RunResults.topLevelClass(test);
        String name = topLevel.substring(topLevel.lastIndexOf('.') + 1) + ".java";
        return Stream.concat(
                        history.snapshot(tree.commit()).filesNamed(name).stream()
                                .map(FileVersion::path),
                        tree.edits().keySet().stream().filter(path -> path.endsWith("/" + name)))
                .flatMap(path -> scan(tree, path).stream())
                .flatMap(file -> file.members().stream())
                .anyMatch(member -> member.className().equals(test.className())
                        && member.name().equals(test.method()));
    }

    private Tree rewritten(Tree tree, String path, UnaryOperator<String> edit) {
        return source(tree, path)
                .flatMap(source -> Optional.of(edit.apply(source.text()))
                        .filter(text -> !text.equals(source.text()))
                        .map(text -> tree.with(Map.of(path, new Tree.Rewritten(text, source.charset())))))
                .orElse(tree);
    }

    private Optional<Tree.Rewritten> source(Tree tree, String path) {
        Snapshot snapshot = history.snapshot(tree.commit());
        Tree.Edit edit = tree.edits().get(path);
        if (edit instanceof Tree.Rewritten rewritten) {
            return Optional.of(rewritten);
        }
        Optional<FileVersion> file = edit instanceof Tree.Restored restored
                ? Optional.of(restored.file())
                : snapshot.file(path).filter(present -> edit == null);
        return file.flatMap(snapshot::bytes).map(DerivedTrees::decode);
    }

    /** Latin-1 keeps the bytes of any encoding that is not UTF-8. */
    private static Tree.Rewritten decode(byte[] bytes) {
        try {
            return new Tree.Rewritten(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), UTF_8);
        } catch (CharacterCodingException e) {
            return new Tree.Rewritten(new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1);
        }
    }
}
