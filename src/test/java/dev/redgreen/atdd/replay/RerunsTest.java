package dev.redgreen.atdd.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is run again, what is run once, and what is left to another shard. */
class RerunsTest extends ReplayedShop {
    private static final Policy STANDARD = Policy.of(Preset.STANDARD);

    @Test
    void aTestThatFailsOnlyOnceIsInconclusiveAndNoViolation() {
        String marker = directory.resolve("ran").toString().replace('\\', '/');
        shop.test("CartTest", "discount", """
                assertEquals(90, new Cart().total(100));
                assertTrue(new java.io.File("%1$s").exists() | !new java.io.File("%1$s").mkdir());
                """.formatted(marker)).commit("red: discount");
        charge(100, 90).commit("green: discount");

        ReplayResult result = replay(STANDARD, Shard.ALL);

        assertThat(verdict(result)).isEqualTo("inconclusive; replay-inconclusive in green: discount");
        assertThat(verdict(replay(STANDARD, Shard.ALL)))
                .as("the doubt is not cached")
                .isEqualTo("proved");
    }

    @Test
    void mavenHasTheLastWordOnWhatWouldFailTheBuild() {
        shop.test(
                "CartTest",
                "underMaven",
                "assertNull(System.getProperty(\"surefire.test.class.path\"), \"\" + new Cart());");
        shop.commit("red: fails under Maven alone");

        ReplayResult result = replay(STANDARD, Shard.ALL);

        assertThat(verdict(result)).isEqualTo("none");
        assertThat(result.summary()).contains("Test runs: 2 on the warm engine, 1 on Maven, 0 from the cache.");
    }

    @Test
    void aSecondPushRunsOnlyWhatIsNewAndARewordingRunsNothing() {
        cycle(100);
        replay();
        cycle(200);
        ReplayResult pushed = replay();
        shop.git.git("commit", "--amend", "--message=green: reworded");

        assertThat(pushed.summary()).contains("Test runs: 2 on the warm engine, 0 on Maven, 2 from the cache.");
        assertThat(replay().summary()).contains("Test runs: 0 on the warm engine, 0 on Maven, 4 from the cache.");
    }

    @Test
    void aDamagedCacheOnlyCostsTime() throws IOException {
        cycle(100);
        ReplayResult first = replay();
        assertThat(directory.resolve("cache")).isNotEmptyDirectory();
        try (Stream<Path> files = Files.list(directory.resolve("cache"))) {
            for (Path file : files.toList()) {
                Files.writeString(file, Files.readString(file).substring(0, 40));
            }
        }

        assertThat(replay()).isEqualTo(first);
    }

    @Test
    void aCacheThatGitTracksIsNotBelieved() throws IOException {
        cycle(100);
        replay();
        try (Stream<Path> files = Files.list(directory.resolve("cache"))) {
            for (Path file : files.toList()) {
                shop.write("anywhere/" + file.getFileName(), Files.readString(file));
            }
        }
        shop.commit("Bring a cache");

        assertThat(replay().summary()).contains("Test runs: 2 on the warm engine, 0 on Maven, 0 from the cache.");
    }

    @Test
    void aTestThatSkipsItselfWithoutDockerIsInconclusive() {
        shop.test("CartTest", "stores", """
                Assumptions.assumeTrue(Boolean.getBoolean("containers"), "Docker is not available");
                assertEquals(90, new Cart().total(100));
                """).commit("red: stores");
        charge(100, 90).commit("green: stores");

        ReplayResult result = replay();

        assertThat(verdict(result)).isEqualTo("inconclusive; replay-inconclusive in red: stores");
        assertThat(findings(result).get(0).message()).contains("It needs Docker");
    }

    @Test
    void aTestThatNeedsAMissingServiceIsInconclusiveAndNotCached() {
        shop.test("CartTest", "stores", """
                if (new Cart().total(1) > 0) throw new IllegalStateException("Could not find a valid Docker environment.");
                assertEquals(90, new Cart().total(100));
                """).commit("red: stores");
        charge(100, 90).commit("green: stores");

        ReplayResult result = replay();

        assertThat(verdict(result))
                .isEqualTo("inconclusive; replay-inconclusive in red: stores; replay-inconclusive in green: stores");
        assertThat(findings(result).get(0).message()).contains("It needs Docker");
        assertThat(replay().summary().get(1)).doesNotContain("Test runs: 0");
    }

    @Test
    void shardsShareOutTheCycles() {
        IntStream.of(100, 200, 300).forEach(this::cycle);

        assertThat(verdict(replay(LENIENT, Shard.parse("1/2")))).isEqualTo("proved none proved");
        assertThat(verdict(replay(LENIENT, Shard.parse("2/2")))).isEqualTo("none proved none");
    }

    @Test
    void aShardOutsideItsCountIsRefused() {
        assertThat(List.of("0/2", "3/2", "half"))
                .allSatisfy(text -> assertThatThrownBy(() -> Shard.parse(text))
                        .hasMessage("atdd.shard is \"" + text + "\". Write it as i/n, with i from 1 to n, as in 2/4."));
    }

    private void cycle(int price) {
        expect("at" + price, price, 1).commit("red: " + price);
        charge(price, 1).commit("green: " + price);
    }
}
