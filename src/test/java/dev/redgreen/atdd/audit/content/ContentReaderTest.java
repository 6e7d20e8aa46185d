package dev.redgreen.atdd.audit.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redgreen.atdd.audit.Shop;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.production.Edit;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fault of the audit's own, here set off by files that cannot be read, must not end the whole run. */
class ContentReaderTest {
    private final ContentReader reader = new ContentReader(Layout.conventional(List.of()), false, List.of());
    private Revision revision;

    @BeforeEach
    void commitATestAndItsCode(@TempDir Path directory) {
        Shop shop = new Shop(directory);
        revision = shop.git.revision(shop.cartTest("discounts").cartLogic().commit("Discount"));
    }

    @Test
    void anUnexpectedFailureLeavesTheCommitUnreadAndSaysSo() {
        CommitContent content = reader.read(failingWith(new IllegalStateException("odd")));

        assertThat(content.production().logic()).extracting(Edit::kind).containsExactly(Edit.Kind.UNREADABLE);
        assertThat(content.tests().problems()).singleElement().satisfies(problem -> {
            assertThat(problem.kind()).isEqualTo(ProblemKind.UNREADABLE);
            assertThat(problem.site().path()).isEqualTo(Shop.CART_TEST);
            assertThat(problem.what()).contains("IllegalStateException");
        });
    }

    @Test
    void aRepositoryThatCannotBeReadStillEndsTheRun() {
        CannotRunException missing = new CannotRunException("An object is missing.");

        assertThatThrownBy(() -> reader.read(failingWith(missing))).isSameAs(missing);
    }

    private Revision failingWith(RuntimeException failure) {
        return new Revision(
                revision.commit(), revision.before(), new Failing(revision.after(), failure), revision.changes());
    }

    private record Failing(Snapshot real, RuntimeException failure) implements Snapshot {
        @Override
        public Optional<FileVersion> file(String path) {
            return real.file(path);
        }

        @Override
        public List<FileVersion> files() {
            return real.files();
        }

        @Override
        public List<FileVersion> filesNamed(String name) {
            return real.filesNamed(name);
        }

        @Override
        public Optional<byte[]> bytes(FileVersion file) {
            throw failure;
        }

        @Override
        public Optional<String> text(FileVersion file) {
            throw failure;
        }
    }
}
