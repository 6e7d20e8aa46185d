package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One plugin as a module gets it, after inheritance and plugin management. */
public final class MavenPlugin {
    private static final Pattern UP_TO_VERIFY = Pattern.compile(
            "(?:before:|after:)?(?:validate|initialize|(generate|process)-(test-)?(sources|resources|classes)|(test-)?compile|test"
                    + "|(prepare-)?package|(pre-|post-)?integration-test|verify)");

    private final EffectivePom pom;
    private final String artifactId;
    private final List<XmlElement> declarations = new ArrayList<>();
    private final List<XmlElement> executions = new ArrayList<>();
    private final boolean declared;

    /** All that the POMs say under one execution id. Its parameters include those of the whole plugin. */
    public record Execution(
            String id, Optional<MavenSetting> phase, List<MavenSetting> goals, List<XmlElement> parameters) {
        /** With no phase a goal runs in its own. */
        public boolean runsInVerify() {
            return phase.map(MavenSetting::text)
                    .map(UP_TO_VERIFY.asMatchPredicate()::test)
                    .orElse(true);
        }

        boolean has(String goal) {
            return goals.stream().anyMatch(own -> own.text().equals(goal));
        }

        Optional<XmlElement> parameter(String name) {
            return parameters.stream()
                    .filter(parameter -> parameter.name().equals(name) && !parameter.isEmpty())
                    .findFirst();
        }
    }

    MavenPlugin(EffectivePom pom, String artifactId) {
        this.pom = pom;
        this.artifactId = artifactId;
        add("build", "pluginManagement", "plugins", "plugin");
        this.declared = add("build", "plugins", "plugin");
    }

    /** Whether the build has it, and does not only manage it. */
    public boolean isDeclared() {
        return declared;
    }

    /** A parent outside the repository may take the version from a property, as Spring Boot's does. */
    Optional<MavenSetting> version() {
        return all(declarations, "version")
                .reduce((parent, child) -> child)
                .map(pom::setting)
                .or(() -> pom.property(artifactId + ".version"));
    }

    Stream<XmlElement> dependencies() {
        return all(declarations, "dependencies", "dependency");
    }

    /** Those that the POMs write. */
    public Stream<Execution> executions() {
        return executions.stream().map(MavenPlugin::idOf).distinct().map(this::execution);
    }

    /** An execution that no POM writes, such as {@code default-test}, has the plugin's parameters. */
    public Execution execution(String id) {
        List<XmlElement> parts =
                executions.stream().filter(part -> idOf(part).equals(id)).toList();
        return new Execution(
                id,
                all(parts, "phase").reduce((parent, child) -> child).map(pom::setting),
                all(parts, "goals", "goal").map(pom::setting).toList(),
                Stream.concat(all(declarations, "configuration"), all(parts, "configuration"))
                        .reduce(MavenPlugin::merge)
                        .map(XmlElement::children)
                        .orElse(List.of()));
    }

    /** An execution that does not say whether it is inherited does as its plugin does. */
    private boolean add(String... path) {
        boolean found = false;
        for (XmlElement plugin : pom.all(path).toList()) {
            if (plugin.textOf("artifactId").equals(artifactId)) {
                boolean inherited = applies(plugin, true);
                if (inherited) {
                    declarations.add(plugin);
                }
                plugin.all("executions", "execution")
                        .filter(execution -> applies(execution, inherited))
                        .forEach(executions::add);
                found |= inherited || plugin.child("executions", "execution").isPresent();
            }
        }
        return found;
    }

    private boolean applies(XmlElement element, boolean usually) {
        return element.path().equals(pom.path())
                || element.child("inherited")
                        .map(flag -> MavenSetting.of(flag).isOn())
                        .orElse(usually);
    }

    /** Maven's merge of configurations: a child's elements replace those of the same name, unless they are empty or appended. */
    private static XmlElement merge(XmlElement parent, XmlElement child) {
        if (child.attributes().contains("override")) {
            return child;
        }
        if (child.children().isEmpty()) {
            return child.text().isEmpty() ? parent : child;
        }
        XmlElement saysHow = child.attributes().contains("combine.children") ? child : parent;
        if (saysHow.attributes().contains("append")) {
            return saysHow.withChildren(Stream.concat(parent.children().stream(), child.children().stream())
                    .toList());
        }
        List<XmlElement> inherited = new ArrayList<>(parent.children());
        List<XmlElement> merged = new ArrayList<>();
        for (XmlElement own : child.children()) {
            Optional<XmlElement> namesake = inherited.stream()
                    .filter(other -> other.name().equals(own.name()))
                    .findFirst();
            namesake.ifPresent(inherited::remove);
            merged.add(namesake.map(other -> merge(other, own)).orElse(own));
        }
        inherited.stream().filter(other -> child.child(other.name()).isEmpty()).forEach(merged::add);
        return child.withChildren(merged);
    }

    private static Stream<XmlElement> all(List<XmlElement> parts, String... path) {
        return parts.stream().flatMap(part -> part.all(path));
    }

    private static String idOf(XmlElement execution) {
        return execution.child("id").map(XmlElement::text).orElse("default");
    }
}
