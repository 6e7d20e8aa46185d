package dev.redgreen.atdd.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplayProgressTest {
    @Test
    void estimatesTheTimeLeftFromThePaceAfterTheWarmUp() {
        Iterator<Long> seconds = List.of(300L, 350L, 360L, 361L, 362L).iterator();
        ReplayProgress progress = new ReplayProgress(
                5, 1, () -> Duration.ofSeconds(seconds.next()).toNanos());

        assertThat(Stream.of("a", "b", "c", "d", "e").map(progress::finished))
                .containsExactly(
                        "1/5: a",
                        "2/5, about 3 min left: b",
                        "3/5, about 60 s left: c",
                        "4/5, about 20 s left: d",
                        "5/5: e");
    }
}
