package dev.redgreen.atdd.spec.lint;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import java.util.Optional;
import java.util.regex.Pattern;

/** A draft should not drive tests yet, for teams that approve their specs. */
final class Approval {
    private static final Pattern DRAFT =
            Pattern.compile("(?iu)\\P{L}*+(?:draft|草稿|草案|下書き|borrador|rascunho|brouillon|entwurf|черновик)");

    private Approval() {}

    static Optional<Finding> of(Spec spec) {
        return DRAFT.matcher(spec.status()).lookingAt()
                ? Optional.of(Finding.of(
                                Rule.SPEC_NOT_APPROVED,
                                "This spec's status is " + DefaultNames.shortened(spec.status())
                                        + ". Have it approved and change its status, or leave it out with atdd.additionalExcludes.")
                        .at(spec.path(), 1))
                : Optional.empty();
    }
}
