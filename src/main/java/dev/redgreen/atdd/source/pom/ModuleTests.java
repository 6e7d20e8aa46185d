package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * All that decides which tests of one module run.
 *
 * @param unbuilt what keeps the module out of the build
 * @param groupUnbuilt the list that lacks the module's own aggregator, which may be built by itself
 */
record ModuleTests(
        EffectivePom pom,
        List<SurefireRun> runs,
        Optional<MavenSetting> unbuilt,
        Optional<MavenSetting> groupUnbuilt,
        Optional<MavenSetting> sources,
        Optional<MavenSetting> pomPackaging) {

    static ModuleTests of(Poms poms, String path, MavenConfig config) {
        Predicate<XmlElement> isActive = new Profiles(poms, config)::mayBeOn;
        EffectivePom pom = new EffectivePom(poms, path, isActive, config);
        return new ModuleTests(
                pom,
                SurefireRun.allIn(pom),
                unlisted(poms, path, isActive).or(() -> poms.read(path).flatMap(own -> unselected(own, config))),
                poms.above(Poms.directory(path))
                        .filter(group -> poms.modules(group, isActive).contains(path))
                        .flatMap(group -> unlisted(poms, group.path(), isActive).stream())
                        .findFirst(),
                pom.all("build", "testSourceDirectory")
                        .reduce((parent, child) -> child)
                        .map(pom::setting),
                poms.read(path)
                        .flatMap(own -> own.child("packaging"))
                        .map(pom::setting)
                        .filter(packaging -> packaging.text().equals("pom")));
    }

    /** Equal where the same tests run. */
    List<Object> summary() {
        return List.of(runs, unbuilt, groupUnbuilt, sources, pomPackaging);
    }

    Optional<Exclusion> exclusion(SelectableTest test) {
        List<Exclusion> reasons = new ArrayList<>();
        for (SurefireRun run : runs) {
            Optional<Exclusion> reason = run.exclusion(test, pom.path());
            if (reason.isEmpty()) {
                String path = test.path();
                return unbuilt.or(() -> sources.filter(root -> path.contains("src/test/java/")
                                && !path.contains(root.text().replaceFirst("^(.*}|\\.)?/?", ""))))
                        .or(() ->
                                pomPackaging.filter(any -> path.startsWith(Poms.resolve(pom.directory(), "src") + "/")))
                        .map(setting -> setting.excludes("leaves them out"));
            }
            reasons.add(run.failsafe() && TestPatterns.isNamedForFailsafe(test) ? 0 : reasons.size(), reason.get());
        }
        return reasons.stream().findFirst();
    }

    /** What keeps a selected test from running, unless something that the POMs do not show makes up for it. */
    Optional<Exclusion> likelyExclusion(SelectableTest test) {
        List<Optional<MavenSetting>> lacking = runs.stream()
                .filter(run -> run.exclusion(test, pom.path()).isEmpty())
                .map(run -> Optional.ofNullable(run.lacking().get(test.engine())))
                .toList();
        return groupUnbuilt
                .or(() -> lacking.contains(Optional.<MavenSetting>empty())
                        ? Optional.empty()
                        : lacking.stream().flatMap(Optional::stream).findFirst())
                .map(setting -> setting.excludes("leaves them out"));
    }

    private static Optional<MavenSetting> unlisted(Poms poms, String path, Predicate<XmlElement> isActive) {
        List<XmlElement> above = poms.above(Poms.directory(path)).skip(1).toList();
        if (above.isEmpty()
                || above.stream()
                        .anyMatch(other -> poms.modules(other, isActive).contains(path))) {
            return Optional.empty();
        }
        XmlElement nearest = above.get(0);
        int line = nearest.child("modules")
                .or(() -> nearest.child("subprojects"))
                .map(XmlElement::line)
                .orElse(0);
        return Optional.of(new MavenSetting(
                "The list of modules, without " + Poms.directory(path) + ",", "", nearest.path(), line));
    }

    /** With {@code --also-make}, a module that is not named may be built all the same. */
    private static Optional<MavenSetting> unselected(XmlElement own, MavenConfig config) {
        return config.option("non-recursive")
                .filter(option -> !Poms.directory(own.path()).equals(projectOf(option)))
                .or(() -> config.option("projects").filter(option -> {
                    Predicate<String> names = selector -> selector.endsWith(":" + own.textOf("artifactId"))
                            || Poms.resolve(projectOf(option), selector.replaceFirst("^[-+!?]+", ""))
                                    .equals(Poms.directory(own.path()));
                    Predicate<String> refuses = selector -> selector.startsWith("!") || selector.startsWith("-");
                    List<String> wanted =
                            option.entries().stream().filter(refuses.negate()).toList();
                    return option.entries().stream().anyMatch(refuses.and(names))
                            || (!wanted.isEmpty()
                                    && wanted.stream().noneMatch(names)
                                    && config.option("also-make").isEmpty());
                }));
    }

    private static String projectOf(MavenSetting option) {
        return Poms.resolve(option.path(), "../..");
    }
}
