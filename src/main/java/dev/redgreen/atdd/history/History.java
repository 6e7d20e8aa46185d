package dev.redgreen.atdd.history;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A range of a repository, ready to be judged. Safe for many threads. */
public interface History {
    Range range();

    /** The commits of the range, parents before children. */
    List<Commit> commits();

    /** Up to {@code limit} of the latest commits before the range, parents before children. */
    List<Commit> lookBack(int limit);

    Revision revision(Commit commit);

    /** The files of any commit. */
    Snapshot snapshot(String commitId);

    /** Whether a remote integration branch already holds the commit, or the one that it was cherry-picked from. */
    boolean isIntegrated(Commit commit);

    /** All that a checkout of a commit holds, but for submodules, in git's order. */
    List<TreeEntry> entries(String commitId);

    /** Streams a committed file's content, whatever its size. */
    void copy(FileVersion file, OutputStream out) throws IOException;
}
