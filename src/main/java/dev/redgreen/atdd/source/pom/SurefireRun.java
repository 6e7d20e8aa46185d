package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.pom.MavenPlugin.Execution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One execution of Surefire or Failsafe.
 *
 * @param settings those that decide which tests count, by the name of their parameter
 * @param properties what the test engines are told
 * @param lacking for each engine whose tests the provider does not know, what is to blame
 */
record SurefireRun(
        boolean failsafe,
        Map<String, MavenSetting> settings,
        Map<String, MavenSetting> properties,
        Map<String, MavenSetting> lacking) {
    /** Each parameter, and the property that stands in for it. A star is for the plugin's name. */
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            Map.entry("skip", "maven.test.skip"),
            Map.entry("skipTests", "skipTests"),
            Map.entry("skipExec", "maven.test.skip.exec"),
            Map.entry("testFailureIgnore", "maven.test.failure.ignore"),
            Map.entry("groups", "groups"),
            Map.entry("excludedGroups", "excludedGroups"),
            Map.entry("includes", "*.includes"),
            Map.entry("excludes", "*.excludes"),
            Map.entry("includesFile", "*.includesFile"),
            Map.entry("excludesFile", "*.excludesFile"),
            Map.entry("includeJUnit5Engines", "*.includeJUnit5Engines"),
            Map.entry("excludeJUnit5Engines", "*.excludeJUnit5Engines"));

    private static final String SUREFIRE = "maven-surefire-plugin";
    private static final String FAILSAFE = "maven-failsafe-plugin";

    static List<SurefireRun> allIn(EffectivePom pom) {
        List<SurefireRun> runs = new ArrayList<>();
        MavenPlugin surefire = pom.plugin(SUREFIRE);
        runs.add(of(pom, surefire, surefire.execution("default-test"), false));
        surefire.executions()
                .filter(execution -> !execution.id().equals("default-test") && mayRun(execution, "test", pom))
                .forEach(execution -> runs.add(of(pom, surefire, execution, false)));
        MavenPlugin failsafe = pom.plugin(FAILSAFE);
        Set<Execution> executions = new LinkedHashSet<>(failsafe.executions().toList());
        if (pom.outsideParent().isPresent()
                && (executions.isEmpty() || !pom.springBootVersion().isEmpty())) {
            executions.add(failsafe.execution("default"));
        }
        boolean verified =
                executions.stream().anyMatch(execution -> execution.runsInVerify() && mayRun(execution, "verify", pom));
        for (Execution execution : executions) {
            if (failsafe.isDeclared() && mayRun(execution, "integration-test", pom)) {
                SurefireRun run = of(pom, failsafe, execution, true);
                execution.goals().stream()
                        .filter(goal -> !verified)
                        .forEach(goal -> run.settings.put(
                                "testFailureIgnore",
                                goal.named("no verify goal").withText("true")));
                runs.add(run);
            }
        }
        return runs;
    }

    /** A parent outside the repository may give an execution its goals. */
    private static boolean mayRun(Execution execution, String goal, EffectivePom pom) {
        return execution.has(goal)
                || (execution.goals().isEmpty() && pom.outsideParent().isPresent());
    }

    private static SurefireRun of(EffectivePom pom, MavenPlugin plugin, Execution execution, boolean failsafe) {
        Map<String, String> parameters = new HashMap<>(PARAMETERS);
        parameters.putAll(failsafe ? Map.of("test", "it.test", "skipITs", "skipITs") : Map.of("test", "test"));
        Map<String, MavenSetting> settings = new HashMap<>();
        parameters.forEach((name, property) -> pom.parameter(
                        execution, name, property.replace("*", failsafe ? "failsafe" : "surefire"))
                .map(setting -> name.endsWith("File") ? pom.linesOf(setting) : setting)
                .filter(setting -> !setting.entries().isEmpty())
                .ifPresent(setting -> settings.put(name, setting)));
        pom.config().option("fail-never").ifPresent(option -> settings.put("testFailureIgnore", option));
        pom.parameter(pom.plugin("maven-compiler-plugin").execution("default-testCompile"), "testExcludes", "")
                .ifPresent(excludes -> settings.put("testExcludes", excludes));
        execution
                .phase()
                .filter(phase -> !execution.runsInVerify())
                .ifPresent(phase -> settings.put(
                        "unbound", phase.named("phase " + phase.text()).withText("true")));
        return new SurefireRun(failsafe, settings, engineProperties(pom, execution), Providers.lackingIn(pom, plugin));
    }

    /** Later sources win. */
    private static Map<String, MavenSetting> engineProperties(EffectivePom pom, Execution execution) {
        Map<String, MavenSetting> properties = new HashMap<>();
        Stream.of(
                        pom.parameter(execution, "argLine", "argLine").stream()
                                .flatMap(line -> MavenConfigReader.words(line.text())
                                        .filter(word -> word.startsWith("-D"))
                                        .map(word -> line.asProperty(
                                                word.substring(2).replaceAll("[\"']", "")))),
                        execution.parameter("systemPropertyVariables").stream()
                                .flatMap(all -> all.children().stream())
                                .map(pom::setting),
                        pom.config().user().values().stream(),
                        execution.parameter("properties").stream()
                                .flatMap(all -> all.all("configurationParameters"))
                                .map(pom::setting)
                                .flatMap(text ->
                                        MavenSetting.ofProperties(text.text(), text.path(), text.line())
                                                .values()
                                                .stream()))
                .flatMap(source -> source)
                .filter(property -> Build.ENGINE_FILTERS.contains(property.name()))
                .forEach(property -> properties.put(property.name(), property));
        return properties;
    }

    Optional<Exclusion> exclusion(SelectableTest test, String pom) {
        return Stream.of("skip", "skipTests", "skipExec", "skipITs", "unbound")
                .flatMap(name -> setting(name).stream())
                .filter(MavenSetting::isOn)
                .findFirst()
                .map(skip -> skip.excludes("skips them"))
                .or(() -> new TestPatterns(this, pom).exclusion(test))
                .or(() -> setting("excludedGroups")
                        .filter(groups -> Groups.select(groups.entries(), test.tags()))
                        .or(() -> setting("excludeJUnit5Engines")
                                .filter(engines -> engines.entries().contains(test.engine())))
                        .map(setting -> setting.excludes("excludes them")))
                .or(() -> setting("groups")
                        // A suite's tests have tags of their own.
                        .filter(groups -> !test.method().isEmpty() && !Groups.select(groups.entries(), test.tags()))
                        .or(() -> setting("includeJUnit5Engines")
                                .filter(engines -> !test.engine().isEmpty()
                                        && !engines.entries().contains(test.engine())))
                        .map(setting -> setting.excludes("leaves them out")))
                .or(() -> setting("testFailureIgnore")
                        .filter(MavenSetting::isOn)
                        .map(ignore -> ignore.excludes("keeps their failures from failing the build")));
    }

    Optional<MavenSetting> setting(String name) {
        return Optional.ofNullable(settings.get(name));
    }
}
