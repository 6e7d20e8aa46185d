package dev.redgreen.atdd.source.pom;

/**
 * Why a test does not run, or cannot fail the build.
 *
 * @param setting its name and value
 * @param effect as in "skips them"
 */
public record Exclusion(String setting, String effect, String path, int line) {}
