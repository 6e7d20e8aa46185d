package dev.redgreen.atdd.source.tests.evidence;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.SelectableTests;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.model.TestProblem.Compared;
import dev.redgreen.atdd.source.tests.model.TestProblem.Part;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A second look at one commit. Each thing is read when it is first asked for. For one thread. */
public final class CommitEvidence {
    private static final Set<String> DECISIONS = Words.of("if ? case for while catch filter");
    private static final Pattern VALUE = Pattern.compile("^(?![01]$|\"\"$)[\"'\\d]");

    private final TestEdit edit;
    private final Map<List<String>, FileEdit> sources = new HashMap<>();
    private final Map<Compared, TestVersions> versions = new HashMap<>();
    private final Map<String, List<Member>> runningByPath = new HashMap<>();
    private final Map<Member, List<Check>> checks = new HashMap<>();
    private @Nullable TrimmedCode trimmed;
    private @Nullable ProductionWording wording;

    public CommitEvidence(TestEdit edit) {
        this.edit = edit;
    }

    public TestEdit edit() {
        return edit;
    }

    public TrimmedCode trimmed() {
        if (trimmed == null) {
            trimmed = new TrimmedCode(edit);
        }
        return trimmed;
    }

    /** Whether the commit's production code is all Java, and gains no decision, and no value but 0, 1 or "". */
    public boolean addsNoDecisionOrValue() {
        List<FileChange> changes = edit.changes(Role.PRODUCTION);
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        changes.forEach(change -> before.addAll(TrimmedCode.code(edit.oldCode(change))));
        changes.forEach(change -> after.addAll(TrimmedCode.code(edit.newCode(change))));
        return changes.stream().allMatch(change -> change.path().endsWith(".java"))
                && after.stream().filter(DECISIONS::contains).count()
                        <= before.stream().filter(DECISIONS::contains).count()
                && after.stream().filter(VALUE.asPredicate()).allMatch(Set.copyOf(before)::contains);
    }

    public ProductionWording wording() {
        if (wording == null) {
            wording = new ProductionWording(edit);
        }
        return wording;
    }

    /** Nothing where the part is not about a Java test or helper. */
    public Optional<TestVersions> versions(Part part) {
        return Optional.ofNullable(part.compared())
                .map(compared -> versions.computeIfAbsent(
                        compared, unread -> TestVersions.read(compared, edit, source(compared))));
    }

    /** The tests of a file that run after the commit. */
    public List<Member> runningTests(String path) {
        return runningByPath.computeIfAbsent(
                path,
                unread -> TestMethods.in(file(edit.after(), path)).stream()
                        .filter(test -> DeclaredTest.runs(test)
                                && edit.after()
                                        .build()
                                        .exclusion(new SelectableTests(
                                                        edit.after().tests().codebase())
                                                .of(test))
                                        .isEmpty())
                        .toList());
    }

    /** The checks of such a test that can fail. */
    public List<Check> checksOf(Member test) {
        return checks.computeIfAbsent(test, unread -> {
            Requirements read = edit.after().tests().test(test);
            return read.checks().stream()
                    .filter(check -> !read.cannotFail(check.claim()))
                    .toList();
        });
    }

    private FileEdit source(Compared compared) {
        return sources.computeIfAbsent(
                List.of(compared.oldPath(), compared.newPath()),
                unread ->
                        new FileEdit(file(edit.before(), compared.oldPath()), file(edit.after(), compared.newPath())));
    }

    private static JavaFile file(TestEdit.Side side, String path) {
        return side.files().read(side.snapshot(), path).orElseGet(() -> JavaFile.scan(path, ""));
    }
}
