package dev.redgreen.atdd.replay.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class ScratchTest {
    /** Stands for Maven in the midst of a run, started from a git hook. */
    static final class Build implements Watcher {
        public static void main(String[] arguments) throws IOException {
            Scratch scratch = new Scratch();
            System.out.println(scratch.directory());
            scratch.start(
                            List.of("sh", "-c", "sleep 600 & echo $$ $! ${GIT_INDEX_FILE:-none}; wait"),
                            scratch.directory(),
                            Map.of())
                    .watch(new Build());
        }

        @Override
        public Signal read(String line) {
            System.out.println(line);
            return Signal.NOISE;
        }

        @Override
        public Duration patience() {
            return Duration.ofMinutes(10);
        }
    }

    private static Process startBuild() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                System.getProperty("java.class.path"),
                Build.class.getName());
        builder.environment().put("GIT_INDEX_FILE", "the user's index");
        return builder.start();
    }

    @Test
    void theFolderOfAKilledBuildGoesWithTheNextButNotThatOfALiveOne() throws IOException, InterruptedException {
        Process build = startBuild();
        BufferedReader output = new BufferedReader(new InputStreamReader(build.getInputStream(), UTF_8));
        Path folder = Path.of(output.readLine());
        output.readLine();
        List<ProcessHandle> started = build.descendants().toList();

        new Scratch().close();
        assertThat(folder).exists();
        build.destroyForcibly().waitFor();
        started.forEach(ProcessHandle::destroyForcibly);
        new Scratch().close();

        assertThat(folder).doesNotExist();
    }

    @Test
    void anInterruptedBuildLeavesNoProcessAndNoFolder() throws IOException, InterruptedException {
        Process build = startBuild();
        BufferedReader output = new BufferedReader(new InputStreamReader(build.getInputStream(), UTF_8));
        Path folder = Path.of(output.readLine());
        List<String> told = List.of(output.readLine().split(" ", 3));

        build.toHandle().destroy();
        build.waitFor();

        assertThat(folder).doesNotExist();
        assertThat(told.get(2)).as("what the child knew of the user's index").isEqualTo("none");
        assertThat(told.subList(0, 2))
                .allSatisfy(pid -> assertThat(ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().command()))
                        .isEmpty());
    }
}
