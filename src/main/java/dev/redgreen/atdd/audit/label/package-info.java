/** What a commit's message says of its phase and its task. Whether the content bears that out is judged elsewhere. */
@NullMarked
package dev.redgreen.atdd.audit.label;

import org.jspecify.annotations.NullMarked;
