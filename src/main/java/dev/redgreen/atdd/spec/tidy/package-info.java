/**
 * Makes pasted, formatted and ticked-off text look as if it had been typed plainly, before a reader sees it, and reports
 * damage that no reader would notice. Every line keeps its number.
 */
@NullMarked
package dev.redgreen.atdd.spec.tidy;

import org.jspecify.annotations.NullMarked;
