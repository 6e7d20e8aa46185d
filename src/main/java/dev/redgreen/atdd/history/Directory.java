package dev.redgreen.atdd.history;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;

/** The ids of the regular files and the subdirectories of one git tree, by name. */
record Directory(Map<String, ObjectId> files, Map<String, ObjectId> subdirectories) {
    static Directory read(ObjectReader reader, ObjectId tree) throws IOException {
        Directory directory = new Directory(new HashMap<>(), new HashMap<>());
        for (var entry = new CanonicalTreeParser(null, reader, tree); !entry.eof(); entry.next(1)) {
            if (isFile(entry.getEntryRawMode())) {
                directory.files.put(entry.getEntryPathString(), entry.getEntryObjectId());
            } else if (FileMode.TREE.equals(entry.getEntryRawMode())) {
                directory.subdirectories.put(entry.getEntryPathString(), entry.getEntryObjectId());
            }
        }
        return directory;
    }

    /** Whether a mode is that of a regular file, and not of a directory, a symbolic link or a submodule. */
    static boolean isFile(int mode) {
        return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
    }

    int size() {
        return files.size() + subdirectories.size();
    }
}
