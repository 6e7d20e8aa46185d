package dev.redgreen.atdd.audit.label;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one commit message says.
 *
 * @param claims what it declares outright
 * @param hints what its wording suggests, which counts only where the content agrees
 * @param task the id in its {@code Task} trailer, less the phase
 */
public record Label(
        Set<ClaimedPhase> claims,
        Set<ClaimedPhase> hints,
        @Nullable String task) {
    public static final Label NONE = new Label(Set.of(), Set.of(), null);

    /** The claim that counts: one that the content agrees with, a colour first; else any that was declared. */
    public Optional<ClaimedPhase> choose(Predicate<ClaimedPhase> contentAgrees) {
        Optional<ClaimedPhase> borneOut = Stream.of(ClaimedPhase.values())
                .filter(claims.isEmpty() ? hints::contains : claims::contains)
                .filter(contentAgrees)
                .findFirst();
        // "Red and green" over content that is neither alone is a green with its test inside.
        return borneOut.or(
                () -> Stream.of(ClaimedPhase.GREEN, ClaimedPhase.RED, ClaimedPhase.SCAFFOLD, ClaimedPhase.REFACTOR)
                        .filter(claims::contains)
                        .findFirst());
    }
}
