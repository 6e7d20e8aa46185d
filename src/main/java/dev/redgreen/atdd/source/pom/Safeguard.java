package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.pom.MavenPlugin.Execution;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A number that says how much a build asks: a threshold of JaCoCo or PIT, or how few retries Surefire allows.
 *
 * @param strictness higher where the build asks more
 */
public record Safeguard(String name, double strictness, MavenSetting setting) {
    static List<Safeguard> allIn(EffectivePom pom) {
        List<Safeguard> found = new ArrayList<>();
        for (String runner : List.of("surefire", "failsafe")) {
            executions(pom.plugin("maven-" + runner + "-plugin"), "default-test")
                    .forEach(execution -> {
                        MavenSetting retries = pom.parameter(
                                        execution, "rerunFailingTestsCount", runner + ".rerunFailingTestsCount")
                                .filter(any -> pom.parameter(
                                                execution, "failOnFlakeCount", runner + ".failOnFlakeCount")
                                        .filter(flakes -> flakes.text().equals("1"))
                                        .isEmpty())
                                .filter(count -> number(count).isPresent())
                                .orElse(new MavenSetting("", "0", pom.path(), 0));
                        add(found, runner + ".rerunFailingTestsCount", -1, retries);
                    });
        }
        MavenPlugin jacoco = pom.plugin("jacoco-maven-plugin");
        jacoco.executions()
                .filter(execution -> jacoco.isDeclared() && execution.has("check") && execution.runsInVerify())
                .filter(execution -> pom.parameter(execution, "skip", "jacoco.skip")
                        .filter(MavenSetting::isOn)
                        .isEmpty())
                .filter(execution -> pom.parameter(execution, "haltOnFailure", "jacoco.haltOnFailure")
                        .filter(halt -> halt.text().equalsIgnoreCase("false"))
                        .isEmpty())
                .flatMap(execution -> execution.parameter("rules").stream())
                .flatMap(rules -> rules.children().stream())
                .forEach(rule -> addLimits(found, rule, pom));
        MavenPlugin pit = pom.plugin("pitest-maven");
        executions(pit, "default-cli")
                .filter(execution -> pit.isDeclared()
                        && pom.parameter(execution, "skip", "skipPitest")
                                .filter(MavenSetting::isOn)
                                .isEmpty())
                .forEach(execution -> Stream.of(
                                "mutationThreshold", "coverageThreshold", "testStrengthThreshold", "maxSurviving")
                        .forEach(name -> pom.parameter(execution, name, name)
                                .ifPresent(
                                        value -> add(found, "PIT's " + name, name.startsWith("max") ? -1 : 1, value))));
        return found;
    }

    Safeguard lower(Safeguard other) {
        return other.strictness < strictness ? other : this;
    }

    /** Two limits that differ in the classes they are for are two safeguards. */
    private static void addLimits(List<Safeguard> found, XmlElement rule, EffectivePom pom) {
        String classes = rule.child("includes")
                .map(includes -> " of " + pom.setting(includes).text())
                .orElse("");
        rule.all("limits", "limit").forEach(limit -> {
            String name = String.join(
                    " ",
                    "JaCoCo's",
                    textOr(rule, "element", "BUNDLE"),
                    textOr(limit, "counter", "INSTRUCTION"),
                    textOr(limit, "value", "COVEREDRATIO"));
            limit.child("minimum").ifPresent(value -> add(found, name + " minimum" + classes, 1, pom.setting(value)));
            limit.child("maximum").ifPresent(value -> add(found, name + " maximum" + classes, -1, pom.setting(value)));
        });
    }

    private static void add(List<Safeguard> found, String name, int sign, MavenSetting setting) {
        number(setting).ifPresent(number -> found.add(new Safeguard(name, sign * number, setting)));
    }

    private static Optional<Double> number(MavenSetting setting) {
        return Optional.of(setting.text())
                .filter(text -> text.matches("\\d*\\.?\\d+%?"))
                .map(text -> Double.valueOf(text.replace("%", "e-2")));
    }

    private static Stream<Execution> executions(MavenPlugin plugin, String implicit) {
        return Stream.concat(Stream.of(plugin.execution(implicit)), plugin.executions());
    }

    private static String textOr(XmlElement element, String child, String byDefault) {
        return element.child(child).map(XmlElement::text).orElse(byDefault);
    }
}
