package dev.redgreen.atdd.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times a goal on a project of 20 cycles against one clean {@code mvn test} for each of its commits.
 *
 * <p>Install the plugin, then run this file with {@code java} from the repository's root. It needs git and mvn on the
 * path, and no other class of this project. System properties, with their defaults:
 *
 * <ul>
 *   <li>{@code project=plain}: one class; or {@code spring}, the modules of it/replay-spring, with half the cycles
 *       through MockMvc;
 *   <li>{@code goal=replay}, or {@code prove}, and {@code version=0.1.0}, the plugin's;
 *   <li>{@code rounds=5}: how many runs of the goal the median is taken of;
 *   <li>{@code every=1}: builds only every nth commit, and scales the time up. An odd number takes reds and greens
 *       alike, and 0 builds none;
 *   <li>{@code keep}: a new folder to make the project in, which is then not deleted.
 * </ul>
 */
public final class ReplayBenchmark {
    private static final int CYCLES = 20;
    private static final int COMMITS = 2 * CYCLES;
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int EVERY = Integer.getInteger("every", 1);
    private static final String GOAL = System.getProperty("goal", "replay");
    private static final String PLUGIN = "dev.redgreen:atdd-maven-plugin:" + System.getProperty("version", "0.1.0");
    private static final String MVN = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    private static final String CODE = "src/main/java/shop/Prices.java";
    private static final String TEST = "src/test/java/shop/PricesTest.java";

    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>shop</groupId>
              <artifactId>prices</artifactId>
              <version>1</version>
              <properties>
                <maven.compiler.release>17</maven.compiler.release>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              </properties>
              <dependencies>
                <dependency>
                  <groupId>org.junit.jupiter</groupId>
                  <artifactId>junit-jupiter</artifactId>
                  <version>5.14.5</version>
                  <scope>test</scope>
                </dependency>
              </dependencies>
              <build>
                <plugins>
                  <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                  <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                  <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>
                </plugins>
              </build>
            </project>
            """;

    private final Path project;

    private ReplayBenchmark(Path project) {
        this.project = project;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String keep = System.getProperty("keep");
        Path project =
                keep == null ? Files.createTempDirectory("replay-benchmark") : Files.createDirectory(Path.of(keep));
        try {
            new ReplayBenchmark(project).measure();
        } finally {
            if (keep == null) {
                delete(project);
            }
        }
    }

    private void measure() throws IOException, InterruptedException {
        git("init", "--quiet", "--initial-branch=main");
        write(".gitignore", "target/\n");
        switch (System.getProperty("project", "plain")) {
            case "plain" -> makePlainHistory();
            case "spring" -> makeSpringHistory();
            default -> throw new IllegalArgumentException("Set project to plain or spring.");
        }
        // Downloads are not timed.
        run("Replayed", MVN, "-B", PLUGIN + ":" + GOAL, "-Datdd.base=start", "-Datdd.cacheDirectory=target/full");
        double empty = timeGoal(round -> "target/empty-" + round);
        print(GOAL + ", empty cache", empty, "s");
        print(GOAL + ", full cache", timeGoal(round -> "target/full"), "s");
        if (EVERY > 0) {
            double builds = timeBuilds();
            print("mvn test on each commit", builds, "s");
            print("speed-up, empty cache", builds / empty, "x");
        }
    }

    /** The median of the rounds, each of which must prove every cycle and find no error. */
    private double timeGoal(IntFunction<String> cache) throws IOException, InterruptedException {
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            seconds[round] = run(
                    "(?s)" + CYCLES + " proved.*BUILD SUCCESS",
                    MVN,
                    "-B",
                    "-o",
                    PLUGIN + ":" + GOAL,
                    "-Datdd.base=start",
                    "-Datdd.cacheDirectory=" + cache.apply(round));
        }
        Arrays.sort(seconds);
        return seconds[ROUNDS / 2];
    }

    private double timeBuilds() throws IOException, InterruptedException {
        double seconds = 0;
        int built = 0;
        for (int back = COMMITS - 1; back >= 0; back -= EVERY) {
            git("checkout", "--quiet", "main~" + back);
            git("clean", "-fdxq");
            seconds += run("Tests run:", MVN, "-B", "-o", "test");
            built++;
        }
        git("checkout", "--quiet", "main");
        return seconds / built * COMMITS;
    }

    private void makeSpringHistory() throws IOException, InterruptedException {
        Path sample = Path.of("it", "replay-spring");
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                write(sample.relativize(file).toString(), Files.readString(file));
            }
        }
        start();
        for (int cycle = 1; cycle <= CYCLES; cycle += 2) {
            domainCycle(cycle);
            webCycle(cycle + 1);
        }
    }

    private void domainCycle(int n) throws IOException, InterruptedException {
        String code = "domain/src/main/java/shop/Prices.java";
        String scaffold = "throw new UnsupportedOperationException();";
        addMember(code, "public int pack%d(int count) { %s }".formatted(n, scaffold));
        addMember("domain/src/test/java/shop/PricesTest.java", """
                @Test
                void pack%1$d() {
                    assertThat(new Prices().pack%1$d(2)).isEqualTo(%2$d);
                    assertThat(new Prices().pack%1$d(3)).isEqualTo(%3$d);
                }""".formatted(n, 200 - n, 300 - n));
        commit("red: pack " + n);
        replace(code, scaffold, "return of(\"tea\").getCents() * count - " + n + ";");
        commit("green: pack " + n);
    }

    private void webCycle(int n) throws IOException, InterruptedException {
        addMember("web/src/test/java/shop/ShopControllerTest.java", """
                @Test
                void delivery%1$d() throws Exception {
                    mvc.perform(get("/delivery%1$d/2")).andExpect(content().string("%2$d"));
                    mvc.perform(get("/delivery%1$d/3")).andExpect(content().string("%3$d"));
                }""".formatted(n, 251 - n, 351 - n));
        commit("red: delivery " + n);
        addMember("web/src/main/java/shop/ShopController.java", """
                @GetMapping("/delivery%1$d/{count}")
                int delivery%1$d(@PathVariable int count) {
                    return prices.pack%2$d(count) + 50;
                }""".formatted(n, n - 1));
        commit("green: delivery " + n);
    }

    private void addMember(String path, String member) throws IOException {
        replace(path, "    // more", "\n" + member.indent(4) + "    // more");
    }

    private void replace(String path, String old, String text) throws IOException {
        write(path, Files.readString(project.resolve(path)).replace(old, text));
    }

    private void start() throws IOException, InterruptedException {
        commit("Start");
        git("tag", "start");
    }

    private static void print(String what, double figure, String unit) {
        System.out.printf(Locale.ROOT, "%-24s %6.1f %s%n", what, figure, unit);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private void makePlainHistory() throws IOException, InterruptedException {
        write("pom.xml", POM);
        write(CODE, code(0));
        start();
        for (int cycle = 1; cycle <= CYCLES; cycle++) {
            write(TEST, tests(cycle));
            commit("red: price " + cycle);
            write(CODE, code(cycle));
            commit("green: price " + cycle);
        }
    }

    private static String code(int cycles) {
        return "package shop;\n\nclass Prices {\n    int of(int item) {\n"
                + repeated(cycles, "        if (item == %1$d) return item * %1$d;\n")
                + "        return 0;\n    }\n}\n";
    }

    private static String tests(int cycles) {
        return "package shop;\n\nimport org.junit.jupiter.api.*;\n\nclass PricesTest {\n"
                + repeated(
                        cycles,
                        "    @Test void item%1$d() { Assertions.assertEquals(%1$d * %1$d, new Prices().of(%1$d)); }\n")
                + "}\n";
    }

    private static String repeated(int times, String line) {
        return IntStream.rangeClosed(1, times).mapToObj(line::formatted).collect(Collectors.joining());
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        Files.writeString(project.resolve(path), text);
    }

    private void commit(String message) throws IOException, InterruptedException {
        git("add", "--all");
        git("-c", "user.name=Bench", "-c", "user.email=bench@example.com", "commit", "--no-gpg-sign", "-m", message);
    }

    private void git(String... arguments) throws IOException, InterruptedException {
        run("", Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray(String[]::new));
    }

    /** The seconds that it took. A red's build fails, so a pattern in what it says counts, and not its exit code. */
    private double run(String expected, String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if ((process.waitFor() != 0 && expected.isEmpty())
                || !Pattern.compile(expected).matcher(output).find()) {
            throw new IllegalStateException(String.join(" ", command) + " went wrong:\n" + output);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
