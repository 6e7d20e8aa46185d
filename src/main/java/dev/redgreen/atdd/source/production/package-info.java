/** What a commit did to production code: nothing that matters, scaffold, restructuring, or logic. */
@NullMarked
package dev.redgreen.atdd.source.production;

import org.jspecify.annotations.NullMarked;
