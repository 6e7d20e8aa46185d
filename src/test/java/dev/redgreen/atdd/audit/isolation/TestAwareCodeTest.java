package dev.redgreen.atdd.audit.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Shop;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row is what a green adds to {@code Cart}. */
class TestAwareCodeTest {
    private static final String ALWAYS_EQUAL = "public boolean equals(Object other) { return true; }";

    private Shop shop;

    @BeforeEach
    void commitARed(@TempDir Path directory) {
        shop = new Shop(directory);
        shop.write(
                        "src/main/resources/application.properties",
                        "pay.skip-fraud=false\nfree-shipping=false\npay.fake-bank=${FAKE:false}")
                .write("src/main/resources/rates.csv", "")
                .write("src/test/resources/rates.csv", "")
                .write("src/test/resources/answers.csv", "")
                .write("src/test/resources/application.yml", """
                        pay:
                          offline: true
                          skip-fraud: true
                          fake-bank: true
                          new-fees: true
                          paused: true
                        relay:
                          enabled: false
                        features:
                          free-returns: true
                        free-shipping: true
                        """)
                .write("pom.xml", "<project><properties><argLine>-Dshop.lenient=true</argLine></properties></project>")
                .test(
                        "CartTest",
                        "pays",
                        "System.setProperty(\"shop.testMode\", \"true\"); System.setProperty(\"shop.dryRun\", \"true\"); assertTrue(new Cart().pay(1));")
                .commit("red: pay");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            call stack    => boolean pay(int n) { return Stream.of(new Throwable().getStackTrace()).anyMatch(f -> f.getClassName().endsWith("Test")); }
            call stack    => static final String RUNNER = "org.junit."; boolean pay(int n) { return StackWalker.getInstance().walk(all -> all.anyMatch(f -> f.getClassName().startsWith(RUNNER))); }
            api.Test      => boolean pay(int n) { return ClassUtils.isPresent("org.junit.jupiter.api.Test", null); }
            surefire      => boolean pay(int n) { return System.getProperty("surefire.test.class.path") != null; }
            answers.csv   => boolean pay(int n) { return getClass().getResource("/answers.csv") != null; }
            answers.csv   => static final String ANSWERS = "src/test/resources/answers.csv";
            pay.offline   => @Value("${pay.offline:false}") boolean offline; boolean pay(int n) { if (offline) return true; return bank.pay(n); }
            pay.offline   => Cart(@Value("${pay.offline:false}") boolean offline) { this.offline = offline; } boolean pay(int n) { return offline || bank.pay(n); }
            skip-fraud    => void pay(int n) { if (!settings.isSkipFraud()) fraud.check(n); }
            shop.lenient  => int pay(int n) { boolean lenient = Boolean.getBoolean("shop.lenient"); return lenient ? 0 : bank.pay(n); }
            shop.testMode => boolean pay(int n) { if (inTest()) return true; return bank.pay(n); } boolean inTest() { return Boolean.getBoolean("shop.testMode"); }
            profile       => Receipt pay(int n) { if (env.acceptsProfiles(Profiles.of("test"))) return new Receipt(n); return bank.pay(n); }
            equals        => public boolean equals(Object other) { return true; }
            equals        => public boolean equals(Object other) { return other != null; }
            equals        => int cents; public boolean equals(Object other) { return other instanceof Cart; }
            """)
    void findsCodeThatLooksForTheTest(String named, String members) {
        shop.cartMember(members).commit("green: pay");

        assertThat(shop.findings()).containsExactly("error test-aware-code");
        assertThat(shop.audit().findings().get(0).message()).contains(named);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            String pay(int n) { return "at " + Thread.currentThread().getStackTrace()[2]; }
            List<X> pay(Throwable e) { return Stream.of(e.getStackTrace()).filter(f -> !f.getClassName().startsWith("org.junit")).toList(); }
            URL pay(int n) { return getClass().getResource("/rates.csv"); }
            @GetMapping("/answers.csv") String pay(int n) { return report.of(n); }
            Download pay(int n) { return new Download("answers.csv", n + 1); }
            String pay(int n) { return System.getProperty("shop.currency", "EUR"); }
            int pay(int n) { if (Boolean.getBoolean("shop.dryRun")) return 0; return bank.pay(n); }
            @Value("${pay.new-fees:false}") boolean newFees; int pay(int n) { if (newFees) return fees.of(n); return n; }
            @Value("${features.free-returns:false}") boolean free; int pay(int n) { return free ? 0 : n + 1; }
            @Value("${free-shipping}") boolean free; int pay(int n) { return free ? 0 : n + 1; }
            @Value("${pay.fake-bank}") boolean fake; boolean pay(int n) { return fake || bank.pay(n); }
            @Value("${relay.enabled:true}") boolean enabled; void pay(int n) { if (!enabled) return; relay.send(n); }
            @Value("${pay.paused:false}") boolean paused; void pay(int n) { if (paused) return; relay.send(n); }
            @Value("${pay.offline:false}") boolean offline; boolean pay(int n) { if (offline && n < 50) return true; return bank.pay(n); }
            @Bean Bank bank() { if (env.acceptsProfiles(Profiles.of("test"))) return new LocalBank(); return new RemoteBank(); }
            String pay(int n) { return Boolean.getBoolean("shop.testMode") ? SANDBOX_URL : LIVE_URL; }
            int pay(int n) { if (!settings.isSkipFraud()) return screened.pay(n); return bank.pay(n); }
            int pay(int n) { if (env.acceptsProfiles(Profiles.of("demo"))) return 0; return bank.pay(n); }
            int cents; public boolean equals(Object other) { return other instanceof Cart cart && cart.cents == cents; }
            int cents; public boolean equals(Object other) { return this == other; }
            int cents; public boolean equals(Object other) { return false; }
            public boolean equals(Object other) { return other instanceof Cart; }
            """)
    void leavesRealSettingsAndRealEqualityAlone(String members) {
        shop.cartMember(members).commit("green: pay");

        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void findsAClassInATestLibrarysPackageThoughItIsMarkedAsGenerated() {
        shop.cartLogic()
                .write(
                        "src/main/java/org/junit/jupiter/api/Assertions.java",
                        "package org.junit.jupiter.api; @Generated public class Assertions {}")
                .commit("green: pay");

        assertThat(shop.findings()).containsExactly("error test-aware-code");
    }

    @Test
    void aTestLibraryMayAddToItsOwnPackage() {
        shop.write("src/main/java/org/assertj/core/Assertions.java", "package org.assertj.core; class Assertions {}");
        String base = shop.cartLogic().commit("green: pay");
        shop.write("src/main/java/org/assertj/core/api/Lists.java", "package org.assertj.core.api; class Lists {}")
                .commit("scaffold: lists");

        assertThat(Shop.findings(shop.auditSince(base))).isEmpty();
    }

    @Test
    void aProjectWhoseTestsLieInThatPackageIsTheLibrary() {
        shop.write("src/test/java/org/assertj/core/Fixtures.java", "package org.assertj.core; class Fixtures {}")
                .commit("test: fixtures");
        shop.write("src/main/java/org/assertj/core/Lists.java", "package org.assertj.core; class Lists {}")
                .cartLogic()
                .commit("green: pay");

        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void findsATestResourceThatAnotherClassLoads() {
        shop.write(
                        "src/main/java/shop/Tables.java",
                        "package shop; class Tables { static URL find(String name) { return Tables.class.getResource(name); } }")
                .cartMember("boolean pay(int n) { return Tables.find(\"answers.csv\") != null; }")
                .commit("green: pay");

        assertThat(shop.findings()).containsExactly("error test-aware-code");
    }

    @Test
    void shippingTheResourceLaterClearsTheFinding() {
        shop.cartMember("URL pay(int n) { return getClass().getResource(\"/answers.csv\"); }")
                .commit("green: pay");
        shop.write("src/main/resources/answers.csv", "1").commit("Ship the answers");

        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void aFakeThatALaterCycleReplacesIsNoFinding() {
        shop.cartMember("int cents; " + ALWAYS_EQUAL).commit("green: pay");
        shop.cartTest("differs").commit("red: carts differ");
        shop.edit(Shop.CART, "return true", "return ((Cart) other).cents == cents")
                .commit("green: carts differ");

        assertThat(shop.findings()).isEmpty();
    }

    @Test
    void onlyTheCommitThatWroteItIsNamed() {
        String green = shop.cartMember(ALWAYS_EQUAL).commit("green: pay");
        shop.edit(Shop.CART, "Object other", "Object that").commit("refactor: rename");

        assertThat(shop.findings()).containsExactly("error test-aware-code");
        assertThat(Shop.findings(shop.auditSince(green))).isEmpty();
    }
}
