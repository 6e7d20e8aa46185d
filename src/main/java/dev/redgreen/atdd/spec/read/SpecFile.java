package dev.redgreen.atdd.spec.read;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Spec;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What reading one file gave.
 *
 * @param spec empty where the file is no spec, or could not be read
 * @param findings what the reader found wrong, not yet graded
 */
public record SpecFile(String path, Optional<Spec> spec, List<Finding> findings) {
    public SpecFile {
        findings =
                findings.stream().sorted(Comparator.comparingInt(Finding::line)).toList();
    }

    /** Whether it has a syntax error. Its scenarios are then unknown, which is not the same as gone. */
    public boolean unreadable() {
        return findings.stream().anyMatch(finding -> finding.rule() == Rule.SPEC_SYNTAX);
    }

    SpecFile with(List<Finding> more) {
        return new SpecFile(
                path, spec, Stream.concat(more.stream(), findings.stream()).toList());
    }
}
