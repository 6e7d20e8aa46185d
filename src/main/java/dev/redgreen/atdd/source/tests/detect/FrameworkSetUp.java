package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Tokens;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What a framework sets up for a test with no statement to show it: by annotation, or by finding a class among the tests. */
record FrameworkSetUp(TestEdit edit, TestChangesBuilder found) {
    private static final Set<String> CONFIGURING = Words.of("""
            SpringBootTest WebMvcTest WebFluxTest AutoConfigureMockMvc ContextConfiguration Import ActiveProfiles
            TestPropertySource Sql WithMockUser WithUserDetails WithAnonymousUser TestProfile TestSecurity
            SetSystemProperty SetEnvironmentVariable DefaultLocale DefaultTimeZone""");
    private static final Set<String> SCANNED = Words.of(
            "Component Service Repository Controller RestController ControllerAdvice RestControllerAdvice Configuration ApplicationScoped");

    /** Each means reading all tests, and one is enough to fail a green. */
    private static final int MOST_COMPONENTS = 5;

    void compare(Member old, Member now) {
        List<String> before = TestMethods.annotated(old, CONFIGURING);
        List<String> after = TestMethods.annotated(now, CONFIGURING);
        if (before.equals(after)
                || before.stream().map(this::renamed).sorted().toList().equals(after)) {
            return;
        }
        Member holder = old.hash() == now.hash() ? Objects.requireNonNullElse(now.owner(), now) : now;
        found.gain(Guarantee.of("configured", after));
        found.add(
                ProblemKind.SET_UP_CHANGED,
                List.of(DeclaredTest.id(now)),
                new Site(now.file().path(), holder.line(), "", Origin.of(holder).text()),
                "The annotations that configure the test changed.",
                Guarantee.of("configured", before));
    }

    /** Only a green is held to this, so a commit with no production change is not read for it. */
    void findComponents(List<FileEdit> sources) {
        if (!edit.changes(Role.PRODUCTION).isEmpty()) {
            sources.stream()
                    .filter(FrameworkSetUp::isNewComponent)
                    .limit(MOST_COMPONENTS)
                    .forEach(source -> report(source.now().path()));
        }
    }

    private static boolean isNewComponent(FileEdit source) {
        return source.old().members().isEmpty()
                && source.now().types().stream()
                        .anyMatch(type -> type.owner() == null && !Collections.disjoint(SCANNED, type.annotations()));
    }

    private void report(String path) {
        List<Member> tests = new LoadedResources(edit).startingAFramework(path);
        if (!tests.isEmpty()) {
            found.add(
                    ProblemKind.SET_UP_CHANGED,
                    tests.stream().map(DeclaredTest::id).toList(),
                    new Site(path, 1, "", ""),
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
