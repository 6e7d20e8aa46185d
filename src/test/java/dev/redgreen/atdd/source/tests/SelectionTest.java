package dev.redgreen.atdd.source.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Which tests a build runs, as Maven, Surefire and the test engines decide it. */
class SelectionTest {
    private static final String CART =
            EditedFiles.testClass("CartTest", "import org.junit.jupiter.api.Test;", "@Test void totals() {}");
    private static final String LEGACY =
            EditedFiles.testClass("CartTest", "import org.junit.*;", "@Test public void totals() {}");
    private static final String PLATFORM = "src/test/resources/junit-platform.properties";
    private static final String QUICK = "<profiles><profile><id>quick</id>"
            + "<activation><property><name>quick</name></property></activation>"
            + "<properties><skipTests>true</skipTests></properties></profile></profiles>";

    @ParameterizedTest
    @FieldSource("dev.redgreen.atdd.source.tests.SurefireCase#ALL")
    void reportsExactlyTheTestsThatSurefireStopsRunning(SurefireCase settings) {
        EditedFiles change =
                new EditedFiles().file("pom.xml", SurefireCase.EVERY_TEST.pom("shop"), settings.pom("shop"));
        SurefireCase.FILES.forEach(change::unchanged);
        Set<String> stopped = new HashSet<>(SurefireCase.EVERY_TEST.tests());
        stopped.removeAll(settings.tests());

        assertThat(change.read().problems().stream()
                        .flatMap(problem -> problem.tests().stream())
                        .map(TestId::method))
                .containsExactlyInAnyOrderElementsOf(stopped);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | ''                          | true
            ''                          | ' combine.children="append"' | false
            ' combine.children="append"' | ''                          | false
            ' combine.children="append"' | ' combine.self="override"'   | true
            """)
    void aModulesIncludesReplaceItsParentsUnlessTheyAreAppended(String ofParent, String ofModule, boolean excluded) {
        String includes = "<includes%s><include>%s</include></includes>";

        assertExcluded(
                excluded,
                new EditedFiles()
                        .unchanged(
                                "pom.xml",
                                pom("<modules><module>core</module></modules>"
                                        + surefire(includes.formatted(ofParent, "*Test"))))
                        .unchanged("core/" + EditedFiles.TEST, CART)
                        .file(
                                "core/pom.xml",
                                pom("<parent/>"),
                                pom("<parent/>" + surefire(includes.formatted(ofModule, "*Spec")))));
    }

    @ParameterizedTest
    @CsvSource({"**/CartTest.java, true", "# **/CartTest.java, false", "**/TaxTest.java, false"})
    void seesALineAddedToAnExcludesFile(String line, boolean excluded) {
        assertExcluded(
                excluded,
                cart().unchanged(
                                "pom.xml",
                                pom(surefire("<excludesFile>${project.basedir}/etc/slow.txt</excludesFile>")))
                        .file("etc/slow.txt", "None\n", "None\n" + line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            junit                    | junit junit-jupiter                      | true
            junit                    | junit spring-boot-starter-test           | true
            junit                    | junit testng                             | true
            junit                    | junit junit-jupiter junit-vintage-engine | false
            junit                    | junit assertj-core                       | false
            """)
    void seesADependencyTakeTheProviderFromJUnit4(String before, String after, boolean excluded) {
        assertExcluded(
                excluded,
                new EditedFiles()
                        .unchanged(EditedFiles.TEST, LEGACY)
                        .file("pom.xml", pom(dependencies(before)), pom(dependencies(after))));
    }

    @ParameterizedTest
    @CsvSource({"2.3.12.RELEASE, false", "2.4.0, true"})
    void seesSpringBootDropTheVintageEngine(String version, boolean excluded) {
        String pom = pom("<parent><artifactId>spring-boot-starter-parent</artifactId><version>%s</version></parent>"
                + dependencies("junit spring-boot-starter-test"));

        assertExcluded(
                excluded,
                new EditedFiles()
                        .unchanged(EditedFiles.TEST, LEGACY)
                        .file("pom.xml", pom.formatted("2.2.0.RELEASE"), pom.formatted(version)));
    }

    @Test
    void anEngineThatMayComeFromAnotherDependencyHidesNoExclusion() {
        String dependencies = dependencies("junit-jupiter company-test-kit");

        assertExcluded(
                true,
                new EditedFiles()
                        .unchanged(EditedFiles.TEST, LEGACY)
                        .file("pom.xml", pom(dependencies), pom(dependencies + surefire("<skip>true</skip>"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <goals><goal>integration-test</goal><goal>verify</goal></goals><phase>verify</phase> | false
            <goals><goal>integration-test</goal><goal>verify</goal></goals><phase>deploy</phase> | true
            <goals><goal>integration-test</goal></goals>                                         | true
            <goals><goal>verify</goal></goals>                                                   | true
            ''                                                                                   | true
            """)
    void failsafeNeedsBothItsGoalsInTheBuild(String execution, boolean excluded) {
        String pom = pom("<build><plugins><plugin><artifactId>maven-failsafe-plugin</artifactId>"
                + "<executions><execution>%s</execution></executions></plugin></plugins></build>");

        assertExcluded(
                excluded,
                new EditedFiles()
                        .unchanged("src/test/java/shop/CartIT.java", CART.replace("CartTest", "CartIT"))
                        .file(
                                "pom.xml",
                                pom.formatted("<goals><goal>integration-test</goal><goal>verify</goal></goals>"),
                                pom.formatted(execution)));
    }

    @Test
    void seesASuiteExcluded() {
        assertExcluded(
                true,
                new EditedFiles()
                        .unchanged(
                                "src/test/java/RunCucumberTest.java",
                                "@Suite @IncludeEngines(\"cucumber\") class RunCucumberTest {}")
                        .file("pom.xml", pom(""), pom(surefire("<excludes><exclude>Run*</exclude></excludes>"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maven.config            | -Dtest=TaxTest, CartTest          | false
            maven.config            | -Dtest=TaxTest, !CartTest         | true
            maven.config            | -Pquick                           | true
            maven.config            | -Dquick                           | true
            maven.config            | -Dquick;-P;!quick                 | false
            maven.config            | --non-recursive                   | true
            maven.config            | -pl;!cart                         | true
            maven.config            | --projects=:tax                   | true
            maven.config            | -pl;:cart,tax                     | false
            maven.config            | -T;1C;--show-version              | false
            maven-user.properties   | skipTests : true                  | true
            maven-system.properties | maven.override.skipTests=true     | true
            maven.properties        | surefire.excludes=Cart*           | true
            settings.xml            | <settings><activeProfiles><activeProfile>quick</activeProfile></activeProfiles></settings> | true
            """)
    void readsEachFileInDotMvn(String file, String lines, boolean excluded) {
        assertExcluded(
                excluded,
                new EditedFiles()
                        .unchanged("pom.xml", pom("<modules><module>cart</module></modules>" + QUICK))
                        .unchanged("cart/pom.xml", pom("<parent/><artifactId>cart</artifactId>"))
                        .unchanged("cart/" + EditedFiles.TEST, CART)
                        .file(".mvn/" + file, "", lines.replace(';', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <subprojects><subproject>cart</subproject></subprojects> | false
            ''                                                       | false
            <subprojects><subproject>tax</subproject></subprojects>  | true
            <subprojects/>                                           | true
            """)
    void knowsTheSubprojectsOfMaven4(String list, boolean excluded) {
        String pom = pom("<modelVersion>4.1.0</modelVersion><packaging>pom</packaging>%s");

        assertExcluded(
                excluded,
                new EditedFiles()
                        .unchanged("cart/pom.xml", pom(""))
                        .unchanged("cart/" + EditedFiles.TEST, CART)
                        .file(
                                "pom.xml",
                                pom.formatted("<modules><module>cart</module></modules>"),
                                pom.formatted(list)));
    }

    @Test
    void seesAGroupOfModulesLeftOut() {
        assertExcluded(
                true,
                new EditedFiles()
                        .unchanged("services/pom.xml", pom("<modules><module>cart</module></modules>"))
                        .unchanged("services/cart/pom.xml", pom(""))
                        .unchanged("services/cart/" + EditedFiles.TEST, CART)
                        .file("pom.xml", pom("<modules><module>services</module></modules>"), pom("")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''              | not @slow                  | true
            ''              | @cart                      | true
            not @slow       | not (@slow or @cart)       | true
            not @slow       | not (@slow or @wip)        | false
            not @slow       | not @slow and not @unused  | false
            @cart           | @cart or @slow             | false
            not @slow       | ''                         | false
            """)
    void aCucumberFilterMayChangeIfItLeavesOutNoMore(String before, String after, boolean excluded) {
        String parameter =
                "<systemPropertyVariables><cucumber.filter.tags>%s</cucumber.filter.tags></systemPropertyVariables>";
        String suite =
                "@Suite @ConfigurationParameter(key = FILTER_TAGS_PROPERTY_NAME, value = \"%s\") class RunTest {}";

        assertExcluded(
                excluded,
                features().file(PLATFORM, "cucumber.filter.tags " + before, "cucumber.filter.tags=\\\n  " + after));
        assertExcluded(
                excluded,
                features()
                        .file(
                                "pom.xml",
                                pom(surefire(parameter.formatted(before))),
                                pom(surefire(parameter.formatted(after)))));
        assertExcluded(
                excluded,
                features().file("src/test/java/RunTest.java", suite.formatted(before), suite.formatted(after)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <properties><configurationParameters>junit.platform.execution.dryRun.enabled = TRUE</configurationParameters></properties> | true
            <argLine>-Xmx1g -Djunit.platform.execution.dryRun.enabled=true</argLine>                                                   | true
            <argLine>-Dcucumber.filter.name=Totals</argLine>                                                                           | true
            <argLine>-Djunit.platform.execution.dryRun.enabled=false</argLine>                                                         | false
            """)
    void seesAnEnginesSettingInThePom(String configuration, boolean excluded) {
        assertExcluded(excluded, cart().file("pom.xml", pom(""), pom(surefire(configuration))));
    }

    private static void assertExcluded(boolean excluded, EditedFiles change) {
        assertThat(change.losses()).isEqualTo(excluded ? List.of(ProblemKind.TESTS_EXCLUDED) : List.of());
    }

    private static EditedFiles cart() {
        return new EditedFiles().unchanged(EditedFiles.TEST, CART);
    }

    private static EditedFiles features() {
        return new EditedFiles()
                .unchanged(
                        "src/test/resources/cart.feature",
                        "Feature: Cart\n@cart @wip\nScenario: A\n@slow\nScenario: B");
    }

    private static String pom(String content) {
        return "<project>" + content + "</project>";
    }

    private static String surefire(String configuration) {
        return "<build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId><configuration>" + configuration
                + "</configuration></plugin></plugins></build>";
    }

    private static String dependencies(String artifacts) {
        return "<dependencies>" + artifacts.replaceAll("\\S+", "<dependency><artifactId>$0</artifactId></dependency>")
                + "</dependencies>";
    }
}
