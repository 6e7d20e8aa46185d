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
abstract class ReplayedShop {
    static final String CART = Shop.CART;
    static final String CART_TEST = Shop.CART_TEST;

    /** Maven confirms only what would fail the build. With these levels nothing does, and no story starts it. */
    static final Policy LENIENT = lenient(Preset.STANDARD);

    private static final EngineSettings ENGINE_SETTINGS = PlainProject.settings("", Duration.ofMinutes(2));
    private static Engines engines;

    @TempDir
    Path directory;

    Shop shop;
    String base;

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
        AuditSettings audit = AuditSettings.of(policy);
        ReplaySettings settings = new ReplaySettings(
                audit.layout(), policy, FailOn.ERROR, ENGINE_SETTINGS, shard, 1, directory.resolve("cache"), "1");
        try {
            return Replay.run(history, Audit.run(history, audit), settings, engines, line -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
