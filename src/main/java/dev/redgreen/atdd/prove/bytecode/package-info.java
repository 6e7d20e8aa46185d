/** Coverage from JaCoCo and mutants from PIT. Neither is on the class path until {@code prove} runs. */
@NullMarked
package dev.redgreen.atdd.prove.bytecode;

import org.jspecify.annotations.NullMarked;
