package dev.redgreen.atdd.source.tests.evidence;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.TestProblem.Compared;
import dev.redgreen.atdd.source.tests.model.TestProblem.Part;
import dev.redgreen.atdd.source.tests.read.TestReader;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The two versions of a test that lost something, read again. A commit's {@code TestChanges} keep no checks, since a
 * whole history's worth would not fit in memory, and only a few are ever needed.
 */
public record TestVersions(
        FileEdit source, Member old, @Nullable Member now, Requirements before, Requirements after) {
    public static TestVersions read(Compared compared, TestEdit edit, FileEdit source) {
        Member old = source.old().members().get(compared.oldMember());
        Member now = compared.newMember() < 0 ? null : source.now().members().get(compared.newMember());
        BiFunction<TestReader, Member, Requirements> reading =
                source.isTest(old) ? TestReader::test : TestReader::alone;
        return new TestVersions(
                source,
                old,
                now,
                reading.apply(edit.before().tests(), old),
                now == null ? Requirements.NONE : reading.apply(edit.after().tests(), now));
    }

    /** The old checks that a part of a problem is about. */
    public List<Check> lostIn(Part part) {
        Set<Guarantee> lost = Set.copyOf(part.lost());
        return before.checks().stream()
                .filter(check ->
                        lost.contains(Guarantee.ofClaim(check)) || lost.contains(Guarantee.ofClaimAndSteps(check)))
                .toList();
    }

    /** The claims that only the new version makes. */
    public List<Claim> newClaims() {
        Set<Claim> known = before.checks().stream().map(Check::claim).collect(Collectors.toSet());
        return after.checks().stream()
                .map(Check::claim)
                .filter(claim -> !known.contains(claim))
                .toList();
    }
}
