package dev.redgreen.atdd.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncommittedTest {
    @TempDir
    Path folder;

    TestRepository repo;

    @BeforeEach
    void createRepository() {
        repo = TestRepository.in(folder);
        repo.write(".gitignore", "*.log")
                .write("kept", "1\n")
                .write("gone", "2")
                .commit("root");
        repo.write("edited", "3").commit("second");
    }

    @Test
    void theWorkTreeIsOneMoreCommitOnTopOfTheRange() {
        repo.write("edited", "4")
                .delete("gone")
                .write("a dir/new", "5")
                .write("ignored.log", "6")
                .write("kept", "1\r\n");

        History history = with(Uncommitted.Scope.WORK_TREE, false, "");
        Revision pending = last(history);

        assertThat(history.commits()).extracting(Commit::subject).containsExactly("second", "uncommitted change");
        assertThat(pending.changes()).extracting(FileChange::path).containsExactly("a dir/new", "edited", "gone");
        assertThat(history.snapshot(history.range().head()).file("edited").flatMap(pending.after()::text))
                .contains("4");
        assertThat(pending.after().file("gone")).isEmpty();
    }

    @Test
    void onlyWhatIsStagedCountsWhenAskedAndASplitIndexIsNoObstacle() {
        repo.git("update-index", "--split-index");
        repo.write("edited", "staged").git("add", "edited");
        repo.write("edited", "later").write("other", "1");

        Revision pending = last(with(
                Uncommitted.Scope.INDEX,
                false,
                "red: x\n\n# Please enter\n# ------------------------ >8 ------------------------\nTask: diff"));

        assertThat(pending.changes())
                .singleElement()
                .extracting(change -> pending.after().text(change.after()))
                .isEqualTo(Optional.of("staged"));
        assertThat(pending.commit().message()).isEqualTo("red: x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            core.commentChar | ;          | vi | ;why/red: x/#1 is done  | red: x/#1 is done
            core.commentChar | auto       | vi | #1 red: x//; On main/;  | #1 red: x
            commit.cleanup   | default    | vi | #why/red: x             | red: x
            commit.cleanup   | default    | :  | #1 red: x               | #1 red: x
            commit.cleanup   | strip      | :  | #why/red: x             | red: x
            commit.cleanup   | whitespace | vi | # Red/x                 | # Red/x
            """)
    void commentsLeaveTheMessageAsGitsSettingsSay(
            String key, String value, String editor, String typed, String stored) {
        repo.git("config", key, value);

        History history = repo.open()
                .findHistory(
                        RangeQuery.in(Map.of("GIT_EDITOR", editor)),
                        new Uncommitted(Uncommitted.Scope.INDEX, false, typed.replace('/', '\n')));

        assertThat(last(history).commit().message()).isEqualTo(stored.replace('/', '\n'));
    }

    @Test
    void aHookKnowsAnAmendmentByItsDate() {
        String date = "@" + repo.git("log", "-1", "--format=%ad", "--date=raw");

        assertThat(repo.open().isAmending(Map.of("GIT_AUTHOR_DATE", date))).isTrue();
        assertThat(repo.open().isAmending(Map.of("GIT_AUTHOR_DATE", "@1 +0000")))
                .isFalse();
        assertThat(repo.open().isAmending(Map.of("GIT_AUTHOR_DATE", date, "GIT_COMMITTER_DATE", date)))
                .isFalse();
    }

    @Test
    void anAmendmentTakesTheLastCommitsPlace() {
        History history = with(Uncommitted.Scope.INDEX, true, "reworded");

        assertThat(history.commits()).extracting(Commit::subject).containsExactly("reworded");
        assertThat(last(history).changes()).extracting(FileChange::path).containsExactly("edited");
    }

    @Test
    void aCleanWorkTreeAddsNoCommitAndNothingIsWrittenToGit() throws IOException {
        repo.write("edited", "3");
        byte[] index = Files.readAllBytes(folder.resolve(".git/index"));

        assertThat(with(Uncommitted.Scope.WORK_TREE, false, "").commits())
                .extracting(Commit::subject)
                .containsExactly("second");
        assertThat(folder.resolve(".git/index")).hasBinaryContent(index);
    }

    @Test
    void whatAMergeBringsInIsNoChangeOfOnesOwn() {
        repo.git("checkout", "-b", "other", "HEAD~1");
        repo.write("theirs", "1").commit("theirs");
        repo.git("checkout", "main");
        repo.git("merge", "--no-commit", "other");

        assertThat(with(Uncommitted.Scope.INDEX, false, "Merge").commits())
                .isNotEmpty()
                .noneMatch(Uncommitted::is);
        assertThat(repo.open().isMerging()).isTrue();
    }

    private History with(Uncommitted.Scope scope, boolean amends, String message) {
        return repo.open()
                .findHistory(
                        RangeQuery.in(Map.of()).between("HEAD~1", "HEAD"), new Uncommitted(scope, amends, message));
    }

    private static Revision last(History history) {
        return history.revision(history.commits().get(history.commits().size() - 1));
    }
}
