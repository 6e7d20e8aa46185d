package dev.redgreen.atdd.init;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A POM with the plugin bound, and with all that it takes for JUnit 5 tests to really run. */
final class PomSetup {
    private static final String PLUGIN = "atdd-maven-plugin";
    private static final String SUREFIRE = "3.5.6";
    private static final String COMPILER = "3.16.0";
    private static final List<String> PLUGINS = List.of("build", "plugins");
    private static final String EXECUTIONS = """
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                  <goal>generate</goal>
                  <goal>audit</goal>
                  <goal>trace</goal>
                </goals>
              </execution>
            </executions>
            """;

    private final PomEditor pom;
    private final List<String> changes = new ArrayList<>();
    private boolean adopts;

    PomSetup(String text) {
        this.pom = new PomEditor(text);
    }

    PomSetup runJupiter(Tooling tooling) {
        addJupiter(tooling, tooling.jupiterVersion());
        if (!tooling.compiles()) {
            pin("maven-compiler-plugin", COMPILER);
        }
        pinSurefire(tooling);
        return this;
    }

    /** @param version for the libraries whose version the project does not manage */
    void addJupiter(Tooling tooling, String version) {
        if (!tooling.hasJupiter()) {
            addTestDependency("org.junit.jupiter", "junit-jupiter", tooling, version);
        }
        if (tooling.wouldLoseJunit4()) {
            addTestDependency("org.junit.vintage", "junit-vintage-engine", tooling, version);
        }
    }

    void pinSurefire(Tooling tooling) {
        if (!tooling.surefireRunsJupiter()) {
            pin("maven-surefire-plugin", SUREFIRE);
        }
    }

    String text() {
        return pom.text();
    }

    /** What was added, in words. */
    List<String> changes() {
        return changes;
    }

    /** Whether the goals were not bound before. */
    boolean adopts() {
        return adopts;
    }

    PomSetup bind(String version) {
        if (bindsGoals(pom.root())) {
            return this;
        }
        plugin(PLUGIN, "build", "plugins", "plugin")
                .ifPresentOrElse(
                        declared -> pom.append(declared, EXECUTIONS),
                        () -> pom.append(
                                PLUGINS, element("plugin", coordinates("dev.redgreen", PLUGIN, version) + EXECUTIONS)));
        changes.add("the goals check, generate, audit and trace");
        adopts = true;
        return this;
    }

    /** Binds {@code prove} wherever a goal that it includes is bound. */
    PomSetup bindProve() {
        for (Optional<XmlElement> goal = lesserGoal(pom.root()); goal.isPresent(); goal = lesserGoal(pom.root())) {
            pom.setText(goal.get(), "prove");
            changes.add("prove in place of " + goal.get().text());
        }
        return this;
    }

    private static Optional<XmlElement> lesserGoal(XmlElement element) {
        return (element.textOf("artifactId").equals(PLUGIN)
                        ? element.all("executions", "execution", "goals", "goal")
                                .filter(goal -> List.of("audit", "replay").contains(goal.text()))
                        : element.children().stream().flatMap(child -> lesserGoal(child).stream()))
                .findFirst();
    }

    /** A team that binds them in a profile, or binds only some, has made its choice. */
    private static boolean bindsGoals(XmlElement element) {
        return (element.textOf("artifactId").equals(PLUGIN)
                        && element.child("executions").isPresent())
                || element.children().stream().anyMatch(PomSetup::bindsGoals);
    }

    private void pin(String artifact, String version) {
        plugin(artifact, "build", "plugins", "plugin")
                .ifPresentOrElse(
                        declared -> pom.set(declared, "version", version),
                        () -> pom.append(
                                PLUGINS,
                                element("plugin", coordinates("org.apache.maven.plugins", artifact, version))));
        changes.add(artifact + " " + version);
    }

    private void addTestDependency(String group, String artifact, Tooling tooling, String unmanaged) {
        String version = tooling.managedJunit().contains(artifact) ? "" : unmanaged;
        pom.append(
                List.of("dependencies"),
                element("dependency", coordinates(group, artifact, version) + "<scope>test</scope>"));
        changes.add(artifact);
    }

    private Optional<XmlElement> plugin(String artifact, String... path) {
        return pom.root()
                .all(path)
                .filter(plugin -> plugin.textOf("artifactId").equals(artifact))
                .findFirst();
    }

    private static String coordinates(String group, String artifact, String version) {
        return "<groupId>" + group + "</groupId>\n<artifactId>" + artifact + "</artifactId>\n"
                + (version.isEmpty() ? "" : "<version>" + version + "</version>\n");
    }

    private static String element(String name, String content) {
        return "<" + name + ">\n" + content.indent(2) + "</" + name + ">";
    }
}
