/** Which commit of a range wrote each line that stands at its head. */
@NullMarked
package dev.redgreen.atdd.prove.origin;

import org.jspecify.annotations.NullMarked;
