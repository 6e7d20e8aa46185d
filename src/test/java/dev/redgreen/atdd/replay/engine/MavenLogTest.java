package dev.redgreen.atdd.replay.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.replay.process.WatchEnding;
import dev.redgreen.atdd.replay.process.Watcher;
import dev.redgreen.atdd.source.TestId;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MavenLogTest {
    private static final TestId ADDS = new TestId("shop.CartTest", "adds");

    private final MavenLog log = new MavenLog(new Timeouts(Duration.ofSeconds(5)), Set.of());

    @Test
    void aSourceErrorMeansNotCompiled() {
        assertThat(after("""
                [INFO] --- maven-compiler-plugin:3.16.0:testCompile (default-testCompile) @ shop ---
                [ERROR] COMPILATION ERROR :
                [ERROR] /tmp/tree/src/test/java/shop/CartTest.java:[8,52] cannot find symbol
                  symbol:   method add()
                  location: class shop.Cart
                [ERROR] Failed to execute goal org.apache.maven.plugins:maven-compiler-plugin:3.16.0:testCompile
                """))
                .isEqualTo(new TestResult(Outcome.NOT_COMPILED, "CartTest.java:8: cannot find symbol: method add()"));
    }

    @Test
    void aCompilerThatCannotStartIsNoFaultOfTheSource() {
        assertThat(after("[ERROR] Failed to execute goal compile: invalid target release: 99 -> [Help 1]"))
                .isEqualTo(new TestResult(
                        Outcome.NOT_BUILT, "Failed to execute goal compile: invalid target release: 99"));
    }

    @Test
    void aCrashIsLaidAtTheClassThatNeverEnded() {
        assertThat(after("""
                [INFO] Running shop.BagTest
                [INFO] Tests run: 1, Failures: 0, Errors: 0, Skipped: 0, Time elapsed: 0.1 s -- in shop.BagTest
                [INFO] Running shop.CartTest
                [ERROR] The forked VM terminated without properly saying goodbye. VM crash or System.exit called?
                """).outcome()).isEqualTo(Outcome.EXITED);
    }

    @Test
    void onlyATestIsHeldToTheTestTimeOut() {
        log.read("[INFO] --- maven-surefire-plugin:3.5.6:test (default-test) @ shop ---");
        assertThat(log.patience()).hasMinutes(10);

        log.read("[INFO] Running A cart");
        assertThat(log.patience()).hasSeconds(5);
    }

    @Test
    void aTestThatRepeatsMavensWordsMakesNoProgress() {
        assertThat(Stream.of("Running job", "Running job").map(log::read))
                .containsExactly(Watcher.Signal.PROGRESS, Watcher.Signal.NOISE);
    }

    private TestResult after(String failedBuild) {
        failedBuild.lines().forEach(log::read);
        return log.run(WatchEnding.EXITED, false, Map.of()).of(ADDS);
    }
}
