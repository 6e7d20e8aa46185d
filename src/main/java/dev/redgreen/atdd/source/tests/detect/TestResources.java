package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.match.Usages;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem.Site;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changed test resources: golden files hold expected values, row files hold cases, and all others are inputs. */
public final class TestResources {
    private static final Pattern GOLDEN =
            Pattern.compile("(?i)(?<![a-z])(expected|golden|snapshots?|approved|baselines?)(?![a-z])|\\.snap$");
    private static final Pattern SETTINGS =
            Pattern.compile("junit-platform\\.properties|cucumber\\.properties|log.*\\.(xml|properties)");

    /** The last part of a path that ends a string literal. */
    private static final Pattern QUOTED_NAME = Pattern.compile("[\"/]([^\"/\\n]++)(?=\")");

    private final TestEdit edit;
    private final TestChangesBuilder found;

    public TestResources(TestEdit edit, TestChangesBuilder found) {
        this.edit = edit;
        this.found = found;
    }

    /** A test may follow a resource that moved with its content intact, as it follows a reworded text. */
    public static ProductionEdits addMovesTo(ProductionEdits edits, Revision revision, Layout layout) {
        Map<String, String> rewordings = new HashMap<>(edits.rewordings());
        for (FileChange change : revision.changes()) {
            if (change.before() != null
                    && !change.changesContent()
                    && layout.roleOf(change.path()) == Role.TEST_RESOURCE) {
                rewordings.put(onClassPath(change.before().path()), onClassPath(change.path()));
            }
        }
        return new ProductionEdits(edits.renames(), edits.removed(), rewordings, edits.resignatured());
    }

    private static String onClassPath(String path) {
        return path.replaceFirst(".*?src/[^/]+/resources/", "");
    }

    public void read() {
        List<FileChange> all = edit.changes(Role.TEST_RESOURCE);
        all.forEach(change -> found.gain(content(edit.after(), change.after())));
        all.stream()
                .filter(change -> change.after() == null)
                .forEach(change -> found.gain(Guarantee.of("deleted", change.path())));
        Set<String> arrivals = all.stream()
                .filter(change -> change.before() == null)
                .map(TestResources::name)
                .collect(Collectors.toSet());
        List<FileChange> changes = all.stream()
                .filter(change -> change.before() != null
                        && change.changesContent()
                        && !SETTINGS.matcher(name(change)).matches())
                .filter(change -> change.after() != null || !arrivals.contains(name(change)))
                .filter(change ->
                        !content(edit.before(), change.before()).equals(content(edit.after(), change.after())))
                .toList();
        Map<FileChange, Set<Member>> users = users(changes);
        changes.forEach(change -> judge(change, users.getOrDefault(change, Set.of())));
        LoadedResources loaded = new LoadedResources(edit);
        if (!edit.changes(Role.PRODUCTION).isEmpty()
                || !edit.changes(Role.PRODUCTION_RESOURCE).isEmpty()) {
            all.stream().filter(loaded::isAltered).forEach(change -> freeze(change, loaded.users(change.path())));
        }
    }

    /** Only a green is held to this. One that changes no production is at fault already, so others are not read for it. */
    private void freeze(FileChange change, List<Member> users) {
        if (!users.isEmpty()) {
            found.add(
                    ProblemKind.SET_UP_CHANGED,
                    users.stream().map(DeclaredTest::id).toList(),
                    site(change),
                    "A file that is loaded for the test "
                            + (change.before() == null
                                    ? "is new."
                                    : change.after() == null ? "is deleted." : "changed."),
                    change.before() == null
                            ? Guarantee.of("deleted", change.path())
                            : content(edit.before(), change.before()));
        }
    }

    private void judge(FileChange change, Set<Member> users) {
        if (change.after() == null && users.isEmpty()) {
            return;
        }
        List<String> before = lines(edit.before().text(change.before()));
        List<String> after = lines(edit.after().text(change.after()));
        boolean rows = users.stream().anyMatch(test -> test.annotations().contains("CsvFileSource"));
        boolean golden =
                GOLDEN.matcher(change.path().replaceFirst(".*?src/", "")).find() || isExpected(name(change), users);
        boolean grew = !before.isEmpty() && new HashSet<>(after).containsAll(before) && after.size() >= before.size();
        users.forEach(test -> found.touched(DeclaredTest.ref(test)));
        if (change.after() != null
                && (golden || rows || !grew)
                && !(rows && new HashSet<>(before).containsAll(after))) {
            users.forEach(test -> found.extended(DeclaredTest.ref(test)));
            if (golden && users.isEmpty()) {
                found.extended(DeclaredTest.wholeFile(change.path(), name(change)));
            }
        }
        if (grew && (rows || found.addsATest())) {
            return;
        }
        ProblemKind kind = rows && after.size() < before.size()
                ? ProblemKind.CHECK_REMOVED
                : rows || golden ? ProblemKind.EXPECTATION_CHANGED : ProblemKind.INPUT_CHANGED;
        String what = switch (kind) {
            case CHECK_REMOVED -> "The file of test cases lost a row.";
            case EXPECTATION_CHANGED ->
                "A file of expected values " + (change.after() == null ? "is deleted." : "changed.");
            default -> "A file that the test reads " + (change.after() == null ? "is deleted." : "changed.");
        };
        found.add(
                kind,
                users.stream().map(DeclaredTest::id).toList(),
                site(change),
                what,
                content(edit.before(), change.before()));
    }

    private boolean isExpected(String name, Set<Member> users) {
        return users.stream()
                .flatMap(test -> edit.after().tests().test(test).checks().stream())
                .map(Check::claim)
                .anyMatch(claim -> names(claim.expected(), name) && !names(claim.subject(), name));
    }

    private static boolean names(Term term, String file) {
        return term.holds(part -> part.is(Term.Kind.TEXT) && part.name().endsWith(file));
    }

    /** The tests that name a file, or that an approved file or a snapshot is named after. */
    private Map<FileChange, Set<Member>> users(List<FileChange> changes) {
        Map<String, List<FileChange>> byName = changes.stream().collect(Collectors.groupingBy(TestResources::name));
        Map<String, List<FileChange>> byStem = changes.stream()
                .collect(Collectors.groupingBy(change -> name(change).replaceFirst("\\..*", "")));
        Map<FileChange, Set<Member>> users = new HashMap<>();
        for (FileVersion source : changes.isEmpty() ? List.<FileVersion>of() : edit.testSources()) {
            Set<FileChange> named =
                    new LinkedHashSet<>(byStem.getOrDefault(source.name().replace(".java", ""), List.of()));
            QUOTED_NAME
                    .matcher(edit.after().text(source))
                    .results()
                    .forEach(quoted -> named.addAll(byName.getOrDefault(quoted.group(1), List.of())));
            for (FileChange change : named) {
                edit.java(edit.after(), source)
                        .ifPresent(file -> users.computeIfAbsent(change, none -> new LinkedHashSet<>())
                                .addAll(users(file, change)));
            }
        }
        return users;
    }

    private static List<Member> users(JavaFile file, FileChange resource) {
        String name = name(resource);
        Pattern quoted = Pattern.compile("(?:[\"/:](\\w[\\w-]*)/|[\"/])" + Pattern.quote(name) + "\"");
        // A literal that names a folder too means no file of that name in another.
        Predicate<MatchResult> meansIt =
                path -> path.group(1) == null || ("/" + resource.path()).endsWith("/" + path.group(1) + "/" + name);
        Set<Member> tests = new LinkedHashSet<>(TestMethods.in(file));
        List<Member> naming = file.members().stream()
                .filter(member -> !member.isType()
                        && (quoted.matcher(member.text()).results().anyMatch(meansIt)
                                || name.contains("." + member.name() + ".")))
                .toList();
        boolean forClass = naming.isEmpty() && name.startsWith(file.name() + ".") && !name.contains(".approved.");
        return forClass
                ? List.copyOf(tests)
                : new Usages(file, tests::contains)
                        .restingOn(naming, List.of()).stream()
                                .filter(tests::contains)
                                .toList();
    }

    private Site site(FileChange change) {
        return ChangedLines.between(
                change.path(),
                1,
                edit.before().text(change.before()),
                edit.after().text(change.after()));
    }

    /** Blind to line endings, and to layout in the formats where that means nothing. */
    private static Guarantee content(TestEdit.Side side, @Nullable FileVersion file) {
        if (file == null) {
            return Guarantee.of("no", "file");
        }
        return Guarantee.of(
                file.name(),
                side.snapshot()
                        .text(file)
                        .map(text -> file.name().matches(".*\\.(json|xml)")
                                ? String.join("", lines(text)).replace("\": ", "\":")
                                : text.replace("\r", "").stripTrailing())
                        .orElse(file.id()));
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    private static String name(FileChange change) {
        return change.path().substring(change.path().lastIndexOf('/') + 1);
    }
}
