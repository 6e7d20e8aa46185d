/** Judges the logic that a range wrote by the tests at its head: is it run, is it pinned, and is it real? */
@NullMarked
package dev.redgreen.atdd.prove;

import org.jspecify.annotations.NullMarked;
