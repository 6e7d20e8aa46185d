package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.Tokens;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.evidence.SetUpChanges;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.match.TestPair;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Part;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What a framework sets up for a test with no statement to show it: by annotation, or by finding a class among the tests. */
record FrameworkSetUp(TestEdit edit, TestChangesBuilder found) {

    private static final Set<String> SCANNED = Words.of(
            "Component Service Repository Controller RestController ControllerAdvice RestControllerAdvice Configuration ApplicationScoped");

    private static final Set<String> MOCK_BEANS = Words.of("MockBean MockitoBean InjectMock");

    void compare(TestPair pair, Member old, Member now) {
        List<String> before = TestMethods.annotated(old, SetUpChanges.CONFIGURING);
        List<String> after = TestMethods.annotated(now, SetUpChanges.CONFIGURING);
        if (before.equals(after)
                || before.stream().map(this::renamed).sorted().toList().equals(after)) {
            return;
        }
        Site site = TestMethods.annotated(Objects.requireNonNull(old.owner()), SetUpChanges.CONFIGURING)
                        .equals(TestMethods.annotated(Objects.requireNonNull(now.owner()), SetUpChanges.CONFIGURING))
                ? ChangedLines.between(now.file().path(), now.line(), old.heading(), now.heading())
                : ChangedLines.between(old.owner(), now.owner());
        found.gain(Guarantee.of("configured", after));
        Part part = new Part(
                List.of(DeclaredTest.id(now)),
                site,
                "The annotations that configure the test changed.",
                List.of(Guarantee.of("configured", before)),
                pair.location(false));
        found.add(ProblemKind.SET_UP_CHANGED, false, part, site);
    }

    /** Only a green is held to this, so a commit with no production change is not read for it. */
    void findComponents(List<FileEdit> sources) {
        sources.stream()
                .flatMap(source -> source.removed().stream())
                .filter(FrameworkSetUp::isMockBean)
                .forEach(field -> found.gain(unmocked(field)));
        if (!edit.changes(Role.PRODUCTION).isEmpty()) {
            LoadedResources loaded = new LoadedResources(edit);
            sources.stream().filter(FrameworkSetUp::isNewComponent).forEach(source -> report(source.now(), loaded));
            sources.forEach(this::findMocks);
        }
    }

    private static boolean isNewComponent(FileEdit source) {
        return source.old().members().isEmpty()
                && source.now().types().stream()
                        .anyMatch(type -> type.owner() == null && !Collections.disjoint(SCANNED, type.annotations()));
    }

    /** A test of the whole application loses a production class when a mock takes its place. A slice never had it. */
    private void findMocks(FileEdit source) {

        List<TestId> tests = source.successors().values().stream()
                .filter(source::isTest)
                .map(DeclaredTest::id)
                .toList();
        Set<Guarantee> mockedBefore = source.old().members().stream()
                .filter(FrameworkSetUp::isMockBean)
                .map(FrameworkSetUp::unmocked)
                .collect(Collectors.toSet());
        for (Member field : source.now().members()) {
            if (isMockBean(field)
                    && !tests.isEmpty()
                    && !mockedBefore.contains(unmocked(field))
                    && startsTheApplication(field)
                    && wasInThePath(typeOf(field))) {
                found.add(
                        ProblemKind.SET_UP_CHANGED,
                        tests,
                        ChangedLines.between(null, field),
                        "A mock takes the place of " + typeOf(field) + " in the application that the test starts.",
                        unmocked(field));
            }
        }
    }

    private static boolean isMockBean(Member member) {
        return member.kind() == Member.Kind.FIELD && !Collections.disjoint(MOCK_BEANS, member.annotations());
    }

    private static Guarantee unmocked(Member field) {
        return Guarantee.of("unmocked in " + field.typeName(), typeOf(field));
    }

    private static String typeOf(Member field) {
        return field.tokens().stream()
                .map(Token::text)
                .takeWhile(word -> !word.equals(field.name()) && !word.equals("<"))
                .reduce("", (earlier, last) -> last);
    }

    private boolean startsTheApplication(Member field) {
        return edit.after().tests().codebase().lineage(Objects.requireNonNull(field.owner())).stream()
                .anyMatch(type -> type.annotations().contains("SpringBootTest")
                        || type.annotations().contains("QuarkusTest"));
    }

    /** Whether a type is production code that was there before, and that this commit does not newly call on. */
    private boolean wasInThePath(String type) {
        return edit.before().snapshot().filesNamed(type + ".java").stream()
                        .anyMatch(file -> edit.roleOf(file) == Role.PRODUCTION)
                && !SetUpChanges.isNewlyUsed(type, edit);
    }

    private void report(JavaFile component, LoadedResources loaded) {
        String path = component.path();
        List<Member> tests = loaded.startingAFramework(path);
        if (!tests.isEmpty()) {
            found.add(
                    ProblemKind.SET_UP_CHANGED,
                    tests.stream().map(DeclaredTest::id).toList(),
                    ChangedLines.between(null, component.types().get(0)),
                    "A new class among the tests becomes part of the application that the test starts.",
                    Guarantee.of("deleted", path));
        }
    }

    private String renamed(String annotation) {
        return Tokens.of(annotation).stream()
                .map(token -> edit.production().renames().getOrDefault(token.text(), token.text()))
                .collect(Collectors.joining(" "));
    }
}
