/** What the calls of each assertion library mean, as tables. To teach the audit a method, add it to a row. */
@NullMarked
package dev.redgreen.atdd.source.tests.library;

import org.jspecify.annotations.NullMarked;
