/** Two ways to run a set of files: Maven itself, right for every build, and warm JVMs, which repeat what one recorded
 * Maven build did once they have given the same results. */
@NullMarked
package dev.redgreen.atdd.replay.engine;

import org.jspecify.annotations.NullMarked;
