package dev.redgreen.atdd.audit.policy;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.pom.EffectivePom;
import dev.redgreen.atdd.source.pom.MavenConfig;
import dev.redgreen.atdd.source.pom.MavenPlugin;
import dev.redgreen.atdd.source.pom.MavenSetting;
import dev.redgreen.atdd.source.pom.MavenVersion;
import dev.redgreen.atdd.source.pom.Poms;
import dev.redgreen.atdd.source.pom.Profiles;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The plugin's settings at one commit, for every way that the project can be built. Comparing what takes effect, and
 * not the text, lets a setting move between element, property, parent and {@code .mvn} with no finding.
 */
final class ProjectPolicy {
    private static final String AUDIT = "audit";

    /** Each goal that judges, and the goals whose work it does. The first of these names its settings. */
    private static final Map<String, List<String>> JUDGING_GOALS = Map.ofEntries(
            Map.entry("check", List.of("check")),
            Map.entry("trace", List.of("trace")),
            Map.entry(AUDIT, List.of(AUDIT)),
            Map.entry("replay", List.of(AUDIT, "replay")),
            Map.entry("prove", List.of(AUDIT, "replay", "prove")));

    private static final String ARTIFACT = "atdd-maven-plugin";

    /** The id of the execution that configures a goal which is called by name. */
    private static final String COMMAND_LINE = "default-cli";

    private final Snapshot files;
    private final Poms poms;
    private final MavenConfig config;
    private final Map<Scope, GoalSettings> scopes = new LinkedHashMap<>();
    private final Map<Scope, MavenSetting> bound = new LinkedHashMap<>();
    private final Set<String> modules = new HashSet<>();
    private final boolean adopted;
    private final boolean alike;

    /** One way that a goal runs. The profile is empty in a plain build. */
    private record Scope(String goal, String pom, String profile, String execution) {
        /** How much another scope differs: the module counts most, then the profile. */
        int distance(Scope other) {
            return (pom.equals(other.pom) ? 0 : 8)
                    + (profile.equals(other.profile) ? 0 : other.profile.isEmpty() ? 2 : 4)
                    + (execution.equals(other.execution) ? 0 : 1);
        }
    }

    /** The plugin's executions in one module, with some profiles on. */
    private record Variant(Map<String, List<MavenSetting>> goals, Map<String, GoalSettings> settings) {
        GoalSettings of(String execution) {
            return Objects.requireNonNull(settings.get(execution));
        }
    }

    ProjectPolicy(Snapshot files, String project, MavenVersion version, Map<FileVersion, Optional<XmlElement>> parsed) {
        this.files = files;
        this.poms = new Poms(files, parsed);
        this.config = MavenConfig.of(poms, project, version);
        List<XmlElement> reactor = poms.reactor(project, profile -> true);
        reactor.forEach(pom -> addModule(pom.path()));
        if (scopes.keySet().stream().noneMatch(scope -> scope.goal().equals(AUDIT))) {
            variants(Poms.pomAt(project, ""))
                    .forEach((profile, variant) ->
                            scopes.put(new Scope(AUDIT, "", profile, ""), variant.of(COMMAND_LINE)));
        }
        this.adopted = reactor.stream()
                .flatMap(pom -> poms.lineage(pom.path()).stream())
                .anyMatch(ProjectPolicy::namesThePlugin);
        this.alike =
                Stream.of(MavenVersion.values()).allMatch(other -> config.equals(MavenConfig.of(poms, project, other)));
    }

    /** Whether every version of Maven reads {@code .mvn} as this one does. */
    boolean isReadAlike() {
        return alike;
    }

    /** Whether a POM names the plugin. */
    boolean isAdopted() {
        return adopted;
    }

    /** Whether nothing at all is said about the plugin. */
    boolean isSilent() {
        return !adopted
                && scopes.values().stream()
                        .allMatch(settings -> settings.values().isEmpty());
    }

    /** Whether a POM cannot be read, so that nothing can be said. */
    boolean isBroken() {
        return poms.isBroken();
    }

    /** Whether a POM or a settings file was looked for at this path. */
    boolean dependsOn(String path) {
        return poms.wasRead(path);
    }

    /** What is looser here than in an earlier configuration, by setting. */
    Map<String, PolicyChange> looserThan(ProjectPolicy before) {
        Map<String, PolicyChange> found = new TreeMap<>();
        Consumer<PolicyChange> add = change -> found.putIfAbsent(change.setting(), change);
        scopes.forEach((scope, now) -> before.nearest(scope)
                .ifPresent(was -> now.looserThan(was, files).forEach(add)));
        before.scopes.forEach((scope, was) -> {
            if (!scopes.containsKey(scope) && (scope.pom().isEmpty() || modules.contains(scope.pom()))) {
                nearest(scope).ifPresent(now -> now.looserThan(was, files).forEach(add));
            }
        });
        before.bound.forEach((scope, place) -> {
            // The goal that was written stands for the lesser ones.
            if (scope.goal().equals(place.text())
                    && bound.keySet().stream()
                            .noneMatch(now -> now.goal().equals(scope.goal())
                                    && (now.profile().isEmpty() || now.profile().equals(scope.profile())))) {
                add.accept(PolicyChange.of(
                        PolicyChange.GOAL + scope.goal(), "bound", "not run by mvn verify", place.path(), 0));
            }
        });
        return found;
    }

    private Optional<GoalSettings> nearest(Scope wanted) {
        return Optional.ofNullable(scopes.get(wanted))
                .or(() -> scopes.entrySet().stream()
                        .filter(scope -> scope.getKey().goal().equals(wanted.goal()))
                        .min(Comparator.comparingInt(scope -> wanted.distance(scope.getKey())))
                        .map(Map.Entry::getValue));
    }

    private void addModule(String pom) {
        modules.add(pom);
        variants(pom)
                .forEach((profile, variant) -> variant.goals().forEach((id, goals) -> {
                    if (id.equals(COMMAND_LINE)) {
                        scopes.put(new Scope(AUDIT, pom, profile, id), variant.of(id));
                    }
                    for (MavenSetting written : goals) {
                        List<String> covered = JUDGING_GOALS.getOrDefault(written.text(), List.of());
                        covered.stream()
                                .limit(1)
                                .forEach(goal -> scopes.put(new Scope(goal, pom, profile, id), variant.of(id)));
                        covered.forEach(goal -> bound.putIfAbsent(new Scope(goal, "", profile, ""), written));
                    }
                }));
    }

    /** The plugin in a plain build, and with each profile on. A profile that is activated in a new way is a new one. */
    private Map<String, Variant> variants(String path) {
        Predicate<XmlElement> usual = new Profiles(poms, config)::isOn;
        EffectivePom pom = new EffectivePom(poms, path, usual, config);
        Variant plain = variant(pom);
        Map<String, Variant> variants = new LinkedHashMap<>(Map.of("", plain));
        pom.profiles().forEach(profile -> {
            String id = profile.textOf("id");
            Predicate<XmlElement> isActive =
                    usual.or(other -> other.textOf("id").equals(id));
            Variant variant = variant(new EffectivePom(poms, path, isActive, config));
            if (!variant.equals(plain)) {
                variants.put(
                        id + ":"
                                + profile.child("activation")
                                        .map(ProjectPolicy::words)
                                        .orElse(""),
                        variant);
            }
        });
        return variants;
    }

    private static Variant variant(EffectivePom pom) {
        MavenPlugin plugin = pom.plugin(ARTIFACT);
        Variant variant = new Variant(new LinkedHashMap<>(), new LinkedHashMap<>());
        variant.settings().put(COMMAND_LINE, GoalSettings.of(plugin.execution(COMMAND_LINE), pom));
        plugin.executions().forEach(execution -> {
            boolean runs = plugin.isDeclared() && execution.runsInVerify();
            variant.settings().put(execution.id(), GoalSettings.of(execution, pom));
            variant.goals().put(execution.id(), runs ? execution.goals() : List.of());
        });
        return variant;
    }

    private static boolean namesThePlugin(XmlElement element) {
        return element.text().equals(ARTIFACT) || element.children().stream().anyMatch(ProjectPolicy::namesThePlugin);
    }

    private static String words(XmlElement element) {
        return element.name()
                + element.text()
                + element.children().stream().map(ProjectPolicy::words).toList();
    }
}
