/** The immutable values that the stages hand on: what a test requires, as claims about terms, and what a commit changed in that. */
@NullMarked
package dev.redgreen.atdd.source.tests.model;

import org.jspecify.annotations.NullMarked;
