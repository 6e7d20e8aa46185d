package dev.redgreen.atdd.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** A finished Maven run. Each check fails with the whole log. */
public record Build(List<String> arguments, int exitCode, String output, String errors) {
    public Build succeeds() {
        assertThat(exitCode).as("exit code of %s", this).isZero();
        return this;
    }

    public Build fails() {
        assertThat(exitCode).as("exit code of %s", this).isNotZero();
        return this;
    }

    public Build says(String... texts) {
        assertThat(output).as("output of mvn %s", arguments).contains(texts);
        return this;
    }

    public Build neverSays(String... texts) {
        assertThat(output).as("output of mvn %s", arguments).isNotBlank().doesNotContain(texts);
        return this;
    }

    /** Maven resets the terminal's colours there, and the JVM notes its options and what Maven's own libraries do. */
    public Build keepsStandardErrorClean() {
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
