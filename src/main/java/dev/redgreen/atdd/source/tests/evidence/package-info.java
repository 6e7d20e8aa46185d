/** Facts that bear on whether a loss in the tests was honest: what production code went or was reworded, and what
 * a test looked like before and after. {@code audit.doubt} weighs them. */
@NullMarked
package dev.redgreen.atdd.source.tests.evidence;

import org.jspecify.annotations.NullMarked;
