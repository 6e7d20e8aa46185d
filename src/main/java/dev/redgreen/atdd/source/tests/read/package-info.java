/** Runs a test on terms in place of values, through its set-up, helpers and rows, to learn what it requires. */
@NullMarked
package dev.redgreen.atdd.source.tests.read;

import org.jspecify.annotations.NullMarked;
