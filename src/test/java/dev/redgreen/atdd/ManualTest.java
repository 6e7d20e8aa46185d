package dev.redgreen.atdd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.finding.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the manual to the product: its rules, its goals and parameters, and its links. */
class ManualTest {
    private static final Path DOCS = Path.of("docs");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    @ParameterizedTest
    @EnumSource(Rule.class)
    void eachRuleStandsInTheTableWithItsLevels(Rule rule) throws IOException {
        String levels = " | " + rule.levelIn(Preset.STANDARD).id() + " | "
                + rule.levelIn(Preset.STRICT).id() + " | ";

        assertThat(Files.readAllLines(DOCS.resolve("rules.md")))
                .filteredOn(line -> line.startsWith("| [`" + rule.id() + "`]"))
                .singleElement()
                .asString()
                .contains(levels + rule.description());
    }

    @Test
    void eachRuleAndNoOtherHasASectionWithAnExampleAndACure() throws IOException {
        Map<String, String> sections = new HashMap<>();
        for (Path page : pages(DOCS.resolve("rules"))) {
            Pattern.compile("(?ms)^## `([a-z-]+)`$(.*?)(?=^## |\\z)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(section -> sections.put(section.group(1), section.group(2)));
        }

        assertThat(sections.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Rule.values()).map(Rule::id).toList());
        assertThat(sections).allSatisfy((id, text) -> assertThat(text).as(id).contains("**Example.**", "**Cure.**"));
    }

    @Test
    void eachDoubtIsListed() throws IOException {
        Set<String> doubts = new TreeSet<>();
        try (Stream<Path> classes = Files.list(Path.of("src/main/java/dev/redgreen/atdd/audit/doubt"))) {
            for (Path source : classes.toList()) {
                doubts.addAll(found("String id\\(\\) \\{\\s*return \"([a-z-]+)\"", Files.readString(source)));
            }
        }

        assertThat(doubts)
                .contains("code-removed")
                .isSubsetOf(found("`([a-z-]+)`", Files.readString(DOCS.resolve("rules/integrity.md"))));
    }

    @Test
    void eachGoalAndPropertyIsInTheReference() throws IOException {
        String reference = Files.readString(DOCS.resolve("goals.md"));
        Set<String> goals = new TreeSet<>();
        Set<String> properties = new TreeSet<>();
        try (Stream<Path> mojos = Files.list(Path.of("src/main/java/dev/redgreen/atdd/maven"))) {
            for (Path mojo : mojos.filter(Files::isRegularFile).toList()) {
                goals.addAll(found("@Mojo\\(\\s*name = \"(\\w+)\"", Files.readString(mojo)));
                properties.addAll(found("property = \"(atdd\\.\\w+)\"", Files.readString(mojo)));
            }
        }

        assertThat(goals).contains("audit");
        assertThat(found("(?m)^\\| `(\\w+)` \\|", reference)).containsAll(goals);
        assertThat(found("`(atdd\\.\\w+)`", reference)).containsExactlyInAnyOrderElementsOf(properties);
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        assertThat(Path.of("README.md")).content().containsPattern(LINK);
        for (Path page : Stream.concat(Stream.of(Path.of("README.md")), pages(DOCS).stream())
                .toList()) {
            String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*\\]\\([^`\n]*`", "");
            for (MatchResult link : LINK.matcher(prose).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.*)$", Files.readString(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static List<Path> pages(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }
}
