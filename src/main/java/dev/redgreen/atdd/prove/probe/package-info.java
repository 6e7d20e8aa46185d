/** Runs inside the tests' JVM, and notes which test reached which code. It needs only the JUnit Platform. */
@NullMarked
package dev.redgreen.atdd.prove.probe;

import org.jspecify.annotations.NullMarked;
