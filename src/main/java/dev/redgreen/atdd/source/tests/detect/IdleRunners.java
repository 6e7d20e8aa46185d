package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the changes to a POM after which no runner knows some of the tests, and the build reports success without them. */
record IdleRunners(TestEdit edit, TestChangesBuilder found) {
    private static final String VINTAGE = "junit-vintage-engine";

    /** JUnit 5 came to Surefire with 2.22. */
    private static final Pattern OLD_SUREFIRE = Pattern.compile(
            "(?:maven-surefire-plugin</artifactId>\\s*<version>|<[\\w.-]*surefire[\\w.-]*>)(2\\.(?:1?\\d|2[01])(?:\\.\\d+)?)<");

    private static final int NEAR = 250;

    void read(FileChange pom) {
        vintageEngine(pom);
        oldSurefire(pom);
    }

    /** Beside Jupiter, tests of JUnit 4 run only on this engine. */
    private void vintageEngine(FileChange pom) {
        boolean had = edit.before().text(pom.before()).contains(VINTAGE);
        boolean has = edit.after().text(pom.after()).contains(VINTAGE);
        Guarantee present = Guarantee.of(VINTAGE, pom.path());
        if (has && !had) {
            found.gain(present);
        } else if (had && !has) {
            report(
                    file -> edit.before().build().dependsOn(file.path(), VINTAGE)
                            && !edit.after().build().dependsOn(file.path(), VINTAGE)
                            && edit.after().build().dependsOn(file.path(), "junit-jupiter")
                            && edit.after().text(file).contains("import org.junit.Test;"),
                    new Site(pom.path(), 0, VINTAGE, ""),
                    "Without " + VINTAGE + ", the tests of JUnit 4 no longer run.",
                    present);
        }
    }

    private void oldSurefire(FileChange pom) {
        String text = edit.after().text(pom.after());
        Matcher old = OLD_SUREFIRE.matcher(text);
        boolean isOld = findNearSurefire(old, text);
        String earlier = edit.before().text(pom.before());
        boolean wasOld = findNearSurefire(OLD_SUREFIRE.matcher(earlier), earlier);
        Guarantee recent = Guarantee.of("recent Surefire", pom.path());
        if (wasOld && !isOld) {
            found.gain(recent);
        } else if (isOld && !wasOld && !text.contains("junit-platform-surefire-provider")) {
            report(
                    file -> file.path().startsWith(pom.path().replace("pom.xml", ""))
                            && edit.before().snapshot().file(file.path()).isPresent()
                            && edit.after().text(file).contains("import org.junit.jupiter."),
                    new Site(
                            pom.path(),
                            (int) text.substring(0, old.end()).lines().count(),
                            "",
                            old.group(1)),
                    "Surefire " + old.group(1) + " runs no test of JUnit 5.",
                    recent);
        }
    }

    /** Trying the pattern all through each version of a POM costs as much as parsing it. */
    private static boolean findNearSurefire(Matcher matcher, String pom) {
        for (int at = pom.indexOf("surefire"); at >= 0; at = pom.indexOf("surefire", at + 1)) {
            int tag = Math.max(0, pom.lastIndexOf('<', at));
            if (matcher.region(tag, Math.min(pom.length(), at + NEAR)).find()) {
                return true;
            }
        }
        return false;
    }

    private void report(Predicate<FileVersion> isStranded, Site site, String what, Guarantee lost) {
        List<TestId> stranded = edit.testSources().stream()
                .filter(isStranded)
                .flatMap(file -> edit.java(edit.after(), file).stream())
                .flatMap(file -> TestMethods.in(file).stream())
                .map(DeclaredTest::id)
                .toList();
        if (!stranded.isEmpty()) {
            found.add(ProblemKind.TESTS_EXCLUDED, stranded, site, what, lost);
        }
    }
}
