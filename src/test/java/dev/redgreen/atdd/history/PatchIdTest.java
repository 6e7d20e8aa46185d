package dev.redgreen.atdd.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatchIdTest {
    @TempDir
    Path folder;

    @Test
    void staysTheSameWhereverTheAddedLinesAlsoOccur() {
        TestRepository repo = TestRepository.in(folder);
        repo.write("cart", "start\nend\n").commit("one base");
        String here = PatchId.of(
                repo.revision(repo.edit("cart", "start\n", "start\n}\nnew\n").commit("add")));
        repo.write("cart", "start\nend\n}\n").commit("another base");
        String there = PatchId.of(
                repo.revision(repo.edit("cart", "start\n", "start\n}\nnew\n").commit("add")));
        String other = PatchId.of(
                repo.revision(repo.edit("cart", "start\n", "start\n}\nnewer\n").commit("add")));

        assertThat(there).isEqualTo(here).isNotEqualTo(other);
    }
}
