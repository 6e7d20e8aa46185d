package dev.redgreen.atdd.spec.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What reading a project's specs depends on, found without reading any.
 *
 * @param remarks what is to be said of the files that are left out
 */
public record SpecInputs(List<Path> files, List<String> remarks) {
    public static SpecInputs of(Path directory, SpecLocations locations) throws IOException {
        SpecDirectory.Listing listing = new SpecDirectory(directory).find(locations);
        List<Path> files = Stream.concat(
                        listing.toRead().stream(), Stream.of(PendingList.FILE, PendingList.SPEC_TREE_FILE))
                .map(directory::resolve)
                .filter(Files::isRegularFile)
                .toList();
        return new SpecInputs(files, listing.remarks());
    }
}
