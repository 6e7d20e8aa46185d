package dev.redgreen.atdd.replay.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class ChildProcessTest implements Watcher {
    private final List<String> lines = new ArrayList<>();

    @Test
    void aLineThatFollowsAVeryLongOneArrivesWhole() throws IOException {
        String script = "printf %65000s; sleep 1; printf '%1000s\\nhalf'; sleep 1; echo way";

        try (Scratch scratch = new Scratch()) {
            scratch.start(List.of("sh", "-c", script), scratch.directory(), Map.of())
                    .watch(this);
        }

        assertThat(lines).filteredOn(line -> !line.isBlank()).containsExactly("halfway");
    }

    @Override
    public Signal read(String line) {
        lines.add(line);
        return Signal.NOISE;
    }

    @Override
    public Duration patience() {
        return Duration.ofMinutes(1);
    }
}
