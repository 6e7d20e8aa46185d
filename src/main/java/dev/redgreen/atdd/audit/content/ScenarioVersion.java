package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A scenario or criterion as one commit has it.
 *
 * @param path of its spec, from the repository's root
 * @param runs whether it runs as it is, and so is a test
 */
record ScenarioVersion(String path, String specName, SpecItem item, boolean runs) {
    TestId id() {
        return new TestId(specName, item.name());
    }

    TestRef ref() {
        return new TestRef(id(), path, item.line(), item.pending());
    }

    /** The lines of what it demands: steps with their tables, and rows of examples. */
    List<String> lines() {
        return item.content().lines().toList();
    }

    Guarantee fingerprint() {
        return Guarantee.of("scenario", item.content());
    }

    /** Its first few lines that another version lacks. */
    String linesNotIn(@Nullable ScenarioVersion other) {
        Set<String> others = other == null ? Set.of() : new HashSet<>(other.lines());
        return lines().stream().filter(line -> !others.contains(line)).limit(4).collect(Collectors.joining("\n"));
    }
}
