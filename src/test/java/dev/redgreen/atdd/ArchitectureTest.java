package dev.redgreen.atdd;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.redgreen.atdd.finding.Finding;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the package table of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "dev.redgreen.atdd.";
    private static JavaClasses classes;

    @BeforeAll
    static void readThePlugin() throws URISyntaxException {
        classes = new ClassFileImporter()
                .importPath(Path.of(Finding.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            finding  |
            history  | finding
            spec     | finding
            source   | finding history
            generate | finding source spec
            audit    | finding history source spec
            init     | finding history source spec audit
            replay   | finding history source audit
            prove    | finding history source audit replay
            trace    | finding history source spec generate audit replay
            report   | finding history source spec generate audit replay prove trace
            """)
    void dataFlowsOneWay(String name, String mayUse) {
        List<String> allowed = List.of((name + " " + Objects.toString(mayUse, "")).split(" +"));

        Set<String> used = classes.that(resideInAPackage(ROOT + name + "..")).stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getPackageName())
                .filter(target -> target.startsWith(ROOT))
                .map(target -> target.substring(ROOT.length()).replaceFirst("\\..*", ""))
                .collect(Collectors.toSet());

        assertThat(used).contains(name).isSubsetOf(allowed);
    }

    @ParameterizedTest
    @CsvSource({
        "maven,   org.apache.maven.plugin..",
        "maven,   org.apache.maven.execution..",
        "maven,   org.apache.maven.project..",
        "spec,    io.cucumber.gherkin..",
        "spec,    com.vladsch.flexmark..",
        "history, org.eclipse.jgit..",
        "source,  com.github.javaparser..",
        "prove.bytecode, org.jacoco..",
        "prove.bytecode, org.pitest..",
        "prove.bytecode, org.objectweb.asm..",
        "replay,  org.apache.maven.shared.invoker.."
    })
    void eachLibraryHasOneHome(String home, String library) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(classes);
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(classes);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(classes.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(written -> !written.getName().endsWith(".maven.help")))
                .isNotEmpty()
                .allSatisfy(written -> assertThat(written.isAnnotatedWith(NullMarked.class))
                        .as(written.getName())
                        .isTrue());
    }
}
