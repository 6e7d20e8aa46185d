package dev.redgreen.atdd.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalRangeTest {
    static final String ADOPTED = "<project><artifactId>atdd-maven-plugin</artifactId></project>";

    @TempDir
    Path folder;

    TestRepository repo;

    @BeforeEach
    void createRepository() {
        repo = TestRepository.in(folder.resolve("repo"));
    }

    @Test
    void anExplicitBaseWinsAndRootMeansAllHistory() {
        branch();

        assertThat(subjects(find(repo, "HEAD~1", "HEAD"))).containsExactly("green");
        assertThat(subjects(find(repo, "ROOT", "HEAD~1"))).containsExactly("root", "red");
        assertThat(find(repo, "ROOT", "HEAD").range().base()).isNull();
    }

    @Test
    void aCloneIsHeldAgainstTheRemotesDefaultBranchWhateverItsName() {
        branch();
        repo.git("branch", "-m", "main", "trunk");
        repo.git("checkout", "trunk");
        repo.git("clone", "--branch=feature", ".", "../clone");

        History history = find(TestRepository.at(folder.resolve("clone")));

        assertThat(subjects(history)).containsExactly("red", "green");
        assertThat(history.range().description()).contains("origin/trunk");
        assertThat(history.commits()).hasSize(2).noneMatch(history::isIntegrated);
        assertThat(history.lookBack(1)).singleElement().matches(history::isIntegrated);
    }

    @Test
    void withNoRemoteABranchOrADetachedHeadIsHeldAgainstLocalMain() {
        branch();
        assertThat(find(repo).range().source()).isEqualTo("local-main");

        repo.git("checkout", "--detach");
        assertThat(subjects(find(repo))).containsExactly("red", "green");
    }

    @Test
    void mainAloneIsJudgedFromTheCommitThatFirstAddedThePlugin() {
        repo.write("pom.xml", "<project/>").commit("root");
        repo.write("pom.xml", ADOPTED).commit("adopt");
        repo.write("pom.xml", "<project/>").commit("drop");
        repo.write("pom.xml", ADOPTED).commit("adopt again");

        assertThat(subjects(find(repo))).containsExactly("drop", "adopt again");
        assertThat(find(repo).range().source()).isEqualTo("adoption");
    }

    @Test
    void aTeamThatAdoptsThePluginOnDevelopIsNotJudgedOnWhatDevelopHadBefore() {
        repo.write("pom.xml", "<project/>").commit("root");
        repo.git("checkout", "-b", "develop");
        repo.commit("from before the plugin");
        TestRepository clone = new Checkouts(repo, folder).plain("develop").repository();
        assertThat(subjects(find(clone))).isEqualTo(List.of());

        clone.write("pom.xml", ADOPTED).commit("adopt");

        assertThat(subjects(find(clone))).containsExactly("adopt");
    }

    @Test
    void aPluginThatIsNotCommittedYetHasNothingToJudge() {
        repo.write("pom.xml", "<project/>").commit("root");
        repo.write("pom.xml", ADOPTED);

        assertThat(find(repo).commits()).isEmpty();
    }

    @Test
    void aLinkedWorktreeHasItsOwnHead() throws IOException {
        branch();
        repo.git("checkout", "main");
        repo.git("worktree", "add", "../linked", "feature");
        TestRepository linked = TestRepository.at(folder.resolve("linked/sub/folder"));

        assertThat(subjects(find(linked))).containsExactly("red", "green");
        assertThat(linked.open().workTree()).contains(folder.resolve("linked").toRealPath());
    }

    @Test
    void aSubmoduleIsARepositoryOfItsOwnAndNoFileOfItsParent() {
        branch();
        repo.git("checkout", "main");
        TestRepository parent = TestRepository.in(folder.resolve("parent"));
        parent.git("submodule", "add", "--branch", "feature", repo.directory().toString(), "lib");
        parent.commit("add lib");

        assertThat(subjects(find(TestRepository.at(folder.resolve("parent/lib")))))
                .containsExactly("red", "green");
        assertThat(parent.revision("HEAD").changes())
                .extracting(FileChange::path)
                .containsExactly(".gitmodules");
    }

    @Test
    void aBareRepositoryCanBeJudged() {
        branch();
        repo.git("clone", "--bare", "--shared", ".", "../bare.git");
        TestRepository bare = TestRepository.at(folder.resolve("bare.git"));

        assertThat(subjects(find(bare, null, "feature"))).containsExactly("red", "green");
        assertThat(bare.open().workTree()).isEmpty();
    }

    @Test
    void aShallowCloneIsFineWhileTheRangeStaysClearOfItsEnd() {
        branch();
        TestRepository clone =
                new Checkouts(repo, folder).plain("feature", "--depth=2").repository();

        History history = find(clone, "HEAD~1", "HEAD");

        assertThat(subjects(history)).containsExactly("green");
        assertThat(history.lookBack(9)).isEmpty();
        assertThatThrownBy(() -> find(clone, "ROOT", "HEAD")).hasMessageContaining("git fetch --unshallow");
    }

    @Test
    void aPartialCloneIsExplainedWhenAFileIsMissing() {
        branch();
        repo.git("config", "uploadpack.allowFilter", "true");
        TestRepository clone = new Checkouts(repo, folder)
                .plain("feature", "--filter=blob:none")
                .repository();
        Snapshot old = clone.revision("HEAD").before();

        assertThatThrownBy(() -> old.text(old.files().get(0))).hasMessageContainingAll("partial clone", "--refetch");
    }

    @Test
    void eachWayToBeWrongHasItsOwnMessage() {
        assertThatThrownBy(() -> GitRepository.open(folder)).hasMessageContaining("is not in a git repository");
        assertThatThrownBy(() -> GitRepository.open(folder.resolve("x"))).hasMessageContaining("is not a directory");
        assertThatThrownBy(() -> find(repo)).hasMessageContaining("has no commits");
        repo.commit("root");
        assertThatThrownBy(() -> find(repo)).hasMessageContainingAll("No range", "-Datdd.base=ROOT");
        assertThatThrownBy(() -> find(repo, "no such^{", "HEAD")).hasMessageContaining("atdd.base is \"no such^{\"");
        assertThatThrownBy(() -> find(repo, "HEAD~5", "HEAD")).hasMessageContaining("atdd.base is \"HEAD~5\"");
        assertThatThrownBy(() -> find(repo, "ROOT", "nope")).hasMessageContaining("atdd.head is \"nope\"");
        repo.git("checkout", "--orphan", "pages");
        repo.commit("unrelated");
        assertThatThrownBy(() -> find(repo, "main", "HEAD")).hasMessageContaining("share no history");
    }

    @Test
    void aSha256RepositoryIsRefusedByName() {
        TestRepository other = TestRepository.at(folder.resolve("sha256"));
        other.git("init", "--object-format=sha256");
        other.commit("root");

        assertThatThrownBy(other::open).hasMessageContaining("sha256");
    }

    @Test
    void aLinkedWorktreeOfAReftableRepositoryIsRefused() {
        branch();
        repo.git("worktree", "add", "../linked", "main");
        repo.git("config", "core.repositoryFormatVersion", "1");
        repo.git("config", "extensions.refStorage", "reftable");

        assertThatThrownBy(TestRepository.at(folder.resolve("linked"))::open).hasMessageContaining("reftable");
    }

    @Test
    void replaceRefsAreIgnoredWithAWarning() {
        branch();
        repo.git("replace", "--graft", "HEAD", "main");

        assertThat(subjects(find(repo))).containsExactly("red", "green");
        assertThat(repo.open().warnings()).singleElement().asString().contains("replace refs");
    }

    private void branch() {
        repo.commit("root");
        repo.git("checkout", "-b", "feature");
        repo.write("file", "1").commit("red");
        repo.write("file", "2").commit("green");
    }

    private static History find(TestRepository repository) {
        return find(repository, null, "HEAD");
    }

    private static History find(TestRepository repository, String base, String head) {
        return repository.open().findHistory(RangeQuery.in(Map.of()).between(base, head));
    }

    private static List<String> subjects(History history) {
        return history.commits().stream().map(Commit::subject).toList();
    }
}
