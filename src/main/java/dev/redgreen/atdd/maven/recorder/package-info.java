/** A Maven extension that replay loads into a build of its own, to learn how that build compiles and tests. It reads the
 * plugins' settings by reflection; where it cannot, Maven runs every commit. */
@NullMarked
package dev.redgreen.atdd.maven.recorder;

import org.jspecify.annotations.NullMarked;
