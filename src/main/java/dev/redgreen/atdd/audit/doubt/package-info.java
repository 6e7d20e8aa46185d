/** Decides what a finding weighs. Each reason to lower an error to a warning is one class, listed in {@code Doubts}. */
@NullMarked
package dev.redgreen.atdd.audit.doubt;

import org.jspecify.annotations.NullMarked;
