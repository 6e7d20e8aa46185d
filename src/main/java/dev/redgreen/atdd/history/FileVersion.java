package dev.redgreen.atdd.history;

/**
 * A file as one commit has it.
 *
 * @param path from the repository's root
 * @param id the id of its content: equal ids mean equal bytes
 */
public record FileVersion(String path, String id) {
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
