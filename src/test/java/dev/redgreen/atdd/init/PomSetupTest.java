package dev.redgreen.atdd.init;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.xml.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PomSetupTest {
    static final Tooling READY = new Tooling(
            Map.of("junit-jupiter-api", "5.11.4", "junit-jupiter-params", "5.11.4", "junit-jupiter-engine", "5.11.4"),
            Set.of(),
            "3.5.2",
            "3.13.0",
            true);
    static final Tooling BARE = new Tooling(Map.of(), Set.of(), "", "", false);

    @Test
    void addsThePluginInThePomsOwnStyleAndTouchesNothingElse() {
        String pom = """
                <project>
                \t<!-- <build><plugins> -->
                \t<build>
                \t\t<pluginManagement><plugins/></pluginManagement>
                \t\t<plugins>
                \t\t\t<plugin><artifactId>café</artifactId></plugin>
                \t\t</plugins>
                \t</build>
                </project>
                """;
        String plugin = """
                \t\t\t<plugin>
                \t\t\t\t<groupId>dev.redgreen</groupId>
                \t\t\t\t<artifactId>atdd-maven-plugin</artifactId>
                \t\t\t\t<version>1.2</version>
                \t\t\t\t<executions>
                \t\t\t\t\t<execution>
                \t\t\t\t\t\t<goals>
                \t\t\t\t\t\t\t<goal>check</goal>
                \t\t\t\t\t\t\t<goal>generate</goal>
                \t\t\t\t\t\t\t<goal>audit</goal>
                \t\t\t\t\t\t\t<goal>trace</goal>
                \t\t\t\t\t\t</goals>
                \t\t\t\t\t</execution>
                \t\t\t\t</executions>
                \t\t\t</plugin>
                """;

        assertThat(setUp(pom.replace("\n", "\r\n"), READY))
                .isEqualTo(pom.replace("\t\t</plugins>\n", plugin + "\t\t</plugins>\n")
                        .replace("\n", "\r\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<project>\n    <artifactId>a</artifactId>\n</project>",
                "<project><build/><dependencies /></project>",
                "<project>\n  <build>\n    <plugins></plugins>\n  </build>\n  <profiles><profile><build><plugins/></build></profile></profiles>\n</project>"
            })
    void makesJUnitRunInABarePomOnceAndForAll(String pom) {
        String once = setUp(pom, BARE);

        assertThat(artifacts(once, "build", "plugins", "plugin"))
                .containsExactly(
                        "maven-compiler-plugin:3.16.0", "maven-surefire-plugin:3.5.6", "atdd-maven-plugin:1.2");
        assertThat(artifacts(once, "dependencies", "dependency")).containsExactly("junit-jupiter:5.14.5");
        assertThat(setUp(once, READY)).isEqualTo(once);
    }

    @Test
    void raisesASurefireThatWouldRunNothingAndKeepsJUnit4TestsRunning() {
        String pom =
                "<project><build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId><version>2.19</version></plugin></plugins></build></project>";

        String changed = setUp(pom, new Tooling(Map.of("junit", "4.13.2"), Set.of(), "2.19", "3.13.0", true));

        assertThat(artifacts(changed, "build", "plugins", "plugin"))
                .containsExactly("maven-surefire-plugin:3.5.6", "atdd-maven-plugin:1.2");
        assertThat(artifacts(changed, "dependencies", "dependency"))
                .containsExactly("junit-jupiter:5.14.5", "junit-vintage-engine:5.14.5");
    }

    @Test
    void completesJUnitInTheVersionThatTheProjectHasOrManages() {
        Map<String, String> apiOnly = Map.of("junit-jupiter-api", "5.9.1");

        assertThat(artifacts(
                        setUp("<project/>", new Tooling(apiOnly, Set.of(), "3.1.0", "3.13.0", true)),
                        "dependencies",
                        "dependency"))
                .containsExactly("junit-jupiter:5.9.1");
        assertThat(artifacts(
                        setUp("<project/>", new Tooling(Map.of(), Set.of("junit-jupiter"), "3.1.0", "3.13.0", true)),
                        "dependencies",
                        "dependency"))
                .containsExactly("junit-jupiter:");
    }

    @Test
    void bindsTheGoalsOfAPluginThatIsOnlyDeclared() {
        String pom =
                "<project><build><plugins><plugin><artifactId>atdd-maven-plugin</artifactId></plugin></plugins></build></project>";

        assertThat(XmlElement.parse(setUp(pom, READY))
                        .orElseThrow()
                        .all("build", "plugins", "plugin", "executions", "execution", "goals", "goal"))
                .extracting(XmlElement::text)
                .containsExactly("check", "generate", "audit", "trace");
    }

    @Test
    void bindsProveInPlaceOfAuditInANewProjectOrOneThatIsSetUp() {
        String audited = setUp("<project/>", READY);

        assertThat(List.of("<project/>", audited))
                .map(pom -> new PomSetup(pom).bind("1.2").bindProve().text())
                .containsOnly(audited.replace("<goal>audit<", "<goal>prove<"));
    }

    private static String setUp(String pom, Tooling tooling) {
        return new PomSetup(pom).runJupiter(tooling).bind("1.2").text();
    }

    private static List<String> artifacts(String pom, String... path) {
        return XmlElement.parse(pom)
                .orElseThrow()
                .all(path)
                .map(each -> each.textOf("artifactId") + ":" + each.textOf("version"))
                .toList();
    }
}
