package dev.redgreen.atdd.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** A finished Maven run. Each check fails with the whole log. */
public record MavenRun(List<String> arguments, int exitCode, String output, String errors) {
    public MavenRun succeeds() {
        assertThat(exitCode).as("exit code of %s", this).isZero();
        return this;
    }

    public MavenRun fails() {
        assertThat(exitCode).as("exit code of %s", this).isNotZero();
        return this;
    }

    public MavenRun says(String... texts) {
        assertThat(output).as("output of mvn %s", arguments).contains(texts);
        return this;
    }

    public MavenRun neverSays(String... texts) {
        assertThat(output).as("output of mvn %s", arguments).isNotBlank().doesNotContain(texts);
        return this;
    }

    /** Maven resets the terminal's colours there, and the JVM notes its options and what Maven's own libraries do. */
    public MavenRun keepsStandardErrorClean() {
        assertThat(errors.replaceAll("\\e\\[0m|Picked up .*|WARNING: .*", ""))
                .as("standard error of mvn %s", arguments)
                .isBlank();
        return this;
    }

    @Override
    public String toString() {
        return "mvn " + String.join(" ", arguments) + "\n" + output + errors;
    }
}
