package dev.redgreen.atdd.audit.policy;

import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.waiver.WaiverMode;
import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.RangeQuery;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.pom.EffectivePom;
import dev.redgreen.atdd.source.pom.MavenPlugin.Execution;
import dev.redgreen.atdd.source.pom.MavenSetting;
import dev.redgreen.atdd.source.xml.XmlElement;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * What one execution of a goal is set to, and which way each setting is looser. A value that cannot be understood,
 * such as a reference to a property from outside, counts as the loosest.
 *
 * @param values by property name without {@code atdd.}
 * @param module the directory that their paths start from
 */
record GoalSettings(Map<String, MavenSetting> values, String module) {
    static final String RULE = "rule.";
    private static final String PREFIX = "atdd.";

    /** A setting, its default, and whether a change from one value to another lets more pass. */
    private record Parameter(String name, String byDefault, BiPredicate<String, String> loosens) {}

    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("skip", "false", falls("true", "false")),
            new Parameter("replaying", "false", falls("true", "false")),
            new Parameter("failOn", "error", falls("never", "error", "warning")),
            new Parameter(
                    "base",
                    "",
                    (before, after) -> before.equals(RangeQuery.ROOT)
                            || !Set.of("", RangeQuery.ROOT).contains(after)),
            new Parameter("head", "HEAD", (before, after) -> !after.equals("HEAD")),
            new Parameter("repository", "", GoalSettings::isSet),
            new Parameter("cacheDirectory", "", GoalSettings::isSet),
            new Parameter("shard", "", GoalSettings::isSet),
            new Parameter("tags", "", GoalSettings::isSet),
            new Parameter(
                    "integrationBranches", String.join(",", RangeQuery.INTEGRATION_BRANCHES), GoalSettings::gains),
            new Parameter("redPattern", "", GoalSettings::isSet),
            new Parameter("greenPattern", "", GoalSettings::isSet),
            new Parameter("refactorPattern", "", GoalSettings::isSet),
            new Parameter("scaffoldPattern", "", GoalSettings::isSet),
            new Parameter("maxRedTests", "" + AuditSettings.DEFAULT_MAX_RED_TESTS, GoalSettings::rises),
            new Parameter("maxUnitTestsPerScenario", "2", GoalSettings::rises),
            new Parameter("maxMutants", "200", GoalSettings::sinks),
            new Parameter("traceDepth", "300", GoalSettings::sinks),
            new Parameter("testNamePattern", "", (before, after) -> !before.isEmpty()),
            new Parameter("implementationTerms", "", GoalSettings::loses),
            new Parameter("assertionMethods", "", GoalSettings::loses),
            new Parameter("forbiddenImports", "", GoalSettings::loses),
            new Parameter("forbiddenAcceptanceImports", "", GoalSettings::loses),
            new Parameter("debugMarkers", "", GoalSettings::loses),
            new Parameter("excludes", "", GoalSettings::gains),
            new Parameter("additionalExcludes", "", GoalSettings::gains),
            new Parameter("testGlobs", "", GoalSettings::differs),
            new Parameter("productionGlobs", "", GoalSettings::differs));

    /** An element beats a property, except that an argument beats all for a rule's level. */
    static GoalSettings of(Execution execution, EffectivePom pom) {
        Map<String, MavenSetting> values = new HashMap<>();
        // Rule ids are read in any case.
        BiConsumer<String, MavenSetting> put =
                (name, value) -> values.put(name.startsWith(RULE) ? name.toLowerCase(Locale.ROOT) : name, value);
        Consumer<MavenSetting> putProperty =
                property -> put.accept(property.name().substring(PREFIX.length()), property);
        pom.properties(PREFIX).forEach(putProperty);
        for (XmlElement parameter : execution.parameters()) {
            if (parameter.name().equals("rules")) {
                parameter.children().forEach(rule -> put.accept(RULE + rule.name(), pom.setting(rule)));
            } else if (!parameter.isEmpty()) {
                put.accept(parameter.name(), pom.setting(parameter));
            }
        }
        pom.properties(PREFIX + RULE)
                .filter(level -> pom.config().property(level.name()).isPresent())
                .forEach(putProperty);
        return new GoalSettings(values, pom.directory());
    }

    /** Takes the files of this commit as {@code files}, to see whether a spec is now out of sight. */
    List<PolicyChange> looserThan(GoalSettings before, Snapshot files) {
        if (values.equals(before.values)) {
            return List.of();
        }
        List<PolicyChange> found = new ArrayList<>();
        List<Parameter> parameters = new ArrayList<>(PARAMETERS);
        parameters.add(new Parameter("specs", "", (was, now) -> hidesASpec(was, now, files)));
        for (Parameter parameter : parameters) {
            String was = before.text(parameter.name(), parameter.byDefault());
            String now = text(parameter.name(), parameter.byDefault());
            if (!was.equals(now) && parameter.loosens().test(was, now)) {
                found.add(loosening(parameter.name(), before, was, now));
            }
        }
        compare("waivers", before, GoalSettings::waivers, falls("any", "file", "none"))
                .ifPresent(found::add);
        for (Rule rule : Rule.values()) {
            compare(
                            RULE + rule.id(),
                            before,
                            settings -> settings.level(rule),
                            falls("off", "note", "warning", "error"))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** For a setting whose default is the preset's. Where the setting itself is as it was, the preset is to blame. */
    private Optional<PolicyChange> compare(
            String name,
            GoalSettings before,
            Function<GoalSettings, String> effective,
            BiPredicate<String, String> loosens) {
        String was = effective.apply(before);
        String now = effective.apply(this);
        if (was.equals(now) || !loosens.test(was, now)) {
            return Optional.empty();
        }
        return Optional.of(
                text(name, "").equals(before.text(name, ""))
                        ? loosening("preset", before, before.text("preset", "standard"), text("preset", "standard"))
                        : loosening(name, before, was, now));
    }

    private PolicyChange loosening(String name, GoalSettings before, String was, String now) {
        MavenSetting written = values.get(name);
        MavenSetting place = written != null ? written : Objects.requireNonNull(before.values.get(name));
        return PolicyChange.of(
                name,
                was.isEmpty() ? "(not set)" : was,
                now.isEmpty() ? "(not set)" : now,
                place.path(),
                written != null ? place.line() : 0);
    }

    private boolean hidesASpec(String was, String now, Snapshot files) {
        SpecLocations before = SpecLocations.of(entries(was), List.of(), List.of());
        SpecLocations after = SpecLocations.of(entries(now), List.of(), List.of());
        String prefix = module.isEmpty() ? "" : module + "/";
        return files.files().stream()
                .filter(file -> file.path().startsWith(prefix))
                .map(file -> file.path().substring(prefix.length()))
                .anyMatch(path -> before.includes(path) && !after.includes(path));
    }

    private String level(Rule rule) {
        return text(RULE + rule.id(), rule.levelIn(preset()).id());
    }

    private String waivers() {
        return text("waivers", WaiverMode.defaultIn(preset()).id());
    }

    private Preset preset() {
        return Choices.find(Preset.class, text("preset", "standard")).orElse(Preset.COMBINED);
    }

    private String text(String name, String byDefault) {
        MavenSetting value = values.get(name);
        return value == null || value.text().isEmpty() ? byDefault : value.text();
    }

    /** Takes the values from loosest to strictest. */
    private static BiPredicate<String, String> falls(String... scale) {
        ToIntFunction<String> rank = value -> Math.max(0, List.of(scale).indexOf(value.toLowerCase(Locale.ROOT)));
        return (before, after) -> rank.applyAsInt(after) < rank.applyAsInt(before);
    }

    private static boolean isSet(String before, String after) {
        return !after.isEmpty();
    }

    private static boolean rises(String before, String after) {
        return number(after, Integer.MAX_VALUE) > number(before, Integer.MAX_VALUE);
    }

    private static boolean sinks(String before, String after) {
        return number(after, 0) < number(before, 0);
    }

    private static int number(String text, int loosest) {
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : loosest;
    }

    private static boolean gains(String before, String after) {
        return !entries(before).containsAll(entries(after));
    }

    private static boolean loses(String before, String after) {
        return !entries(after).containsAll(entries(before));
    }

    private static boolean differs(String before, String after) {
        return gains(before, after) || loses(before, after);
    }

    private static List<String> entries(String list) {
        return Arrays.stream(list.split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }
}
