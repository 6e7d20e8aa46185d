/** What one real Maven build did, step by step, so that the warm engine can do the same on other commits. */
@NullMarked
package dev.redgreen.atdd.replay.build;

import org.jspecify.annotations.NullMarked;
