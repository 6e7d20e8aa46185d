package dev.redgreen.atdd.spec.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.spec.DocString;
import dev.redgreen.atdd.spec.Examples;
import dev.redgreen.atdd.spec.Format;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.ItemDraft;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.read.Reading;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    /** Whatever Gherkin gives a meaning to, among plain words. */
    private static final Arbitrary<String> WORDS = Arbitraries.of(
                    "book",
                    "7",
                    "café",
                    "本",
                    "😀",
                    "|",
                    "\\",
                    "\\n",
                    "\\|",
                    "#",
                    "@tag",
                    "<a>",
                    "\"\"\"",
                    "```",
                    "*",
                    ":",
                    "Given",
                    "Scenario:",
                    "Examples:",
                    "Ability:",
                    "# language: fr")
            .list()
            .ofMinSize(1)
            .ofMaxSize(4)
            .map(words -> String.join(" ", words));

    private static final Arbitrary<String> LINES =
            WORDS.list().ofMinSize(1).ofMaxSize(3).map(lines -> String.join("\n", lines));
    private static final Arbitrary<List<List<String>>> TABLES = Arbitraries.integers()
            .between(1, 3)
            .flatMap(width -> Arbitraries.oneOf(LINES, Arbitraries.just(""))
                    .list()
                    .ofSize(width)
                    .list()
                    .ofMaxSize(3));
    private static final Arbitrary<List<String>> TAGS =
            Arbitraries.of("@a", "@b#1", "@wip", "@本").list().uniqueElements();

    @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void cucumbersParserReadsAnExportBackToTheSameScenarios(@ForAll("specs") Spec spec) {
        Reading again = Reading.of("a.feature", ExportFormat.FEATURE.write(spec));

        assertThat(again.findings()).isEmpty();
        assertThat(again.spec().name()).isEqualTo(spec.name());
        assertThat(meaning(again.spec())).isEqualTo(meaning(spec));
    }

    private static List<List<Object>> meaning(Spec spec) {
        return spec.scenarios().stream()
                .map(scenario -> List.<Object>of(
                        scenario.name(),
                        scenario.header().section(),
                        scenario.tags(),
                        scenario.pending(),
                        scenario.content(),
                        scenario.examples().stream().map(Examples::tags).toList()))
                .toList();
    }

    @Provide
    Arbitrary<Spec> specs() {
        return Combinators.combine(WORDS, LINES, items().list().ofMinSize(1).ofMaxSize(4))
                .as((name, description, items) -> {
                    SpecDraft spec = new SpecDraft("a.md", Edition.CURRENT);
                    spec.name = name;
                    spec.description = description;
                    items.forEach(spec::add);
                    return spec.toSpec(Format.MARKDOWN);
                });
    }

    private static Arbitrary<ItemDraft> items() {
        return Combinators.combine(
                        WORDS,
                        Arbitraries.of("", "Rule: one", "two"),
                        TAGS,
                        steps().list().ofMaxSize(1),
                        steps().list().ofMaxSize(4),
                        examples().list().ofMaxSize(2))
                .as((title, section, tags, background, steps, examples) -> {
                    ItemDraft item = new ItemDraft(title, 1);
                    item.section = section;
                    item.background = background;
                    item.tags.addAll(tags);
                    item.steps.addAll(steps);
                    item.examples.addAll(examples);
                    return item;
                });
    }

    private static Arbitrary<Step> steps() {
        Arbitrary<DocString> blocks = LINES.map(text -> new DocString(text.replace("\n7", "\n\n  7"), "json"))
                .injectNull(0.6);
        return Combinators.combine(Arbitraries.of(Step.Kind.class), WORDS, TABLES, blocks)
                .as((kind, text, table, block) -> new Step(kind, "", text, 1, table, block));
    }

    private static Arbitrary<Examples> examples() {
        return Combinators.combine(WORDS, TAGS, TABLES)
                .as((name, tags, table) -> new Examples(
                        name,
                        1,
                        tags,
                        table.isEmpty() ? List.of() : table.get(0),
                        table.stream()
                                .skip(1)
                                .map(cells -> new Examples.Row(1, cells))
                                .toList()));
    }
}
