package dev.redgreen.atdd.audit.waiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Waiver;
import dev.redgreen.atdd.finding.Weight;
import dev.redgreen.atdd.history.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaiversTest {
    static final String PATH = "src/test/java/shop/CartTest.java";
    static final String ENTRY = """
            - rule: test-deleted
              target: CartTest#adds
              reason: The feature is gone.
              approvedBy: Ann
            """;

    @TempDir
    Path folder;

    TestRepository repo;
    WaiverMode mode = WaiverMode.ANY;
    String base;

    @BeforeEach
    void createRepository() {
        repo = TestRepository.in(folder);
        base = repo.commit("root");
    }

    @Test
    void aTrailerWithNoTargetCoversItsOwnCommitAlone() {
        Finding earlier = findingIn(repo.commit("one"));
        Finding own =
                findingIn(repo.commit("two\n\nAtdd-Waive: test-deleted -- gone -- for good\n\nCo-Authored-By: A"));

        assertThat(judge(earlier, own)).containsExactly("test-deleted", "test-deleted waived: gone -- for good");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "%.7s",
                "shop.CartTest#adds",
                "[CartTest#adds]",
                "CartTest",
                PATH,
                "src/test",
                "**/Cart*.java"
            })
    void aLaterTrailerNamesACommitATestOrAPath(String target) {
        String commit = repo.commit("one");
        repo.commit("two\r\n\r\natdd-waive : test-deleted " + target.formatted(commit)
                + " -- the feature\r\n\tis gone \r\n");

        assertThat(judge(findingIn(commit))).containsExactly("test-deleted waived: the feature is gone");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test-deleted CartTest#add",
                "test-deleted artTest#adds",
                "test-deleted src/tes",
                "test-disabled CartTest"
            })
    void aWaiverThatMatchesNothingIsReported(String aim) {
        Finding finding = findingIn(repo.commit("one"));
        repo.commit("two\n\nAtdd-Waive: " + aim + " -- gone");

        assertThat(judge(finding)).containsExactly("test-deleted", "waiver-unused");
    }

    @Test
    void aTrailerDoesNotCoverWhatComesAfterIt() {
        repo.commit("one\n\nAtdd-Waive: test-deleted CartTest -- in advance");

        assertThat(judge(findingIn(repo.commit("two")))).containsExactly("test-deleted", "waiver-unused");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test-deleted",
                "test-deleted -- ",
                "-- why",
                "* -- why",
                "test-delete -- why",
                "test-deleted ** -- why"
            })
    void aWaiverNeedsOneRuleAndAReason(String trailer) {
        assertThat(judge(findingIn(repo.commit("one\n\nAtdd-Waive: " + trailer))))
                .containsExactly("test-deleted", "waiver-invalid");
    }

    @Test
    void aBadTrailerIsOnlyANoteOnceAGoodWaiverHasTakenItsPlace() {
        mode = WaiverMode.FILE;
        Finding finding = findingIn(repo.commit("one\n\nAtdd-Waive: test-deleted -- gone"));
        assertThat(judge(finding)).containsExactly("test-deleted", "waiver-invalid");

        repo.write(Waivers.FILE, ENTRY).commit("waive");
        assertThat(judge(finding)).containsExactly("test-deleted waived: The feature is gone.", "waiver-invalid moot");
    }

    @Test
    void onlyTheFileExcusesAGreenThatBentItsOwnRedOrAWeakenedPolicy() {
        String commit = repo.commit("one\n\nAtdd-Waive: test-deleted -- gone\nAtdd-Waive: policy-weakened -- slow");
        Finding frozen = findingIn(commit).weighing(Weight.FROZEN);
        Finding policy = Finding.of(Rule.POLICY_WEAKENED, "").in(frozen.commit());
        assertThat(judge(frozen, policy))
                .containsExactly("test-deleted", "policy-weakened", "waiver-invalid", "waiver-invalid");

        repo.write(Waivers.FILE, ENTRY + "- {rule: policy-weakened, target: " + commit + ", reason: slow}")
                .commit("waive");
        assertThat(judge(frozen, policy))
                .startsWith("test-deleted waived: The feature is gone.", "policy-weakened waived: slow");
    }

    @Test
    void modeNoneHonoursNothing() {
        mode = WaiverMode.NONE;

        assertThat(judge(findingIn(repo.write(Waivers.FILE, ENTRY).commit("one"))))
                .containsExactly("test-deleted", "waiver-invalid");
    }

    @Test
    void anEntryKeepsItsApproverAndItsLine() {
        Finding finding = findingIn(repo.write("shop/" + Waivers.FILE, "version: 1\nwaivers:\n" + ENTRY)
                .commit("one"));

        assertThat(Waivers.of(repo.history(base), mode, "shop")
                        .excuse(List.of(finding))
                        .get(0)
                        .waiver())
                .isEqualTo(new Waiver(
                        Rule.TEST_DELETED,
                        "CartTest#adds",
                        "The feature is gone.",
                        "Ann",
                        "shop/.atdd/waivers.yaml:3"));
    }

    @Test
    void anEntryIsUnusedOnlyInTheRangeThatAddsIt() {
        String added = repo.write(Waivers.FILE, ENTRY).commit("waive");
        assertThat(judge()).containsExactly("waiver-unused");

        base = added;
        repo.write(Waivers.FILE, "# Why we have these.\n" + ENTRY).commit("comment");
        assertThat(judge()).isEmpty();
    }

    @Test
    void aWaiverForARuleThatThisGoalDoesNotJudgeIsNotUnused() {
        repo.commit("one\n\nAtdd-Waive: red-did-not-fail -- it pins old behaviour");

        assertThat(judge()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "- rule: [",
                "rule: test-deleted",
                "- text",
                "- {rule: test-deleted, reason: all}",
                "version: 2\nwaivers: []"
            })
    void aWaiverFileThatCannotBeUsedSaysWhere(String text) {
        repo.write(Waivers.FILE, text).commit("waive");

        assertThat(Waivers.of(repo.history(base), mode, "").review(List.of(), rule -> true))
                .extracting(Finding::rule, Finding::path, Finding::line)
                .containsExactly(tuple(Rule.WAIVER_INVALID, Waivers.FILE, 1));
    }

    @Test
    void goalsThatReadNoHistoryTakeTheFileFromDisk() throws IOException {
        repo.write(Waivers.FILE, "- {rule: spec-vague, target: shop/specs/cart.feature, reason: agreed}");
        Finding finding = Finding.of(Rule.SPEC_VAGUE, "").at("specs/cart.feature", 3);
        repo.write("shop/specs/cart.feature", "");

        assertThat(Waivers.onDisk(folder.resolve("shop"), mode).excuse(List.of(finding)))
                .singleElement()
                .matches(Finding::waived);
    }

    @Test
    void aClassCoversTheTestsOfItsNestedClasses() {
        String commit = repo.commit("one\n\nAtdd-Waive: test-deleted CartTest -- gone");

        assertThat(judge(
                        findingIn(commit).about("shop.CartTest$Empty#adds"),
                        findingIn(commit).about("shop.CartTest$Empty$Twice#adds"),
                        findingIn(commit).about("shop.CartTests$Empty#adds")))
                .containsExactly("test-deleted waived: gone", "test-deleted waived: gone", "test-deleted");
    }

    @Test
    void anEntryThatLacksItsDashIsNotDroppedInSilence() {
        repo.write(Waivers.FILE, ENTRY + ENTRY.replace("- ", "  ")).commit("waive");

        assertThat(Waivers.of(repo.history(base), mode, "").review(List.of(), rule -> false))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.line()).isEqualTo(5);
                    assertThat(finding.message()).contains("\"rule\" is given twice");
                });
    }

    @Test
    void aPrintedWaiverFollowsItsChangeThroughARebaseButCoversNoOther() {
        base = repo.write("cart", "a\nb\nc\nd\ne\n").commit("start");
        repo.git("checkout", "-b", "work");
        Finding found = findingIn(repo.edit("cart", "e", "E").commit("change"));
        String advice =
                Waivers.of(repo.history(base), mode, "").howToWaive(found).orElseThrow();
        String trailer = advice.substring(advice.indexOf("Atdd-Waive")).replace("<why>", "agreed");
        repo.commit("waive\n\n" + trailer);
        repo.git("checkout", "main");
        base = repo.edit("cart", "a", "A").commit("meanwhile");
        repo.git("rebase", "main", "work");

        assertThat(judge(findingIn(repo.git("rev-parse", "HEAD~1")))).containsExactly("test-deleted waived: agreed");

        repo.git("reset", "--hard", "main");
        Finding other = findingIn(repo.edit("cart", "e", "E and more").commit("change"));
        repo.commit("waive\n\n" + trailer);

        assertThat(judge(other)).containsExactly("test-deleted", "waiver-unused");
    }

    @Test
    void aCommitWithAFileThatCannotBeReadIsNamedByItsIdAlone() throws IOException {
        String commit = repo.write("data.json", "[]").commit("add data");
        String blob = repo.git("rev-parse", "HEAD:data.json");
        Files.delete(folder.resolve(".git/objects/" + blob.substring(0, 2) + "/" + blob.substring(2)));

        assertThat(Waivers.of(repo.history(base), mode, "")
                        .howToWaive(findingIn(commit))
                        .orElseThrow())
                .contains("test-deleted " + commit.substring(0, 7) + " --");
    }

    @Test
    void aWaiverFileThatIsNoTextSaysSo() {
        repo.write(Waivers.FILE, "\0\0\0\1binary").commit("waive");

        assertThat(Waivers.of(repo.history(base), mode, "").review(List.of(), rule -> true))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("It is binary or too large");
    }

    private static Finding findingIn(String commit) {
        return Finding.of(Rule.TEST_DELETED, "")
                .in(new CommitRef(commit, ""))
                .at(PATH, 4)
                .about("shop.CartTest#adds");
    }

    private List<String> judge(Finding... findings) {
        Waivers waivers = Waivers.of(repo.history(base), mode, "");
        List<Finding> excused = waivers.excuse(List.of(findings));
        return Stream.concat(
                        excused.stream(), waivers.review(excused, rule -> rule.group() != Rule.Group.REPLAY).stream())
                .map(finding -> finding.rule().id()
                        + (finding.waived() ? " waived: " + finding.waiver().reason() : "")
                        + (finding.weight() == Weight.MOOT ? " moot" : ""))
                .toList();
    }
}
