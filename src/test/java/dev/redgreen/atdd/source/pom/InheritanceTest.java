package dev.redgreen.atdd.source.pom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.history.TestRepository;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a module gets from its parents. */
class InheritanceTest {
    private static final String CHILD = "<project><parent><artifactId>%s</artifactId>%s</parent>%s</project>";
    private static final String PLUGIN =
            "<build><plugins><plugin><artifactId>p</artifactId>%s</plugin></plugins></build>";

    private TestRepository repo;

    @BeforeEach
    void startARepository(@TempDir Path folder) {
        repo = TestRepository.in(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shop          |                                          | shop
            base          | <relativePath>../base</relativePath>     | base
            outer         | <relativePath>../etc/o.xml</relativePath> | outer
            base          | <relativePath/>                          | base
            base          |                                          | base
            spring-parent |                                          | ${from}
            spring-parent | <relativePath/>                          | ${from}
            """)
    void findsAParentByItsPathAndNameOrAmongTheModules(String parent, String relativePath, String from) {
        String pom = "<project><artifactId>%1$s</artifactId><properties><from>%1$s</from></properties>%2$s</project>";
        repo.write("pom.xml", pom.formatted("shop", "<modules><module>base</module><module>cart</module></modules>"))
                .write("base/pom.xml", pom.formatted("base", ""))
                .write("etc/o.xml", pom.formatted("outer", ""))
                .write(
                        "cart/pom.xml",
                        CHILD.formatted(
                                parent,
                                relativePath == null ? "" : relativePath,
                                "<properties><seen>${from}</seen></properties>"));

        assertThat(cart().property("seen")).map(MavenSetting::text).contains(from);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <a>${b}</a><b>${c}</b><c>${d}</c><d>${e}</d><e>${f}</e><f>${g}</f><g>true</g> | true
            <a>${b}-${b}</a><b>$1</b>                                                     | $1-$1
            <a>**/${unknown}*.java</a>                                                    | **/${unknown}*.java
            <a>${b}</a><b>${a}</b>                                                        | ${b}
            """)
    void fillsInPropertiesAtAnyDepthAndLeavesUnknownOnes(String properties, String text) {
        repo.write("cart/pom.xml", "<project><properties>" + properties + "</properties></project>");

        assertThat(cart().property("a")).map(MavenSetting::text).contains(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                           | ''                           | e=skip
            <inherited>false</inherited> | ''                           | ''
            ''                           | <inherited>false</inherited> | ''
            <inherited>false</inherited> | <inherited>true</inherited>  | e=
            """)
    void leavesWhatIsNotInheritedToTheParent(String ofPlugin, String ofExecution, String inherited) {
        String executions = "<executions><execution><id>e</id>" + ofExecution + "</execution></executions>";
        repo.write(
                        "pom.xml",
                        "<project>"
                                + PLUGIN.formatted(
                                        ofPlugin + "<configuration><skip>true</skip></configuration>" + executions)
                                + "</project>")
                .write("cart/pom.xml", CHILD.formatted("", "", ""));

        MavenPlugin plugin = cart().plugin("p");

        assertThat(String.join(
                        " ",
                        plugin.executions()
                                .map(MavenPlugin.Execution::id)
                                .map(id -> id + "="
                                        + plugin.execution(id)
                                                .parameter("skip")
                                                .map(skip -> "skip")
                                                .orElse(""))
                                .toList()))
                .isEqualTo(inherited);
    }

    @Test
    void aSkipThatIsNotInheritedLeavesTheModulesTestsRunning() {
        String surefire = PLUGIN.replace(">p<", ">maven-surefire-plugin<")
                .formatted("<inherited>false</inherited><configuration><skip>true</skip></configuration>");
        repo.write("pom.xml", "<project><modules><module>cart</module></modules>" + surefire + "</project>")
                .write("cart/pom.xml", CHILD.formatted("", "", ""));

        Build build = new Build(commit());

        assertThat(build.exclusion(test("cart/src/test/java/CartTest.java"))).isEmpty();
        assertThat(build.exclusion(test("src/test/java/ShopTest.java"))).isPresent();
    }

    private static SelectableTest test(String path) {
        return new SelectableTest(path, List.of("CartTest"), "totals", List.of(), "");
    }

    private EffectivePom cart() {
        Snapshot files = commit();
        Poms poms = new Poms(files, new HashMap<>());
        return new EffectivePom(poms, "cart/pom.xml", profile -> false, MavenConfig.of(poms, "", MavenVersion.V3_9));
    }

    private Snapshot commit() {
        return repo.revision(repo.commit("build")).after();
    }
}
