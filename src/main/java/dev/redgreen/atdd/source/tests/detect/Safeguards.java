package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.pom.MavenSetting;
import dev.redgreen.atdd.source.pom.Safeguard;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds retries that are added to tests or to Surefire, and coverage or mutation thresholds that are lowered. */
record Safeguards(TestEdit edit, TestChangesBuilder found) {
    private static final Pattern RETRY =
            Pattern.compile("@(?:[\\w.]+\\.)?(?:Retry(?:ing)?Test|Retry|RetryOn\\w+|\\w*RepeatedIfExceptionsTest)\\b"
                    + "|\\bretryAnalyzer\\s*=|@ExtendWith\\s*\\([^)]*Retry");

    void compareModule(String pom) {
        if (edit.before().snapshot().file(pom).isEmpty()) {
            return;
        }
        Map<String, Safeguard> before = new TreeMap<>(edit.before().build().safeguards(pom));
        Map<String, Safeguard> after = edit.after().build().safeguards(pom);
        after.values().stream()
                .filter(now -> !now.equals(before.get(now.name())))
                .forEach(now -> found.gain(holds(now)));
        before.forEach((name, was) -> {
            Safeguard now = after.get(name);
            if (now == null || now.strictness() < was.strictness()) {
                MavenSetting place = now == null ? was.setting() : now.setting();
                found.add(
                        ProblemKind.SAFEGUARD_LOWERED,
                        List.of(),
                        new Site(
                                place.path(),
                                now == null ? 0 : place.line(),
                                name + " = " + was.setting().text(),
                                now == null ? "" : name + " = " + place.text()),
                        now == null ? name + " can no longer fail the build." : name + " lets more pass than it did.",
                        holds(was));
            }
        });
    }

    void compareTest(Member old, Member now) {
        Guarantee once = Guarantee.of("no retries", now.name());
        Optional<Member> retried = retriedBy(now);
        if (retriedBy(old).isPresent()) {
            if (retried.isEmpty()) {
                found.gain(once);
            }
        } else {
            retried.ifPresent(cause -> found.add(
                    ProblemKind.SAFEGUARD_LOWERED,
                    List.of(DeclaredTest.id(now)),
                    new Site(cause.file().path(), cause.line(), "", cause.heading()),
                    "The test is retried when it fails, so one lucky run is enough.",
                    once));
        }
    }

    private static Optional<Member> retriedBy(Member test) {
        return TestMethods.outwards(test)
                .filter(member -> RETRY.matcher(member.heading()).find())
                .findFirst();
    }

    private static Guarantee holds(Safeguard safeguard) {
        return Guarantee.of(safeguard.name(), safeguard.strictness());
    }
}
