/** What {@code prove} needs to know of a file's source: its logic, what is exempt, and answers that look hard-coded. */
@NullMarked
package dev.redgreen.atdd.source.logic;

import org.jspecify.annotations.NullMarked;
