package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.tests.model.Term;

/**
 * What keeps a test from counting in the build.
 *
 * @param setting its name and value
 * @param effect as in "skips them"
 */
public record Obstacle(String setting, String effect, String path, int line) {
    public long fingerprint() {
        return Term.hashOf(path + setting);
    }
}
