/** The JVMs that stay warm: one compiles, and others run a module's tests. Only {@code Job} and {@code Event} are ever
 * loaded by Maven. */
@NullMarked
package dev.redgreen.atdd.replay.worker;

import org.jspecify.annotations.NullMarked;
