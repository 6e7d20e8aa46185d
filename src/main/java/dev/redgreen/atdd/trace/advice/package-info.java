/** The one thing to do next, from the state of the cycle, the scenarios and the latest test results. */
@NullMarked
package dev.redgreen.atdd.trace.advice;

import org.jspecify.annotations.NullMarked;
