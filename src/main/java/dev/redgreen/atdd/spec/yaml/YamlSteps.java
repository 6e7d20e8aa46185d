package dev.redgreen.atdd.spec.yaml;

import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps of one map: under keys such as {@code given}, or else in a list called {@code steps}. */
final class YamlSteps {
    private static final Map<String, Keyword> STEP_KEYS = Map.of(
            "given", Keyword.GIVEN, "when", Keyword.WHEN, "then", Keyword.THEN, "and", Keyword.AND, "but", Keyword.AND);
    private static final String[] STEP_TEXT_KEYS = {
        "condition", "action", "expectation", "precondition", "postcondition", "description", "text", "step"
    };

    private YamlSteps() {}

    static List<Step> of(YamlValue scenario) {
        List<Step> steps = keyed(scenario);
        if (steps.isEmpty()) {
            scenario.get("steps").elements().forEach(entry -> addListed(entry, steps));
        }
        return steps;
    }

    static boolean areListedIn(YamlValue list) {
        return list.elements().stream().anyMatch(YamlSteps::isStep);
    }

    /** Reports what the author of a scenario meant for a step, and {@link #of} does not take for one. */
    static void reportUnread(YamlValue scenario, SpecDraft spec) {
        reportMisspeltKeys(scenario, spec);
        if (keyed(scenario).isEmpty()) {
            scenario.get("steps").elements().stream()
                    .filter(entry -> !entry.isEmpty() && !isStep(entry))
                    .forEach(entry -> spec.reportStray(
                            entry.line(), "Write it as one step that starts with Given, When, Then or And."));
        }
    }

    private static List<Step> keyed(YamlValue scenario) {
        List<Step> steps = new ArrayList<>();
        List<Map.Entry<String, YamlValue>> keyed = scenario.entries().entrySet().stream()
                .filter(entry -> STEP_KEYS.containsKey(YamlValue.bare(entry.getKey())))
                .toList();
        inRunningOrder(keyed).forEach(entry -> addSteps(entry.getKey(), entry.getValue(), steps));
        return steps;
    }

    private static boolean isStep(YamlValue entry) {
        List<Step> steps = new ArrayList<>();
        addListed(entry, steps);
        return !steps.isEmpty();
    }

    private static void addListed(YamlValue entry, List<Step> steps) {
        addSentence(entry.text(), entry.line(), steps);
        if (entry.entries().size() == 1) {
            entry.entries().forEach((key, value) -> {
                if (STEP_KEYS.containsKey(YamlValue.bare(key))) {
                    addSteps(key, value, steps);
                } else {
                    // To YAML, a sentence with a colon in it is a map.
                    addSentence(key + ": " + value, entry.line(), steps);
                }
            });
        }
    }

    private static void addSentence(String text, int line, List<Step> steps) {
        Keywords.Match keyword = Keywords.ENGLISH.stepAt(text, 0);
        if (keyword != null) {
            steps.add(step(keyword.keyword().kindAfter(steps), keyword.in(text), text.substring(keyword.end()), line));
        }
    }

    /** A map has no order, and tools sort its keys. An "and" stays after the key that it follows, or else goes last. */
    private static List<Map.Entry<String, YamlValue>> inRunningOrder(List<Map.Entry<String, YamlValue>> keyed) {
        Map<Keyword, List<Map.Entry<String, YamlValue>>> groups = new EnumMap<>(Keyword.class);
        Keyword group = Keyword.AND;
        for (Map.Entry<String, YamlValue> entry : keyed) {
            Keyword keyword = STEP_KEYS.getOrDefault(YamlValue.bare(entry.getKey()), Keyword.AND);
            group = keyword == Keyword.AND ? group : keyword;
            groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(entry);
        }
        return groups.values().stream().flatMap(List::stream).toList();
    }

    private static void addSteps(String key, YamlValue values, List<Step> steps) {
        Keyword keyword = STEP_KEYS.getOrDefault(YamlValue.bare(key), Keyword.AND);
        Step.Kind kind = keyword.kindAfter(steps);
        String written = DefaultNames.capitalized(YamlValue.bare(key));
        for (YamlValue value : values.each()) {
            YamlValue said = value.get(STEP_TEXT_KEYS);
            List<String> texts = value.entries().isEmpty() || !said.isEmpty()
                    ? List.of((said.isEmpty() ? value : said).toString())
                    : value.entries().entrySet().stream()
                            .map(datum -> datum.getKey() + ": " + datum.getValue())
                            .toList();
            for (String text : texts) {
                steps.add(step(kind, written, text, value.line()));
                written = "And";
            }
        }
    }

    private static Step step(Step.Kind kind, String keyword, String text, int line) {
        return new Step(kind, keyword, text.strip().lines().map(String::strip).collect(Collectors.joining(" ")), line);
    }

    private static void reportMisspeltKeys(YamlValue scenario, SpecDraft spec) {
        scenario.entries()
                .forEach((key, value) -> Stream.of("given", "when", "then")
                        .filter(keyword ->
                                !STEP_KEYS.containsKey(YamlValue.bare(key)) && isSlipFor(keyword, YamlValue.bare(key)))
                        .findFirst()
                        .ifPresent(keyword -> spec.reportStray(
                                value.line(), "Did you mean \"" + keyword + "\" for \"" + key + "\"?")));
    }

    /** One letter missing, added or wrong, or two that changed places. */
    private static boolean isSlipFor(String keyword, String typed) {
        boolean sameLetters = Arrays.equals(
                keyword.chars().sorted().toArray(), typed.chars().sorted().toArray());
        return sameLetters || Choices.distance(keyword, typed) == 1;
    }
}
