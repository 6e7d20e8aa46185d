package dev.redgreen.atdd.source.pom;

import static dev.redgreen.atdd.source.pom.SelectableTest.JUPITER;
import static dev.redgreen.atdd.source.pom.SelectableTest.TESTNG;
import static dev.redgreen.atdd.source.pom.SelectableTest.VINTAGE;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Surefire picks a provider by the dependencies, and reports success without the tests that the provider does not know.
 * Only the declared dependencies are seen here, so an engine may still come from elsewhere.
 */
final class Providers {
    private static final String JUPITER_WITH_ENGINE = "junit-jupiter(-engine)?|quarkus-junit5?";
    private static final String SPRING_TEST = "spring-boot-starter(-.*)?-test";
    private static final String OTHER_ENGINES =
            "jqwik|spock-core|archunit-junit5|.*junit-platform-(engine|suite.*|launcher)";

    private final EffectivePom pom;
    private final MavenPlugin plugin;
    private final List<XmlElement> dependencies;
    private final Map<String, MavenSetting> lacking = new HashMap<>();

    private Providers(EffectivePom pom, MavenPlugin plugin) {
        this.pom = pom;
        this.plugin = plugin;
        this.dependencies = Stream.concat(pom.all("dependencies", "dependency"), plugin.dependencies())
                .filter(dependency -> !dependency.textOf("groupId").equals("org.testcontainers"))
                .toList();
    }

    /** For each engine whose tests do not run, what is to blame. */
    static Map<String, MavenSetting> lackingIn(EffectivePom pom, MavenPlugin plugin) {
        Providers providers = new Providers(pom, plugin);
        providers.choose();
        return providers.lacking;
    }

    private void choose() {
        Optional<XmlElement> named = find("surefire-(junit.*|testng)|junit-platform-surefire-provider");
        if (named.isPresent()
                && find("surefire-junit-platform|junit-platform-surefire-provider")
                        .isEmpty()) {
            lack(JUPITER, named, "as Surefire's provider");
            lack(VINTAGE, named.filter(any -> find("surefire-junit\\d+").isEmpty()), "as Surefire's provider");
            lack(TESTNG, named.filter(any -> find("surefire-testng").isEmpty()), "as Surefire's provider");
        } else if (named.isEmpty() && versionIs("2\\.(1?\\d|2[01])(\\..*)?")) {
            plugin.version()
                    .ifPresent(old -> lacking.put(JUPITER, old.withText("").named("Surefire " + old.text())));
        } else if (!versionIs("3\\.([6-9]|\\d\\d).*|[4-9]\\..*")) {
            // From 3.6 on, Surefire adds every engine that it needs.
            Optional<XmlElement> platform = find(JUPITER_WITH_ENGINE)
                    .or(() -> find(SPRING_TEST)
                            .filter(starter -> !pom.springBootVersion().matches("1\\..*|2\\.[0-3]\\..*")));
            Optional<XmlElement> api = find("junit-jupiter-.*");
            // Where it has to add Jupiter's engine, Surefire 3 adds the vintage engine too.
            Optional<XmlElement> withoutVintage = platform.or(
                    () -> api.isPresent() ? api.filter(any -> versionIs("2\\..*")) : find(OTHER_ENGINES + "|testng"));
            lack(
                    VINTAGE,
                    withoutVintage.filter(any -> find("junit-vintage-engine").isEmpty()),
                    "without junit-vintage-engine");
            lack(
                    TESTNG,
                    platform.or(() -> api).filter(any -> find("testng-engine").isEmpty()),
                    "without testng-engine");
        }
    }

    private void lack(String engine, Optional<XmlElement> cause, String circumstance) {
        cause.ifPresent(dependency -> lacking.put(
                engine,
                new MavenSetting(
                        dependency.textOf("artifactId") + " " + circumstance,
                        "",
                        dependency.path(),
                        dependency.line())));
    }

    private boolean versionIs(String pattern) {
        return plugin.version()
                .filter(version -> version.text().matches(pattern))
                .isPresent();
    }

    private Optional<XmlElement> find(String artifacts) {
        Pattern names = Pattern.compile(artifacts);
        return dependencies.stream()
                .filter(dependency ->
                        names.matcher(dependency.textOf("artifactId")).matches())
                .findFirst();
    }
}
