/** What the POMs and {@code .mvn} of one commit say, merged as Maven merges them, and which tests that build runs. */
@NullMarked
package dev.redgreen.atdd.source.pom;

import org.jspecify.annotations.NullMarked;
