/**
 * Commits in, an immutable {@link dev.redgreen.atdd.audit.phase.Timeline} out. Each pass reads only those before it:
 *
 * <ol>
 *   <li>{@code Ancestry} lists the range and the commits just before it.
 *   <li>{@code Reverts}, {@code Fixups} and {@code Squashes} find the commits that do not stand for themselves.
 *   <li>{@code RangeReader} reads each commit's label and content, on all cores.
 *   <li>{@code Pairing} walks from the oldest commit, and finds the open reds that ask for each change of code.
 *       {@code Licences} has the rules for that.
 *   <li>{@code Timeline} adds hindsight: a test commit that got a green was a red.
 * </ol>
 */
@NullMarked
package dev.redgreen.atdd.audit.phase;

import org.jspecify.annotations.NullMarked;
