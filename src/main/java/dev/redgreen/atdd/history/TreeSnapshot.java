package dev.redgreen.atdd.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;

/** The files of a git tree. */
record TreeSnapshot(ObjectStore store, ObjectId tree) implements Snapshot {
    private static final Comparator<FileVersion> BY_PATH = Comparator.comparing(FileVersion::path);

    @Override
    public Optional<FileVersion> file(String path) {
        Optional<ObjectId> id = Optional.of(tree);
        int start = 0;
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', start)) {
            String name = path.substring(start, slash);
            id = id.map(parent -> store.directory(parent).subdirectories().get(name));
            start = slash + 1;
        }
        String name = path.substring(start);
        return id.map(parent -> store.directory(parent).files().get(name))
                .map(file -> new FileVersion(path, file.name()));
    }

    @Override
    public List<FileVersion> files() {
        List<FileVersion> files = new ArrayList<>();
        store.directories(tree)
                .forEach((prefix, directory) ->
                        directory.files().forEach((name, id) -> files.add(new FileVersion(prefix + name, id.name()))));
        return files.stream().sorted(BY_PATH).toList();
    }

    @Override
    public List<FileVersion> filesNamed(String name) {
        List<FileVersion> files = new ArrayList<>();
        store.directories(tree).forEach((prefix, directory) -> {
            ObjectId id = directory.files().get(name);
            if (id != null) {
                files.add(new FileVersion(prefix + name, id.name()));
            }
        });
        return files.stream().sorted(BY_PATH).toList();
    }

    @Override
    public Optional<byte[]> bytes(FileVersion file) {
        return store.bytes(file.id());
    }

    @Override
    public Optional<String> text(FileVersion file) {
        return bytes(file).flatMap(Text::decode);
    }
}
