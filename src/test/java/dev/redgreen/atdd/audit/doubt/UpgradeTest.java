package dev.redgreen.atdd.audit.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpgradeTest {
    private static final String CODEC = "src/main/java/shop/Codec.java";
    private static final String CODEC_TEST = "src/test/java/shop/CodecTest.java";
    private static final String CHECK = "assertEquals(\"[1]\", new Codec().write(1));";

    private Shop shop;
    private String base;

    @BeforeEach
    void openTheShop(@TempDir Path directory) {
        shop = new Shop(directory);
        base = shop.write("pom.xml", """
                        <project>
                          <parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>3.5.0</version></parent>
                          <groupId>shop</groupId><artifactId>shop</artifactId><version>1.0</version>
                          <properties><java.version>17</java.version><json>2.19</json></properties>
                          <dependencies>
                            <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>${json}</version></dependency>
                            <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId><version>42.1</version></dependency>
                          </dependencies>
                          <build><plugins><plugin><artifactId>maven-jar-plugin</artifactId><version>3.3</version></plugin></plugins></build>
                        </project>
                        """)
                .write(CODEC, """
                        package shop;
                        import com.fasterxml.jackson.databind.ObjectMapper;
                        public class Codec {
                            private final ObjectMapper mapper = new ObjectMapper();
                            public String write(int value) { return mapper.writeValueAsString(value); }
                            public int limit(int size) { return size; }
                        }
                        """)
                .test("CodecTest", "writes", CHECK)
                .commit("Write JSON");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.19                       | 2.20
            3.5.0                      | 4.0.0
            com.fasterxml.jackson.core | tools.jackson.core
            </json>                    | </json><jackson-bom.version>2.20</jackson-bom.version>
            """)
    void codeAndTestsMayAdaptTogether(String from, String to) {
        adapt().edit("pom.xml", from, to).edit(CODEC_TEST, "[1]", "[ 1 ]").commit("Upgrade");

        assertThat(findings())
                .containsExactlyInAnyOrder("warning mixed-commit upgrade", "warning expectation-changed upgrade");
    }

    @Test
    void codeMayAdaptInTheNextCommitAndTheFindingNamesTheUpgrade() {
        shop.edit("pom.xml", "2.19", "2.20").commit("Upgrade Jackson");
        adapt().commit("Use its writer");

        assertThat(findings()).containsExactly("warning green-without-red upgrade");
        assertThat(shop.auditSince(base).findings().get(0).message()).contains("jackson-databind 2.20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            42.1          | 42.2
            3.3<          | 3.4<
            >17<          | >21<
            >1.0<         | >1.1<
            <dependencies> | <dependencies><dependency><groupId>com.fasterxml.jackson.module</groupId><artifactId>jackson-extra</artifactId></dependency>
            """)
    void anotherChangeToThePomExplainsNothing(String from, String to) {
        adapt().edit("pom.xml", from, to).edit(CODEC_TEST, "[1]", "[ 1 ]").commit("Upgrade");

        assertThat(findings()).containsExactlyInAnyOrder("error mixed-commit null", "error expectation-changed null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return size;     | return -size;
            return mapper    | return value < limit(value) ? null : mapper
            AsString(value)  | AsString(value * 100)
            AsString(value)  | AsString("No. " + value)
            """)
    void logicThatDoesMoreThanAdaptNeedsItsRed(String from, String to) {
        shop.edit("pom.xml", "3.5.0", "4.0.0").edit(CODEC, from, to).commit("Upgrade");

        assertThat(findings()).containsExactly("error green-without-red null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assertEquals("[1]", | assertNotNull(  | error assertion-weakened null
            @Test               | @Disabled @Test | error test-disabled null
            "[1]"               | "[1.0]"         | warning expectation-changed upgrade
            """)
    void aNewJavaExplainsANewValueButNoLostCheck(String from, String to, String finding) {
        shop.edit("pom.xml", ">17<", ">21<").edit(CODEC_TEST, from, to).commit("Move to Java 21");

        assertThat(findings()).containsExactly(finding);
    }

    @Test
    void codeThatLeavesAnOldApiMayNeedANewText() {
        shop.edit("pom.xml", "3.5.0", "4.0.0")
                .edit(CODEC, "ObjectMapper", "JsonMapper")
                .edit(CODEC, "AsString(value)", "AsString(value, \"UTF-8\")")
                .commit("Upgrade");

        assertThat(findings()).containsExactly("warning green-without-red upgrade");
    }

    @Test
    void anAdaptationExcusesNoOtherChangeInItsFile() {
        adapt().edit("pom.xml", "2.19", "2.20")
                .edit(CODEC, "return size;", "return -size;")
                .commit("Upgrade");

        assertThat(findings()).containsExactly("error green-without-red null");
    }

    @ParameterizedTest
    @CsvSource({"0, warning red-test-modified upgrade", "1, error red-test-modified null"})
    void aTestsInputsMayFollowOnlyAtOnce(int commitsBetween, String finding) {
        shop.test("CartTest", "discounts", "assertEquals(900, new Cart().total(1000));")
                .edit(
                        Shop.CART_TEST,
                        "package shop;",
                        "package shop; import org.springframework.test.annotation.Timed;")
                .commit("red: discount");
        shop.cartLogic().commit("green: discount");
        shop.edit("pom.xml", "3.5.0", "4.0.0").commit("Upgrade");
        for (int i = 0; i < commitsBetween; i++) {
            shop.write("README.md", "Shop " + i).commit("Describe the shop");
        }
        shop.edit(Shop.CART_TEST, "total(1000)", "total(900)").commit("Tidy the test");

        assertThat(findings()).containsExactly(finding);
    }

    private Shop adapt() {
        return shop.edit(CODEC, "mapper.write", "mapper.writer().write");
    }

    private List<String> findings() {
        return shop.auditSince(base).findings().stream()
                .map(finding -> finding.level().id() + " " + finding.rule().id() + " " + finding.doubt())
                .toList();
    }
}
