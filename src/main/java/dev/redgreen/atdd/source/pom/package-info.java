/** Which tests a Maven build runs and lets fail it, going by Surefire's and Failsafe's settings. */
@NullMarked
package dev.redgreen.atdd.source.pom;

import org.jspecify.annotations.NullMarked;
