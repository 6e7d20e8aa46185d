/** Whether a new version of a test still requires all that the old one did, and what became of each check. */
@NullMarked
package dev.redgreen.atdd.source.tests.compare;

import org.jspecify.annotations.NullMarked;
