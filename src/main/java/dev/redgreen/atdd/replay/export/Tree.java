package dev.redgreen.atdd.replay.export;

import dev.redgreen.atdd.history.FileVersion;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The files of a commit, with some of them put back, rewritten or taken away. */
public record Tree(String commit, Map<String, Edit> edits) {
    /** What stands at a path in place of the commit's own file. */
    public sealed interface Edit {}

    public record Removed() implements Edit {}

    /** The file as another commit has it. */
    public record Restored(FileVersion file) implements Edit {}

    public record Rewritten(String text, Charset charset) implements Edit {}

    /** A file on disk that does not change. */
    public record Copied(Path file) implements Edit {}

    public Tree {
        edits = Map.copyOf(edits);
    }

    public static Tree of(String commit) {
        return new Tree(commit, Map.of());
    }

    public Tree with(Map<String, ? extends Edit> more) {
        Map<String, Edit> all = new HashMap<>(edits);
        all.putAll(more);
        return new Tree(commit, all);
    }
}
