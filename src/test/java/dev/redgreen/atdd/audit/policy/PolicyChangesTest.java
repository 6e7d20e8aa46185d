package dev.redgreen.atdd.audit.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.TestRepository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyChangesTest {
    static final String POM = """
            <project>
              <modules><module>core</module></modules>
              <properties>
                <fast>false</fast><!--property-->
              </properties>
              <build><plugins>
                <plugin>
                  <artifactId>atdd-maven-plugin</artifactId>
                  <configuration><preset>standard</preset><!--setting--></configuration>
                  <executions><execution>
                    <goals><goal>check</goal><goal>audit</goal></goals><!--execution-->
                  </execution></executions>
                </plugin>
              </plugins></build>
              <profiles><!--profile--></profiles>
            </project>
            """;
    static final String MODULE = "<project><parent/><!--module--></project>";
    static final String PLUGIN =
            "<build><plugins><plugin><artifactId>atdd-maven-plugin</artifactId>%s</plugin></plugins></build>";

    @TempDir
    Path folder;

    TestRepository repo;
    String base;

    @BeforeEach
    void adoptThePlugin() {
        repo = TestRepository.in(folder);
        base = repo.write("pom.xml", POM)
                .write("core/pom.xml", MODULE)
                .write("specs/a.feature", "")
                .commit("adopt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setting   | <skip>true</skip>                                           | skip
            setting   | <skip>${skipTests}</skip>                                   | skip
            setting   | <failOn>never</failOn>                                      | failOn
            setting   | <preset>combined</preset>                                   | preset
            setting   | <rules><test-deleted>warning</test-deleted></rules>         | rule.test-deleted
            setting   | <base>HEAD</base>                                           | base
            setting   | <head>HEAD~3</head>                                         | head
            setting   | <excludes><exclude>specs/a*</exclude></excludes>            | excludes
            setting   | <specs><spec>elsewhere</spec></specs>                       | specs
            setting   | <testGlobs><glob>src/main/**</glob></testGlobs>             | testGlobs
            setting   | <integrationBranches>main,feature/*</integrationBranches>   | integrationBranches
            setting   | <refactorPattern>.*</refactorPattern>                       | refactorPattern
            setting   | <maxRedTests>30</maxRedTests>                               | maxRedTests
            setting   | <maxUnitTestsPerScenario>9</maxUnitTestsPerScenario>        | maxUnitTestsPerScenario
            setting   | <cacheDirectory>proofs</cacheDirectory>                     | cacheDirectory
            setting   | <maxMutants>199</maxMutants>                                | maxMutants
            execution | <phase/>                                                    | goal.audit goal.check
            property  | <atdd.skip>true</atdd.skip>                                 | skip
            property  | <atdd.rule.policy-weakened>off</atdd.rule.policy-weakened>  | rule.policy-weakened
            execution | <configuration><failOn>never</failOn></configuration>       | failOn
            execution | <phase>deploy</phase>                                       | goal.audit goal.check
            profile   | <profile><id>ci</id><properties><atdd.skip>true</atdd.skip></properties></profile> | skip
            """)
    void seesALooserSettingWhereverThePomHasIt(String place, String xml, String settings) {
        put(place, xml).commit("loosen");

        assertThat(standing()).containsExactly(settings.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setting   | <skip>false</skip><failOn>warning</failOn><waivers>none</waivers>
            setting   | <skip>${fast}</skip><base>ROOT</base><outputDirectory>out</outputDirectory>
            setting   | <preset>strict</preset><rules><vacuous-test>warning</vacuous-test></rules>
            setting   | <specs><spec>specs</spec><spec>more</spec></specs>
            setting   | <maxMutants>500</maxMutants>
            setting   | <!-- <skip>true</skip> -->
            property  | <atdd.preset>combined</atdd.preset><skipITs>true</skipITs>
            execution | <id>named</id><phase>verify</phase>
            profile   | <profile><id>ci</id><properties><atdd.failOn>warning</atdd.failOn></properties></profile>
            """)
    void isQuietAboutWhatLoosensNothing(String place, String xml) {
        put(place, xml).commit("tune");

        assertThat(found()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maven.config | -B -Datdd.skip                          | skip
            maven.config | --define atdd.failOn=never              | failOn
            maven.config | --def atdd.skip=true                    | skip
            maven.config | -Datdd.replaying=true                   | replaying
            maven.config | -Datdd.failOn= never                    | failOn
            maven.config | -Dx=y -Datdd.skip                       | skip
            maven-user.properties   | atdd.failOn : never          | failOn
            maven-system.properties | atdd.skip=true               | skip
            jvm.config   | -Xmx1g "-Datdd.rule.mixed-commit=off"   | rule.mixed-commit
            """)
    void seesMavensOwnConfigFiles(String file, String text, String setting) {
        repo.write(".mvn/" + file, text).commit("loosen");

        assertThat(standing()).containsExactly(setting);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maven-user.properties | fast=false
            maven.config          | -Dx=y -Dfast=false
            jvm.config            | -Dfast=false
            """)
    void aValueThatSomeMavenIgnoresHidesNothing(String file, String text) {
        put("setting", "<skip>${fast}</skip>")
                .edit("pom.xml", "<fast>false", "<fast>true")
                .write(".mvn/" + file, text)
                .commit("loosen");

        assertThat(standing()).containsExactly("skip");
    }

    @Test
    void acceptsSeveralArgumentsOnALineAsMaven38ReadsThem() {
        repo.write(".mvn/maven.config", "-Datdd.failOn=warning -B -Datdd.preset=strict")
                .commit("tighten");

        assertThat(found()).isEmpty();
    }

    @Test
    void followsTheFilesThatMaven4Includes() {
        base = repo.write(".mvn/maven-user.properties", "${includes} = ?\"../etc/team\", ?absent")
                .write("etc/team", "")
                .commit("agreed");
        repo.write("etc/team", "atdd.skip=true").commit("loosen");

        assertThat(standing()).containsExactly("skip");
    }

    @ParameterizedTest
    @CsvSource({"-P!gate", "-Pother"})
    void seesTheDefaultProfileSwitchedOff(String argument) {
        String gate = "<profile><id>gate</id><activation><activeByDefault>true</activeByDefault></activation>"
                + "<properties><atdd.failOn>warning</atdd.failOn></properties></profile>";
        base = put("profile", gate + "<profile><id>other</id></profile>").commit("agreed");
        repo.write(".mvn/maven.config", argument).commit("loosen");

        assertThat(standing()).containsExactly("failOn");
    }

    @ParameterizedTest
    @CsvSource({"audit, prove, ''", "replay, prove, ''", "prove, replay, goal.prove", "prove, audit, goal.prove"})
    void aGreaterGoalMayTakeThePlaceOfALesser(String before, String after, String loosened) {
        base = repo.write("pom.xml", POM.replace(">audit<", ">" + before + "<"))
                .write("agreed", "")
                .commit("agreed");
        repo.write("pom.xml", POM.replace(">audit<", ">" + after + "<")).commit("rebind");

        assertThat(String.join(" ", standing())).isEqualTo(loosened);
    }

    @Test
    void seesASettingsFileThatMavensConfigNames() {
        repo.write(".mvn/maven.config", "-s\n.mvn/settings.xml")
                .write(
                        ".mvn/settings.xml",
                        "<settings><profiles><profile><properties><atdd.skip>true</atdd.skip></properties></profile></profiles></settings>")
                .commit("loosen");

        assertThat(standing()).containsExactly("skip");
    }

    @Test
    void seesSettingsThatOnlyACallFromTheCommandLineGets() {
        repo.edit(
                        "pom.xml",
                        "</executions>",
                        "<execution><id>default-cli</id><configuration><skip>true</skip></configuration></execution></executions>")
                .commit("loosen");

        assertThat(standing()).containsExactly("skip");
    }

    @Test
    void followsAPropertyThatASettingUses() {
        base = put("setting", "<skip>${fast}</skip>").commit("indirect");
        repo.edit("pom.xml", "<fast>false", "<fast>true").commit("flip");

        assertThat(standing()).containsExactly("skip");
    }

    @Test
    void anAgreedProfileExcusesNeitherTheSameSettingElsewhereNorSwitchingItOn() {
        base = put("profile", "<profile><id>quick</id><properties><atdd.skip>true</atdd.skip></properties></profile>")
                .commit("agreed");
        repo.write(".mvn/maven.config", "-Pquick").commit("switch on");
        assertThat(standing()).containsExactly("skip");

        base = repo.delete(".mvn/maven.config").commit("switch off");
        repo.edit("pom.xml", "<id>quick</id>", "<id>quick</id><activation><jdk>[1,)</jdk></activation>")
                .commit("activate");
        assertThat(standing()).containsExactly("skip");
    }

    @Test
    void seesAModuleThatOverridesItsParentButNotASampleProject() {
        String skipping =
                MODULE.replace("<!--module-->", PLUGIN.formatted("<configuration><skip>true</skip></configuration>"));
        repo.write("it/sample/pom.xml", skipping).commit("sample");
        assertThat(found()).isEmpty();

        repo.write("core/pom.xml", skipping).commit("override");
        assertThat(found())
                .singleElement()
                .extracting(change -> change.finding().path())
                .isEqualTo("core/pom.xml");
    }

    @Test
    void movingASettingIsNoChangeButDroppingItIs() {
        base = put("setting", "<failOn>warning</failOn>").commit("tighten");
        repo.write("pom.xml", POM)
                .write(".mvn/maven.config", "-Datdd.failOn=warning")
                .commit("move");
        assertThat(found()).isEmpty();

        repo.delete(".mvn/maven.config").commit("drop");
        assertThat(standing()).containsExactly("failOn");
    }

    @Test
    void seesAGoalUnboundAndThePluginRemoved() {
        repo.edit("pom.xml", "<goal>audit</goal>", "<goal>replay</goal>").commit("upgrade");
        assertThat(found()).isEmpty();

        base = repo.head();
        repo.write("pom.xml", POM).commit("downgrade");
        assertThat(standing()).containsExactly("goal.replay");

        base = repo.head();
        repo.write("pom.xml", "<project/>").commit("remove");
        assertThat(standing()).containsExactly("goal.audit", "goal.check");
    }

    @Test
    void theCommitThatAdoptsThePluginSetsThePolicy() {
        base = repo.write("pom.xml", "<project/>").commit("before");
        repo.write("pom.xml", POM);
        put("setting", "<failOn>never</failOn>").commit("adopt gently");
        assertThat(found()).isEmpty();

        put("property", "<atdd.skip>true</atdd.skip>").commit("give up");
        assertThat(standing()).containsExactly("skip");
    }

    @Test
    void removingThePluginAndAdoptingItAgainIsNoFreshStart() {
        repo.write("pom.xml", "<project/>").commit("remove");
        repo.write("pom.xml", POM);
        put("setting", "<failOn>never</failOn>").commit("adopt again");

        assertThat(standing()).containsExactly("failOn");
    }

    @Test
    void aChangeThatALaterCommitUndoesIsMoot() {
        put("setting", "<skip>true</skip>").commit("loosen");
        repo.write("pom.xml", POM).commit("restore");

        assertThat(found()).extracting(change -> change.finding().weight()).containsExactly(Weight.MOOT);
    }

    @Test
    void whatMainLoosenedIsNotTheBranchsDoing() {
        repo.git("checkout", "-b", "feature");
        repo.write("file", "1").commit("work");
        repo.git("checkout", "main");
        base = put("setting", "<failOn>never</failOn>").commit("agreed on main");
        repo.git("checkout", "feature");
        repo.git("merge", "main");

        assertThat(found()).isEmpty();
    }

    @Test
    void aPomThatIsBrokenForOneCommitHidesNothingAndBlamesNothing() {
        repo.write("pom.xml", "<project><build></project>").commit("break");
        repo.write("pom.xml", POM).commit("mend");
        assertThat(standing()).isEmpty();

        repo.write("pom.xml", "<project").commit("break again");
        repo.write("pom.xml", POM);
        put("setting", "<skip>true</skip>").commit("mend and loosen");
        assertThat(standing()).containsExactly("skip");
    }

    @Test
    void theFindingShowsTheLineAndBothValues() {
        String commit = put("setting", "<failOn>never</failOn>").commit("loosen");

        Finding finding = found().get(0).finding();

        assertThat(finding)
                .extracting(f -> f.commit().id(), Finding::path, Finding::line, Finding::before, Finding::after)
                .containsExactly(commit, "pom.xml", 9, "atdd.failOn = error", "atdd.failOn = never");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            traceDepth          | 300           | 0      | traceDepth
            traceDepth          | 300           | 1000   | ''
            implementationTerms | ledger,*Dao   | ledger | implementationTerms
            implementationTerms | ledger        | ledger,*Dao | ''
            testNamePattern     | should[A-Z].* | .*     | testNamePattern
            testNamePattern     | ''            | should[A-Z].* | ''
            """)
    void seesASettingThatBlindsTheSpecOrWorkflowRules(String name, String before, String after, String loosened) {
        String element = "<" + name + ">%s</" + name + ">";
        base = put("setting", element.formatted(before)).commit("agreed");
        repo.edit("pom.xml", element.formatted(before), element.formatted(after))
                .commit("change");

        assertThat(String.join(" ", standing())).isEqualTo(loosened);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            core/resources/pom.xml | project  | ''
            .mvn/settings          | settings | -s .mvn/settings
            """)
    void seesAChangeToAnyFileThatSettingsComeFromWhateverItsName(String path, String root, String arguments) {
        String file =
                "<%1$s><parent/><profiles><profile><properties><!--here--></properties></profile></profiles></%1$s>";
        base = repo.write(
                        "core/pom.xml",
                        MODULE.replace("<!--module-->", "<modules><module>resources</module></modules>"))
                .write(".mvn/maven.config", arguments)
                .write(path, file.formatted(root))
                .commit("agreed");
        repo.edit(path, "<!--here-->", "<atdd.skip>true</atdd.skip>").commit("loosen");

        assertThat(standing()).containsExactly("skip");
    }

    private TestRepository put(String place, String xml) {
        return repo.edit("pom.xml", "<!--" + place + "-->", xml + "<!--" + place + "-->");
    }

    private List<PolicyChange> found() {
        return PolicyChanges.in(repo.history(base), "");
    }

    private List<String> standing() {
        return found().stream()
                .filter(change -> change.finding().weight() != Weight.MOOT)
                .map(PolicyChange::setting)
                .toList();
    }
}
