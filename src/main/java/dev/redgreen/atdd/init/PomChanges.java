package dev.redgreen.atdd.init;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Decides which POM of a build gets what: each parent gets what its modules share, and a module only what it alone lacks. */
final class PomChanges {
    private final List<BuildModule> modules;
    private final SetupPlan plan;
    private final List<BuildModule> adopting = new ArrayList<>();

    private PomChanges(List<BuildModule> modules, SetupPlan plan) {
        this.modules = modules.stream()
                .sorted(Comparator.comparing(module -> !module.hasCode()))
                .toList();
        this.plan = plan;
    }

    /** Returns the modules in which the goals were not bound before, those with code first. */
    static List<BuildModule> addTo(SetupPlan plan, List<BuildModule> modules, String pluginVersion, boolean prove)
            throws IOException {
        PomChanges changes = new PomChanges(modules, plan);
        for (BuildModule module : modules) {
            if (module.ancestor() == null) {
                changes.setUpFamily(module, pluginVersion, prove);
            }
        }
        return changes.modules.stream().filter(changes.adopting::contains).toList();
    }

    private void setUpFamily(BuildModule parent, String pluginVersion, boolean prove) throws IOException {
        List<BuildModule> family = modules.stream()
                .filter(module -> module.topPom().equals(parent.pom()))
                .toList();
        // The libraries of all are taken together, so that no second version of JUnit is mixed in.
        Tooling shared = parent.tooling()
                .withLibrariesOf(family.stream().map(BuildModule::tooling).toList());
        PomSetup setup = read(parent);
        if (modules.size() == 1 || family.stream().anyMatch(BuildModule::hasCode)) {
            setup.runJupiter(shared);
        }
        setup.bind(pluginVersion);
        write(parent, prove ? setup.bindProve() : setup);
        if (setup.adopts()) {
            adopting.addAll(family);
        }
        for (BuildModule module : family) {
            if (module.ancestor() != null && module.hasCode() && willHaveSpecs(module)) {
                completeModule(module, shared);
            }
        }
    }

    private void completeModule(BuildModule module, Tooling shared) throws IOException {
        PomSetup setup = read(module);
        if (shared.hasJupiter()) {
            setup.addJupiter(module.tooling(), shared.jupiterVersion());
        }
        if (!module.tooling().surefire().equals(shared.surefire())) {
            setup.pinSurefire(module.tooling());
        }
        write(module, setup);
    }

    /** Where the build has no specs, its first module with code gets one. */
    private boolean willHaveSpecs(BuildModule module) {
        return module.hasSpecs()
                || (module.equals(modules.get(0)) && modules.stream().noneMatch(BuildModule::hasSpecs));
    }

    /** Latin-1 gives back every byte as it was, whatever the POM's real encoding is. */
    private static PomSetup read(BuildModule module) throws IOException {
        return new PomSetup(Files.readString(module.pom(), StandardCharsets.ISO_8859_1));
    }

    private void write(BuildModule module, PomSetup setup) {
        if (!setup.changes().isEmpty()) {
            plan.replace(module.pom(), setup.text(), StandardCharsets.ISO_8859_1, String.join("; ", setup.changes()));
        }
    }
}
