package dev.redgreen.atdd.prove.bytecode;

import dev.redgreen.atdd.source.TestId;

/**
 * A test, and the folder of the module that runs it. One with no method stands for what runs around the tests of a
 * class, such as the start of a Spring context.
 */
public record TestInModule(String module, TestId id) {
    public boolean isSetUp() {
        return id.method().isEmpty();
    }
}
