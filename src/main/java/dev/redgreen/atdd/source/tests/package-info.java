/** What one commit did to the tests: which are new, which expect more, and which require less than they did. */
@NullMarked
package dev.redgreen.atdd.source.tests;

import org.jspecify.annotations.NullMarked;
