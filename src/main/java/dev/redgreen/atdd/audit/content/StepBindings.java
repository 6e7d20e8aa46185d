package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.spec.Scenario;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The test code behind the scenarios that run as they are: a spec's steps class, or Cucumber's step definitions. */
public final class StepBindings {
    private static final Pattern STEPS_CLASS =
            Pattern.compile("atdd:steps[\\s/]+v1[\\s/]+path=((?:[^\\s%]|%\\p{XDigit}{2})++)");
    private static final Pattern UNBOUND_STEP = Pattern.compile("\"step not yet bound: \\S+ ((?:[^\"\\\\]|\\\\.)*+)\"");
    private static final String VALUE = "(?:\"[^\"]*\"|'[^']*'|`[^`]*`|<[^>]*>|\\S+)";

    private final Layout layout;
    private final boolean generated;
    private final Map<FileVersion, Glue> byFile = new HashMap<>();

    /**
     * What one test file holds for scenarios.
     *
     * @param spec the path, within its module, of the spec that it is the steps class of
     * @param unbound the steps that still fail as not yet bound
     */
    private record Glue(boolean cucumber, Optional<String> spec, List<Pattern> unbound) {
        boolean holdsSteps() {
            return cucumber || spec.isPresent();
        }

        boolean serves(String specPath) {
            return cucumber || spec.filter(specPath::endsWith).isPresent();
        }
    }

    /** In a style with {@code generated} steps, a scenario that has no test code at all is unbound. Other runners may need none. */
    StepBindings(Layout layout, boolean generated) {
        this.layout = layout;
        this.generated = generated;
    }

    /** The test files that hold the steps of a spec. */
    public List<FileVersion> of(Snapshot snapshot, String spec) {
        return snapshot.files().stream()
                .filter(file -> layout.roleOf(file.path()) == Role.TEST)
                .filter(file -> glue(snapshot, file).serves(spec))
                .toList();
    }

    /** Whether a test file holds steps, and no scenario that is switched on and bound can run them. */
    public boolean areIdle(Snapshot snapshot, String path) {
        Optional<FileVersion> steps = snapshot.file(path)
                .filter(file -> generated
                        && layout.roleOf(path) == Role.TEST
                        && glue(snapshot, file).holdsSteps());
        return steps.isPresent()
                && snapshot.files().stream()
                        .filter(spec -> layout.roleOf(spec.path()) == Role.SPEC
                                && glue(snapshot, steps.get()).serves(spec.path()))
                        .allMatch(spec -> bound(
                                        snapshot,
                                        spec.path(),
                                        scenariosIn(snapshot, spec.path())
                                                .filter(ScenarioVersion::runs)
                                                .map(ScenarioVersion::ref)
                                                .filter(test -> !test.parked())
                                                .toList())
                                .isEmpty());
    }

    /** Those of one spec's scenarios that have code for each of their steps. */
    public List<TestRef> bound(Snapshot snapshot, String spec, List<TestRef> scenarios) {

        List<FileVersion> code = of(snapshot, spec);
        if (snapshot.file(spec).isPresent() && code.isEmpty() && generated) {
            return List.of();
        }
        List<Pattern> stubs = code.stream()
                .flatMap(each -> glue(snapshot, each).unbound().stream())
                .toList();
        Set<String> unbound = scenariosIn(snapshot, spec)
                .filter(version -> version.item() instanceof Scenario scenario
                        && scenario.steps().stream()
                                .anyMatch(step -> stubs.stream()
                                        .anyMatch(stub ->
                                                stub.matcher(step.text()).matches())))
                .map(version -> version.id().method())
                .collect(Collectors.toSet());
        return scenarios.stream()
                .filter(test -> !unbound.contains(test.id().method()))
                .toList();
    }

    private Stream<ScenarioVersion> scenariosIn(Snapshot snapshot, String spec) {
        return snapshot.file(spec).flatMap(new ScenarioVersions(snapshot, generated)::in).orElse(List.of()).stream();
    }

    private Glue glue(Snapshot snapshot, FileVersion file) {
        return byFile.computeIfAbsent(file, unused -> {
            String text = snapshot.text(file).orElse("");
            return new Glue(
                    text.contains("cucumber."),
                    STEPS_CLASS
                            .matcher(text)
                            .results()
                            .findFirst()
                            .map(marker ->
                                    URLDecoder.decode(marker.group(1).replace("+", "%2B"), StandardCharsets.UTF_8)),
                    UNBOUND_STEP
                            .matcher(text)
                            .results()
                            .map(stub -> stepsLike(stub.group(1)))
                            .toList());
        });
    }

    /** A stub quotes its step with a name in brackets for each value. */
    private static Pattern stepsLike(String quoted) {
        return Pattern.compile(Arrays.stream(quoted.replaceAll("\\\\(.)", "$1").split("<[^>]*>|\\{[^}]*}", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(VALUE)));
    }
}
