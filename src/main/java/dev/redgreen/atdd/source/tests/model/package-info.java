/** The immutable values that the stages hand on: the checks of a test, and what a commit changed in that. */
@NullMarked
package dev.redgreen.atdd.source.tests.model;

import org.jspecify.annotations.NullMarked;
