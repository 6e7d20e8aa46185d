/** Which test file and which test became which in a commit, and which tests rest on a helper that changed. */
@NullMarked
package dev.redgreen.atdd.source.tests.match;

import org.jspecify.annotations.NullMarked;
