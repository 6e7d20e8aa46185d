package dev.redgreen.atdd.spec.read;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Format;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.Limit;
import dev.redgreen.atdd.spec.draft.Spaces;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.tidy.Damage;
import dev.redgreen.atdd.spec.tidy.Markup;
import dev.redgreen.atdd.spec.tidy.Ticks;
import dev.redgreen.atdd.spec.yaml.YamlReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one file in any format. It needs no file system, never throws for bad input, and is safe to share. */
public final class SpecReader {
    /** The first ending that fits counts. */
    private static final List<Map.Entry<String, Format>> ENDINGS = List.of(
            Map.entry(".feature", Format.GHERKIN),
            Map.entry(".feature.md", Format.GHERKIN_MARKDOWN),
            Map.entry(".md", Format.MARKDOWN),
            Map.entry(".markdown", Format.MARKDOWN),
            Map.entry(".txt", Format.TEXT),
            Map.entry(".gwt", Format.TEXT),
            Map.entry(".yaml", Format.YAML),
            Map.entry(".yml", Format.YAML));

    /** Word processors export pictures as one long line each. */
    private static final Pattern EMBEDDED_IMAGE = Pattern.compile("(?<=;base64,)[A-Za-z0-9+/=]{1000,}+");

    /** What macOS, Emacs and Word keep beside a file, under its name. */
    private static final Pattern SIDE_FILE = Pattern.compile("(?:^|/)(?:\\._|\\.#|~\\$)[^/]*+$");

    private SpecReader() {}

    /** Whether a file of this name can be a spec. Its content decides whether it is one. */
    static boolean reads(String path) {
        return formatOf(path).isPresent();
    }

    static List<String> endings() {
        return ENDINGS.stream().map(Map.Entry::getKey).toList();
    }

    /**
     * Decodes and reads a file.
     *
     * @param path from the project's directory, with forward slashes
     */
    public static SpecFile read(String path, byte[] content) {
        return read(path, content, Edition.CURRENT, text -> withoutTicks(text, path));
    }

    /** For a feature file that Cucumber runs, to which a tick is part of a step. */
    static SpecFile readAsTyped(String path, byte[] content) {
        return read(path, content, Edition.CURRENT, text -> text);
    }

    /**
     * What the first release may have made of the file when it generated its tests: of the text as it is, and as it was
     * before a tick or a formatter's change.
     */
    public static List<Spec> earlierReadings(String path, byte[] content) {
        return Stream.<UnaryOperator<String>>of(
                        text -> text,
                        text -> withoutTicks(text, path),
                        text -> Markup.withEmphasis(withoutTicks(text, path), '*'),
                        text -> Markup.withEmphasis(withoutTicks(text, path), '_'))
                .flatMap(undo -> read(path, content, Edition.FIRST, undo).spec().stream())
                .distinct()
                .toList();
    }

    /** The text of a file that stands beside specs, such as a task list, however it was saved. */
    public static String textOf(byte[] content) {
        return Spaces.plain(Decoding.leniently(content));
    }

    private static SpecFile read(String path, byte[] content, Edition edition, UnaryOperator<String> prepare) {
        Optional<Format> format = formatOf(path);
        if (format.isEmpty() || (format.get() == Format.YAML && !YamlReader.mayHoldScenarios(textOf(content)))) {
            return new SpecFile(path, Optional.empty(), List.of());
        }
        SpecDraft draft = new SpecDraft(path, edition);
        try {
            Limit.BYTES.check(content.length, 1);
            Optional<String> text = Decoding.decode(content, draft).map(decoded -> asLines(decoded, format.get()));
            if (edition != Edition.FIRST) {
                text.ifPresent(found -> Damage.reportConflict(found, draft));
            }
            SpecFile decoded = new SpecFile(path, Optional.empty(), draft.findings());
            return text.isEmpty() || decoded.unreadable()
                    ? decoded
                    : new Readers(path, edition)
                            .read(format.get(), prepare.apply(text.get()))
                            .with(draft.findings());
        } catch (Limit.Exceeded e) {
            Finding finding =
                    Finding.of(Rule.SPEC_SYNTAX, String.valueOf(e.getMessage())).at(path, e.line());
            return new SpecFile(path, Optional.empty(), List.of(finding));
        }
    }

    private static String asLines(String decoded, Format format) {
        String text = decoded.substring(decoded.startsWith("\uFEFF") ? 1 : 0)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        text = text.contains(";base64,") && format == Format.MARKDOWN
                ? EMBEDDED_IMAGE.matcher(text).replaceAll("")
                : text;
        checkLines(text);
        return text;
    }

    private static void checkLines(String text) {
        int line = 1;
        for (int start = 0, end; start < text.length(); start = end + 1, line++) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            Limit.LINES.check(line, line);
            Limit.LINE_LENGTH.check(end - start, line);
        }
    }

    private static String withoutTicks(String text, String path) {
        return Ticks.removedFrom(text, formatOf(path).orElseThrow());
    }

    private static Optional<Format> formatOf(String path) {
        String name = path.toLowerCase(Locale.ROOT);
        return ENDINGS.stream()
                .filter(ending -> name.endsWith(ending.getKey())
                        && !SIDE_FILE.matcher(name).find())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
