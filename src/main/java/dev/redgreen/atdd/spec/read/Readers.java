package dev.redgreen.atdd.spec.read;

import dev.redgreen.atdd.spec.Format;
import dev.redgreen.atdd.spec.Scenario;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.Spaces;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.gherkin.GherkinMarkdownReader;
import dev.redgreen.atdd.spec.gherkin.GherkinReader;
import dev.redgreen.atdd.spec.markdown.MarkdownReader;
import dev.redgreen.atdd.spec.text.TextReader;
import dev.redgreen.atdd.spec.tidy.Damage;
import dev.redgreen.atdd.spec.tidy.Pastes;
import dev.redgreen.atdd.spec.yaml.YamlReader;
import java.text.Normalizer;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Chooses the reader for a text. The file's ending proposes one, and the content may call for another. */
record Readers(String path, Edition edition) {
    private static final Pattern BOX = Pattern.compile("(?m)^;+ ?[=-]{3}");

    /** What Gherkin has, and plain steps have not: tags, tables, and titles other than an English Scenario. */
    private static final Pattern ONLY_IN_GHERKIN = Pattern.compile(
            "(?im)^[ \\t]*+(?:@\\S|\\||\"\"\"|(?:background|rule|examples|scenario outline|sc[ée]n\\w++|szenario|escenario|cenário|[^\\x00-\\u036F\\s]++)(?<!scenario) ?[:：])");

    SpecFile read(Format format, String typed) {
        // Cucumber may run this very file, so it is read exactly as it stands.
        String text = format == Format.GHERKIN ? typed : Normalizer.normalize(Spaces.plain(typed), Normalizer.Form.NFC);
        boolean first = edition == Edition.FIRST;
        return switch (format) {
            case GHERKIN -> read(format, text, GherkinReader::read);
            case YAML -> read(format, text, YamlReader::read);
            case TEXT -> first ? read(format, text, TextReader::read) : text(Pastes.asText(text));
            case MARKDOWN -> first ? read(format, text, MarkdownReader::read) : markdown(Pastes.asMarkdown(text));
            case GHERKIN_MARKDOWN ->
                first ? read(format, text, GherkinMarkdownReader::read) : gherkinMarkdown(Pastes.asMarkdown(text));
        };
    }

    /** Gherkin and Markdown get saved as text too. */
    private SpecFile text(String text) {
        SpecFile plain = read(Format.TEXT, text, TextReader::read);
        if (BOX.matcher(text).find()) {
            return plain;
        }
        SpecFile valid = read(Format.TEXT, text, GherkinReader::read);
        if (valid.findings().isEmpty() && valid.spec().isPresent() && checks(valid) >= checks(plain)) {
            return valid;
        }
        SpecFile loose =
                ONLY_IN_GHERKIN.matcher(text).find() ? read(Format.TEXT, text, MarkdownReader::readGherkin) : plain;
        if (checks(loose) >= Math.max(1, checks(plain))) {
            return loose;
        }
        SpecFile markdown =
                plain.spec().isPresent() ? plain : read(Format.TEXT, Pastes.asMarkdown(text), MarkdownReader::read);
        return markdown.spec().filter(spec -> spec.criteria().isEmpty()).isPresent() && checks(markdown) > 0
                ? markdown
                : plain;
    }

    private SpecFile markdown(String text) {
        return read(Format.MARKDOWN, text, (markdown, spec) -> {
            Damage.reportUnclosed(markdown, spec);
            MarkdownReader.read(markdown, spec);
        });
    }

    /** Trees of work items call plain Markdown {@code <name>.feature.md} too. */
    private SpecFile gherkinMarkdown(String text) {
        SpecFile gherkin = read(Format.GHERKIN_MARKDOWN, text, GherkinMarkdownReader::read);
        SpecFile plain = gherkin.unreadable() ? gherkin : markdown(text);
        return checks(plain) > checks(gherkin)
                        || (gherkin.spec().isEmpty() && gherkin.findings().isEmpty())
                ? plain
                : gherkin;
    }

    /** How many of its items say what should come of them. */
    private static long checks(SpecFile file) {
        return file.spec().stream()
                .flatMap(spec -> spec.items().stream())
                .filter(item -> !(item instanceof Scenario scenario)
                        || scenario.ownSteps().stream().anyMatch(step -> step.kind() == Step.Kind.THEN))
                .count();
    }

    private SpecFile read(Format format, String text, BiConsumer<String, SpecDraft> reader) {
        SpecDraft draft = new SpecDraft(path, edition);
        reader.accept(text, draft);
        SpecFile file = new SpecFile(path, Optional.of(draft.toSpec(format)), draft.findings());
        return file.unreadable() || draft.items.isEmpty()
                ? new SpecFile(path, Optional.empty(), file.findings())
                : file;
    }
}
