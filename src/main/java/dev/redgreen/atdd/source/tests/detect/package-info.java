/** Finds what a commit took from the tests: lost checks, and deleted, disabled, vacuous and shadowed tests; changed fixtures. */
@NullMarked
package dev.redgreen.atdd.source.tests.detect;

import org.jspecify.annotations.NullMarked;
