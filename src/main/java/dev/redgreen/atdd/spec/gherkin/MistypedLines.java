package dev.redgreen.atdd.spec.gherkin;

import dev.redgreen.atdd.spec.draft.DefaultNames;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.Languages;
import dev.redgreen.atdd.spec.draft.Spaces;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.tidy.Pastes;
import dev.redgreen.atdd.spec.tidy.UnspacedKeywords;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds steps and scenarios that Gherkin takes for description. After a title it accepts any text, so a mistyped
 * keyword there would lose a step, or a whole scenario, in silence.
 */
final class MistypedLines {
    private final SpecDraft spec;
    private final List<String> lines;

    MistypedLines(String text, SpecDraft spec) {
        this.spec = spec;
        this.lines = text.lines().toList();
    }

    /**
     * Reports the first such line in a description.
     *
     * @param takesSteps whether it is a scenario's or a background's, where one line like a step is enough
     */
    void check(String description, int titleLine, boolean takesSteps) {
        if (description.isBlank()) {
            return;
        }
        Keywords keywords = spec.language.equals("en")
                ? Keywords.ENGLISH
                : Languages.named(spec.language).orElse(Keywords.ENGLISH);
        List<String> written = description.lines().map(String::strip).toList();
        List<String> described = UnspacedKeywords.spaced(description)
                .lines()
                .map(line -> line.strip().startsWith(">") ? line : Pastes.withoutLead(line))
                .toList();
        long kinds = described.stream()
                .map(line -> stepKeyword(line, keywords))
                .filter(step -> step != null && step != Keyword.AND)
                .distinct()
                .count();
        for (int i = 0; i < described.size(); i++) {
            String line = described.get(i);
            Keyword step = stepKeyword(line, keywords);
            // Wrapped prose may start a line with "when", but rarely its first line, and rarely beside another keyword.
            boolean likeStep = step != null && step != Keyword.AND && (kinds > 1 || (takesSteps && i == 0));
            if (likeStep || isLikeScenario(written.get(i), keywords)) {
                spec.reportStray(
                        numberOf(written.get(i), titleLine),
                        "Gherkin takes it for description. "
                                + cause(written.get(i))
                                        .orElse(
                                                "Put steps under a line that starts with \"Scenario:\", and a space after each keyword."));
                return;
            }
        }
    }

    /** Why Gherkin does not see the keyword that a person sees, where that can be told. */
    static Optional<String> cause(String line) {
        String plain = Spaces.plain(line).strip();
        if (!plain.equals(Pastes.withoutLead(plain)) && Keywords.ENGLISH.stepAt(Pastes.withoutLead(plain), 0) != null) {
            return Optional.of("Remove the bullet or the number before the keyword.");
        }
        Keywords.Match step = Keywords.ENGLISH.stepAt(plain, 0);
        Keywords.Match keyword = step == null ? Keywords.ENGLISH.titleOf(plain) : step;
        if (keyword == null) {
            return Optional.empty();
        }
        String written = keyword.in(plain);
        String proper = Arrays.stream(written.toLowerCase(Locale.ROOT).split(" ", -1))
                .map(DefaultNames::capitalized)
                .collect(Collectors.joining(" "));
        if (!written.equals(proper)) {
            return Optional.of("Keywords are case-sensitive: write \"" + proper + "\".");
        }
        boolean oddSpace = !line.strip().startsWith(plain.substring(0, Math.min(plain.length(), keyword.end() + 1)));
        if (oddSpace || plain.startsWith("\t", keyword.end())) {
            return Optional.of("There is a tab, a no-break space or an invisible character beside \"" + proper
                    + "\": use a plain space.");
        }
        return step == null && !plain.startsWith(":", keyword.end())
                ? Optional.of("Put a colon right after \"" + proper + "\".")
                : Optional.empty();
    }

    private static @Nullable Keyword stepKeyword(String line, Keywords keywords) {
        Keywords.Match match = keywords.stepAt(Spaces.plain(line).strip(), 0);
        return match == null ? null : match.keyword();
    }

    private static boolean isLikeScenario(String line, Keywords keywords) {
        String plain = Spaces.plain(line).strip();
        Keywords.Match match = keywords.titleOf(plain);
        return match != null
                && match.keyword() == Keyword.SCENARIO
                && plain.substring(match.end()).strip().matches("[:：].*");
    }

    private int numberOf(String line, int titleLine) {
        return IntStream.range(titleLine, lines.size())
                .filter(index -> lines.get(index).strip().equals(line))
                .map(index -> index + 1)
                .findFirst()
                .orElse(titleLine);
    }
}
