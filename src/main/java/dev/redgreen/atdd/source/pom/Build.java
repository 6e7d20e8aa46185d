package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Maven build of one commit, as far as it decides which tests count. For one thread. */
public final class Build {
    private static final Pattern AROUND_CLASS = Pattern.compile("^(?:.*?/)??(?:java|kotlin|groovy|scala)/|\\.\\w+$");

    private final Snapshot files;
    private final Poms poms;
    private final Map<String, ModuleTests> modules = new HashMap<>();

    /** All that decides which tests of a module run. */
    private record ModuleTests(
            EffectivePom pom,
            List<SurefireRun> runs,
            Optional<Exclusion> unlisted,
            Optional<Setting> sources,
            Optional<Setting> pomPackaging) {
        List<Object> summary() {
            return List.of(runs, unlisted.isPresent(), sources, pomPackaging);
        }
    }

    public Build(Snapshot files) {
        this.files = files;
        this.poms = new Poms(files, new HashMap<>());
    }

    /** What keeps the tests of a source file, with these tags, from running or from failing the build. */
    public Optional<Exclusion> exclusion(String path, List<String> tags) {
        ModuleTests module = moduleOf(path);
        String pom = module.pom().path();
        if (poms.read(pom).isEmpty()
                && Stream.of("build.gradle", "build.gradle.kts")
                        .anyMatch(name -> files.file(name).isPresent())) {
            return Optional.empty();
        }
        String inModule = path.substring(pom.lastIndexOf('/') + 1);
        String type = AROUND_CLASS.matcher(inModule).replaceAll("");
        List<Exclusion> reasons = new ArrayList<>();
        for (SurefireRun run : module.runs()) {
            Optional<Exclusion> reason = run.exclusion(type, tags, pom);
            if (reason.isEmpty()) {
                return module.unlisted()
                        .or(() -> module.sources()
                                .filter(root -> isOutside(path, root))
                                .or(() -> module.pomPackaging().filter(packaging -> inModule.startsWith("src/")))
                                .map(setting -> setting.excludes("leaves them out")));
            }
            reasons.add(run.failsafe() && run.isMeantFor(type) ? 0 : reasons.size(), reason.get());
        }
        return reasons.stream().findFirst();
    }

    /** Whether the module of a file has the same test settings in another build. */
    public boolean selectsAs(Build other, String path) {
        return moduleOf(path).summary().equals(other.moduleOf(path).summary());
    }

    /** Whether the module of a file declares a dependency whose name starts so. */
    public boolean dependsOn(String path, String artifactPrefix) {
        EffectivePom pom = moduleOf(path).pom();
        return Stream.concat(
                        pom.all("dependencies", "dependency"),
                        pom.all("build", "plugins", "plugin", "dependencies", "dependency"))
                .anyMatch(dependency -> dependency.textOf("artifactId").startsWith(artifactPrefix));
    }

    private ModuleTests moduleOf(String path) {
        Optional<XmlElement> own = poms.above(Poms.directory(path)).findFirst();
        return modules.computeIfAbsent(own.map(XmlElement::path).orElse(""), key -> {
            EffectivePom pom = new EffectivePom(
                    own.map(poms::lineage).orElse(List.of()),
                    Build::isAutomatic,
                    MavenConfig.above(files, Poms.directory(key)));
            return new ModuleTests(
                    pom,
                    SurefireRun.allIn(pom),
                    unlisted(key),
                    pom.all("build", "testSourceDirectory")
                            .reduce((parent, child) -> child)
                            .map(pom::setting),
                    own.flatMap(root -> root.child("packaging"))
                            .map(pom::setting)
                            .filter(packaging -> packaging.text().equals("pom")));
        });
    }

    private Optional<Exclusion> unlisted(String pom) {
        List<XmlElement> above = poms.above(Poms.directory(pom)).skip(1).toList();
        if (above.isEmpty()
                || above.stream()
                        .anyMatch(
                                other -> poms.modules(other, Build::isAutomatic).contains(pom))) {
            return Optional.empty();
        }
        return Optional.of(new Exclusion(
                "The list of modules, without " + Poms.directory(pom) + ",",
                "leaves them out",
                above.get(0).path(),
                above.get(0).child("modules").map(XmlElement::line).orElse(0)));
    }

    private static boolean isOutside(String path, Setting sources) {
        return path.contains("src/test/java/") && !path.contains(sources.text().replaceFirst("^(.*}|\\.)?/?", ""));
    }

    /** A profile counts unless someone must ask for it. */
    private static boolean isAutomatic(XmlElement profile) {
        String property = profile.textOf("activation", "property", "name");
        if (!property.isEmpty()) {
            return property.startsWith("!")
                    || property.startsWith("env.")
                    || profile.textOf("activation", "property", "value").startsWith("!");
        }
        return profile.textOf("activation", "activeByDefault").equals("true")
                || Stream.of("jdk", "os", "file")
                        .anyMatch(condition ->
                                profile.child("activation", condition).isPresent());
    }
}
