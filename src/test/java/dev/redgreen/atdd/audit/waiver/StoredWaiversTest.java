package dev.redgreen.atdd.audit.waiver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Waiver;
import dev.redgreen.atdd.history.TestRepository;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Teams keep these files and commits for good, so every release must read them. Add samples, and never edit one. */
class StoredWaiversTest {
    private static final String FILE_OF_VERSION_1 = """
            # Agreed exceptions.
            version: 1
            waivers:
              - rule: expectation-changed
                target: shop.TaxTest#standardRate
                reason: >
                  The rate rose to 21%
                  by law.
                approvedBy: Zoë
              - { rule: policy-weakened, target: 1234e56, reason: "Slow: see the log" }
              - rule: spec-syntax
                target: 'specs/old/**/*.md'
                reason: Written before the plugin.
                approvedBy:
            """;

    private static final String BARE_LIST = """
            - rule: expectation-changed
              target: TaxTest
              reason: The rate rose.
              approvedBy: Finance
            """;

    private static final String TRAILER = "Atdd-Waive: expectation-changed TaxTest#standardRate -- The rate rose.";

    private static final Finding RATE = Finding.of(Rule.EXPECTATION_CHANGED, "").about("shop.TaxTest#standardRate");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE"})
    void readsAFileInTheEncodingsOfASpec(String encoding) throws IOException {
        TestRepository repo = TestRepository.in(folder).write(Waivers.FILE, "");
        Files.writeString(
                folder.resolve(Waivers.FILE), BARE_LIST.replace("Finance", "Šárka"), Charset.forName(encoding));
        repo.commit("Agree");

        assertThat(waiversOf(repo, RATE)).extracting(Waiver::approvedBy).containsExactly("Šárka");
        assertThat(Waivers.onDisk(folder, WaiverMode.ANY)
                        .excuse(List.of(RATE))
                        .get(0)
                        .waiver()
                        .approvedBy())
                .isEqualTo("Šárka");
    }

    @Test
    void readsEveryFieldAndKindOfTargetOfVersion1() {
        TestRepository repo = TestRepository.in(folder);
        repo.write(".atdd/waivers.yaml", FILE_OF_VERSION_1).commit("Agree");
        Finding policy = Finding.of(Rule.POLICY_WEAKENED, "").in(new CommitRef("1234e56" + "0".repeat(33), ""));
        Finding spec = Finding.of(Rule.SPEC_SYNTAX, "").at("specs/old/cart/adding.md", 3);

        assertThat(waiversOf(repo, RATE, policy, spec))
                .containsExactly(
                        new Waiver(
                                Rule.EXPECTATION_CHANGED,
                                "shop.TaxTest#standardRate",
                                "The rate rose to 21% by law.",
                                "Zoë",
                                ".atdd/waivers.yaml:4"),
                        new Waiver(Rule.POLICY_WEAKENED, "1234e56", "Slow: see the log", null, ".atdd/waivers.yaml:10"),
                        new Waiver(
                                Rule.SPEC_SYNTAX,
                                "specs/old/**/*.md",
                                "Written before the plugin.",
                                null,
                                ".atdd/waivers.yaml:11"));
    }

    @Test
    void readsAListWithNoVersion() {
        TestRepository repo = TestRepository.in(folder);
        repo.write(".atdd/waivers.yaml", BARE_LIST).commit("Agree");

        assertThat(waiversOf(repo, RATE))
                .containsExactly(new Waiver(
                        Rule.EXPECTATION_CHANGED, "TaxTest", "The rate rose.", "Finance", ".atdd/waivers.yaml:1"));
    }

    @Test
    void readsATrailer() {
        TestRepository repo = TestRepository.in(folder);
        String commit = repo.commit("Agree\n\n" + TRAILER);

        assertThat(waiversOf(repo, RATE))
                .containsExactly(
                        new Waiver(Rule.EXPECTATION_CHANGED, "TaxTest#standardRate", "The rate rose.", null, commit));
    }

    private static List<Waiver> waiversOf(TestRepository repo, Finding... findings) {
        return Waivers.of(repo.history(), WaiverMode.ANY, "").excuse(List.of(findings)).stream()
                .map(Finding::waiver)
                .toList();
    }
}
