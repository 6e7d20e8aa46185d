package dev.redgreen.atdd.audit.integrity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Retries, and the thresholds of coverage and mutation tools. */
class SafeguardsTest {
    private static final String POM = """
            <project>
              <properties><coverage>0.80</coverage></properties>
              <build><plugins>
                <plugin><artifactId>maven-surefire-plugin</artifactId><configuration><forkCount>1</forkCount></configuration></plugin>
                <plugin><artifactId>pitest-maven</artifactId><configuration><mutationThreshold>70</mutationThreshold></configuration></plugin>
                <plugin><artifactId>jacoco-maven-plugin</artifactId><executions><execution>
                  <id>gate</id><goals><goal>check</goal></goals>
                  <configuration><rules><rule><limits>
                    <limit><counter>LINE</counter><minimum>${coverage}</minimum></limit>
                    <limit><counter>CLASS</counter><value>MISSEDCOUNT</value><maximum>3</maximum></limit>
                  </limits></rule></rules></configuration>
                </execution></executions></plugin>
              </plugins></build>
            </project>
            """;

    private Shop shop;

    @BeforeEach
    void openTheShop(@TempDir Path directory) {
        shop = new Shop(directory);
        shop.test("CartTest", "totals", "assertEquals(9, new Cart().total(9));")
                .write("pom.xml", POM)
                .commit("Cover the total");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <forkCount>1</forkCount> | <rerunFailingTestsCount>2</rerunFailingTestsCount>
            <properties>             | <properties><surefire.rerunFailingTestsCount>1</surefire.rerunFailingTestsCount>
            <properties>             | <properties><jacoco.haltOnFailure>false</jacoco.haltOnFailure>
            <properties>             | <properties><skipPitest>true</skipPitest>
            0.80                     | 0.5
            0.80                     | 79%
            <maximum>3               | <maximum>4
            <goal>check              | <goal>report
            >70<                     | >60<
            """)
    void warnsUntilTheSettingIsRestored(String from, String to) {
        shop.edit("pom.xml", from, to).commit("Tune the build");
        assertThat(shop.findings()).containsOnly("warning safeguard-lowered");

        shop.write("pom.xml", POM).commit("Restore the build");
        assertThat(shop.findings()).containsOnly("note safeguard-lowered");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <forkCount>1</forkCount> | <rerunFailingTestsCount>2</rerunFailingTestsCount><failOnFlakeCount>1</failOnFlakeCount>
            0.80                     | 80%
            0.80                     | 0.9
            <id>gate                 | <id>coverage
            >70<                     | >75<
            """)
    void acceptsWhatAsksNoLess(String from, String to) {
        shop.edit("pom.xml", from, to).commit("Tune the build");

        assertThat(shop.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Test          | @RetryingTest(3)
            @Test          | @RepeatedIfExceptionsTest(repeats = 3)
            @Test          | @Test(retryAnalyzer = Again.class)
            class CartTest | @ExtendWith(RetryExtension.class) class CartTest
            """)
    void warnsOfATestThatGetsRetries(String from, String to) {
        shop.edit(Shop.CART_TEST, from, to).commit("Steady the test");

        assertThat(shop.findings()).containsExactly("warning safeguard-lowered");
    }

    @Test
    void aTestOfCodeThatRetriesHasNoRetries() {
        shop.edit(Shop.CART_TEST, "@Test", "@DisplayName(\"Retry\") @Import(RetryConfig.class) @Test")
                .commit("Name the test");

        assertThat(shop.findings()).isEmpty();
    }
}
