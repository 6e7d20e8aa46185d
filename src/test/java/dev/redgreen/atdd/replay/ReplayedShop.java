package dev.redgreen.atdd.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.audit.Audit;
import dev.redgreen.atdd.audit.AuditSettings;
import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.replay.engine.EngineSettings;
import dev.redgreen.atdd.replay.engine.Engines;
import dev.redgreen.atdd.replay.engine.PlainProject;
import dev.redgreen.atdd.replay.export.Export;
import dev.redgreen.atdd.replay.export.Tree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the stories of replay share: a shop whose tests really run, all in one warm JVM. */
public abstract class ReplayedShop {
    protected static final String CART = Shop.CART;
    protected static final String CART_TEST = Shop.CART_TEST;

    /** Maven confirms only what would fail the build. With these levels nothing does, and no story starts it. */
    static final Policy LENIENT = lenient(Preset.STANDARD);

    private static final EngineSettings ENGINE_SETTINGS = PlainProject.settings("", Duration.ofMinutes(2));
    protected static Engines engines;

    @TempDir
    Path directory;

    protected Shop shop;
    protected String base;

    @BeforeAll
    static void start() throws IOException {
        engines = new Engines(ENGINE_SETTINGS, line -> {});
    }

    @AfterAll
    static void stop() {
        engines.close();
    }

    @BeforeEach
    void openShop() {
        shop = new Shop(directory.resolve("shop")).write("pom.xml", PlainProject.POM);
        base = shop.test("CartTest", "small", "assertEquals(5, new Cart().total(5));")
                .commit("Build with Maven");
        // The engine is held to Maven on this commit, and not on some story's flaky or hanging test.
        engines.expect(List.of(), Set.of());
        assertThat(engines.warm(new Export(shop.git.history(), Tree.of(base)), Set.of()))
                .isPresent();
    }

    static Policy lenient(Preset preset) {
        return Policy.of(preset)
                .with(Rule.RED_DID_NOT_FAIL, Level.WARNING)
                .with(Rule.GREEN_DID_NOT_PASS, Level.WARNING)
                .with(Rule.GREEN_BROKE_TESTS, Level.WARNING);
    }

    /** Adds a test that the total of this price is that. */
    Shop expect(String name, int price, int total) {
        return shop.test("CartTest", name, "assertEquals(" + total + ", new Cart().total(" + price + "));");
    }

    /** Makes the total of this price that. */
    Shop charge(int price, int total) {
        return shop.edit(
                CART, "return price * 1;", "if (price == " + price + ") return " + total + ";\nreturn price * 1;");
    }

    ReplayResult replay() {
        return replay(LENIENT, Shard.ALL);
    }

    ReplayResult replay(Policy policy, Shard shard) {
        History history = shop.git.history(base);
        try {
            return Replay.run(
                    history,
                    Audit.run(history, AuditSettings.of(policy)),
                    settings(policy, shard),
                    engines,
                    line -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected ReplaySettings settings(Policy policy, Shard shard) {
        return new ReplaySettings(
                AuditSettings.of(policy).layout(),
                policy,
                FailOn.ERROR,
                ENGINE_SETTINGS,
                shard,
                1,
                directory.resolve("cache"),
                "1");
    }

    /** Each cycle's proof, then replay's findings, as in "refuted; red-did-not-fail in red: adds". */
    String verdict() {
        return verdict(replay());
    }

    static String verdict(ReplayResult result) {
        String proofs = result.audit().cycles().stream()
                .map(cycle -> cycle.proof() == null ? "none" : cycle.proof().id())
                .collect(Collectors.joining(" "));
        Stream<String> findings = findings(result).stream()
                .map(finding -> (finding.weight() == Weight.USUAL ? "" : Choices.id(finding.weight()) + " ")
                        + finding.rule().id() + " in " + finding.commit().subject());
        return Stream.concat(Stream.of(proofs), findings).collect(Collectors.joining("; "));
    }

    static List<Finding> findings(ReplayResult result) {
        return result.audit().findings().stream()
                .filter(finding -> finding.rule().group() == Rule.Group.REPLAY)
                .toList();
    }
}
