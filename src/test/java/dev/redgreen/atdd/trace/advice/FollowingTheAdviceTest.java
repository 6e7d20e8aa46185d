package dev.redgreen.atdd.trace.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.generate.plan.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Status, the hooks and the audit never contradict each other: whoever follows the advice ends with a build that passes. */
class FollowingTheAdviceTest {
    private static final int SEEDS = Integer.getInteger("seeds", 3);

    @TempDir
    Path directory;

    static Stream<Arguments> features() {
        return Stream.of(Style.values())
                .flatMap(style -> IntStream.range(0, SEEDS).mapToObj(seed -> Arguments.of(style, seed)));
    }

    @ParameterizedTest
    @MethodSource("features")
    void leadsThroughARandomFeatureToAPassingBuild(Style style, int seed) throws IOException {
        Random random = new Random(7919L * seed + style.name().hashCode());
        ObedientAgent agent = new ObedientAgent(directory, style, random);

        agent.receiveScenarios(1 + random.nextInt(3));
        agent.work();
        if (random.nextBoolean()) {
            agent.receiveChangeOfMind();
        } else {
            agent.receiveScenarios(1);
        }
        agent.work();

        assertThat(agent.steps).contains("commit-red", "commit-green");
        assertThat(agent.findingsOfVerify()).as("after %s", agent.steps).isEmpty();
    }
}
