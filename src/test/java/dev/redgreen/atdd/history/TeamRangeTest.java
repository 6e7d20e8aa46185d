package dev.redgreen.atdd.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The branches, forks and releases of an ordinary team. */
class TeamRangeTest {
    @TempDir
    Path folder;

    TestRepository remote;
    Checkouts checkouts;

    @BeforeEach
    void createRemote() {
        remote = TestRepository.in(folder.resolve("remote"));
        remote.write("pom.xml", LocalRangeTest.ADOPTED)
                .write("cart", "a\nb\nc\nd\ne\n")
                .commit("root");
        checkouts = new Checkouts(remote, folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"develop", "release/1.x"})
    void aBranchIsHeldAgainstTheIntegrationBranchThatItGrewFrom(String branch) {
        remote.git("checkout", "-b", branch);
        remote.commit("someone else's");
        TestRepository clone = checkouts.plain(branch).repository();
        for (TestRepository repository : List.of(clone, remote)) {
            repository.git("checkout", "-b", "work");
            repository.commit("mine");

            assertThat(subjects(find(repository, null))).containsExactly("mine");
        }
    }

    @Test
    void aNewBranchCannotHideFromCiBehindTheNameOfARelease() {
        remote.git("checkout", "-b", "release/mine");
        remote.commit("unseen");

        assertThat(subjects(checkouts
                        .gitHubPush("release/mine", "0".repeat(40), Checkouts.FULL)
                        .history()))
                .containsExactly("unseen");
    }

    @Test
    void aForkWhoseOriginIsBehindIsHeldAgainstUpstream() {
        TestRepository fork = checkouts.plain("main").repository();
        remote.commit("someone else's");
        fork.git("remote", "add", "upstream", remote.directory().toString());
        fork.git("fetch", "upstream");
        fork.git("checkout", "-b", "work", "upstream/main");
        fork.commit("mine");

        assertThat(subjects(find(fork, null))).containsExactly("mine");
        assertThat(subjects(fork.open().findHistory(RangeQuery.in(Map.of("CHANGE_TARGET", "main")))))
                .containsExactly("mine");
    }

    @Test
    void aBackportCountsAsMergedOnlyWhileItIsTheSameChange() {
        remote.git("branch", "release/1.x");
        remote.edit("cart", "a", "A").commit("Only on main");
        remote.edit("cart", "e", "E").commit("Discounts (#12)");
        TestRepository clone = checkouts.plain("release/1.x").repository();
        clone.git("cherry-pick", "-x", "origin/main");
        History copied = find(clone, null);
        assertThat(copied.commits()).singleElement().matches(copied::isIntegrated);

        clone.edit("cart", "c", "C").git("commit", "--all", "--amend", "--no-edit");

        History altered = find(clone, null);
        assertThat(altered.commits()).singleElement().matches(commit -> !altered.isIntegrated(commit));
    }

    @Test
    void theReleasePluginsCheckoutOfATagHasNothingLeftToJudge() {
        remote.commit("prepare release");
        remote.git("tag", "--annotate", "--message=1.0", "shop-1.0");
        for (String directory : List.of("target/checkout", "elsewhere")) {
            remote.git("clone", "--depth=1", "--branch=shop-1.0", "file://" + remote.directory(), directory);
        }

        History release = find(TestRepository.at(remote.directory().resolve("target/checkout")), null);

        assertThat(release.commits()).isEmpty();
        assertThat(release.range().description()).contains("release:perform", "shop-1.0");
        assertThatThrownBy(() -> find(TestRepository.at(remote.directory().resolve("elsewhere")), null))
                .hasMessageContaining("shallow");
    }

    @Test
    void aBranchThatSharesNoHistoryIsJudgedWhole() {
        TestRepository clone = checkouts.plain("main").repository();
        clone.git("checkout", "--orphan", "pages");
        clone.commit("publish");
        clone.commit("publish again");

        assertThat(subjects(find(clone, null))).containsExactly("publish", "publish again");
    }

    @Test
    void aTagDoesNotStandInForTheBranchOfItsName() {
        TestRepository clone = checkouts.plain("main").repository();
        clone.git("checkout", "-b", "work");
        clone.commit("mine");
        clone.git("tag", "main");
        clone.git("tag", "origin/main");

        for (String base : List.of("main", "origin/main", "main~0")) {
            assertThat(subjects(find(clone, base))).containsExactly("mine");
        }
        assertThat(find(clone, "main").range().description()).contains("not the tag");
        assertThat(find(clone, "refs/tags/main").commits()).isEmpty();
    }

    @Test
    void objectsBorrowedFromAMirrorThatIsGoneAreNamed() throws IOException {
        remote.git("clone", "--shared", ".", "../job");
        TestRepository job = TestRepository.at(folder.resolve("job"));
        Files.move(remote.directory(), folder.resolve("moved"));

        assertThatThrownBy(() -> find(job, null)).hasMessageContainingAll("--reference", "remote", "--dissociate");
    }

    private static History find(TestRepository repository, String base) {
        return repository.open().findHistory(RangeQuery.in(Map.of()).between(base, "HEAD"));
    }

    private static List<String> subjects(History history) {
        return history.commits().stream().map(Commit::subject).toList();
    }
}
