package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.generate.plan.Binding;
import dev.redgreen.atdd.generate.plan.FileTree;
import dev.redgreen.atdd.generate.plan.Orphan;
import dev.redgreen.atdd.generate.plan.ResultName;
import dev.redgreen.atdd.generate.plan.ScenarioTest;
import dev.redgreen.atdd.generate.plan.TestLayout;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tests that people have linked to scenarios themselves: from the spec, by a tag, or by a marker. */
final class HandLinks {
    private static final Pattern MARKER = Pattern.compile("//\\s*SCENARIO:\\s*(\\S.*)");
    private static final String ID_TAG = "id:";

    private final TestLayout layout;
    private final ItemNames names;
    private final Map<Path, List<DeclaredTest>> files = new HashMap<>();
    private final Map<ItemKey, List<DeclaredTest>> claims = new HashMap<>();
    private final List<Orphan> orphans = new ArrayList<>();
    private @Nullable Set<TestId> declared;

    /** @param generated the tests that generate keeps, which carry their spec's tags and claim nothing by them */
    HandLinks(List<Spec> specs, TestLayout layout, Set<TestId> generated) throws IOException {
        this.layout = layout;
        this.names = new ItemNames(specs);
        for (Path file : specs.isEmpty() ? List.<Path>of() : FileTree.below(layout.testRoots())) {
            String text = isJava(file) ? textOf(file) : "";
            if (text.contains("Tag") || text.contains("SCENARIO:")) {
                claim(testsIn(file).stream()
                        .filter(test -> !generated.contains(test.ref().id()))
                        .toList());
            }
        }
    }

    /** Each test that is linked to the item, and an entry with no test for each link that leads nowhere. */
    List<ScenarioTest> of(String path, SpecItem item) throws IOException {
        List<ScenarioTest> tests = new ArrayList<>();
        for (String link : item.links().tests()) {
            tests.addAll(follow(path, item, link));
        }
        claims.getOrDefault(new ItemKey(path, item.id()), List.of())
                .forEach(test -> tests.add(linked(path, item, test)));
        return tests.stream().distinct().toList();
    }

    /** For a test that runs under its heirs' names, all tests that a class declares itself: none of them is an heir's. */
    Set<TestId> notHeirsOf(ScenarioTest test) throws IOException {
        ResultName name = test.result();
        if (name == null || !name.equals(ResultIndex.inherited(name.name()))) {
            return Set.of();
        }
        if (declared == null) {
            Set<TestId> all = new HashSet<>();
            for (Path file : FileTree.below(layout.testRoots())) {
                if (isJava(file)) {
                    testsIn(file).forEach(other -> all.add(other.ref().id()));
                }
            }
            declared = all;
        }
        return declared;
    }

    List<Orphan> orphans() {
        return orphans;
    }

    private void claim(List<DeclaredTest> tests) {
        List<Orphan> unmatchedMarkers = new ArrayList<>();
        boolean marksSpecs = false;
        for (DeclaredTest test : tests) {
            for (String tag : test.tags()) {
                List<ItemKey> items = names.byId(tag.startsWith(ID_TAG) ? tag.substring(ID_TAG.length()) : tag, test);
                if (!claim(items, test) && tag.startsWith(ID_TAG)) {
                    orphans.add(orphan(test, "the tag \"" + tag + "\""));
                }
            }
            for (String marker : markersOf(test)) {
                if (claim(names.byTitle(marker, test), test)) {
                    marksSpecs = true;
                } else {
                    unmatchedMarkers.add(orphan(test, "the marker \"SCENARIO: " + marker + "\""));
                }
            }
        }
        // Teams also write markers for scenarios that stand in no spec. Only a file that names specs can lose one.
        if (marksSpecs) {
            orphans.addAll(unmatchedMarkers);
        }
    }

    /** Returns whether anything bears the name. Where several do, the test shows none of them. */
    private boolean claim(List<ItemKey> items, DeclaredTest test) {
        if (items.size() == 1) {
            claims.computeIfAbsent(items.get(0), key -> new ArrayList<>()).add(test);
        }
        return !items.isEmpty();
    }

    private List<ScenarioTest> follow(String path, SpecItem item, String link) throws IOException {
        String[] parts = link.split("#", 2);
        String method = parts.length > 1 ? parts[1] : "";
        Optional<Path> file = existing(parts[0]);
        if (file.isPresent() && !isJava(file.get())) {
            String name = String.valueOf(file.get().getFileName()).split("\\.", 2)[0];
            TestRef test = new TestRef(new TestId(name, method), parts[0], 1, false);
            return List.of(new ScenarioTest(
                    path, item, Binding.BOUND, test, ResultIndex.inFile(name, method), List.of(test), ""));
        }
        List<ScenarioTest> tests = (file.isPresent() ? testsIn(file.get()) : List.<DeclaredTest>of())
                .stream()
                        .filter(test ->
                                method.isEmpty() || test.ref().id().method().equals(method))
                        .map(test -> linked(path, item, test))
                        .toList();
        String cure = "It links to " + link + ", where there is no test. Write the test there, or mend the link.";
        return tests.isEmpty()
                ? List.of(new ScenarioTest(path, item, Binding.MISSING, null, null, List.of(), cure))
                : tests;
    }

    private static ScenarioTest linked(String path, SpecItem item, DeclaredTest test) {
        TestId id = test.ref().id();
        Member owner = test.member().owner();
        boolean inherited =
                owner != null && (owner.has("abstract") || owner.keyword().equals("interface"));
        return new ScenarioTest(
                path,
                item,
                test.unbound() ? Binding.UNBOUND : Binding.BOUND,
                test.ref(),
                inherited ? ResultIndex.inherited(id.method()) : new ResultName(id.className(), id.method()),
                List.of(test.ref()),
                "");
    }

    private static List<String> markersOf(DeclaredTest test) {
        return test.member().comments().stream()
                .map(comment -> MARKER.matcher(comment.text().strip()))
                .filter(Matcher::matches)
                .map(marker -> marker.group(1))
                .toList();
    }

    private static Orphan orphan(DeclaredTest test, String link) {
        return new Orphan(
                test.ref(),
                "No scenario answers to " + link
                        + " of this test. Point it at the scenario that the test shows, or remove it.");
    }

    private Optional<Path> existing(String path) {
        try {
            return Optional.of(layout.directory().resolve(path).normalize()).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private List<DeclaredTest> testsIn(Path file) throws IOException {
        List<DeclaredTest> tests = files.get(file);
        if (tests == null) {
            tests = DeclaredTest.in(JavaFile.scan(layout.relative(file), textOf(file)));
            files.put(file, tests);
        }
        return tests;
    }

    private String textOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), layout.encoding());
    }

    private static boolean isJava(Path file) {
        return file.toString().endsWith(".java");
    }
}
