package dev.redgreen.atdd.spec.tidy;

import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.Languages;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Puts a space after the keywords of Chinese, Japanese and Korean steps, which have none. Many a word of prose starts as
 * a keyword does, so it takes a whole round, or a scenario's title above.
 */
public final class UnspacedKeywords {
    private static final Pattern CLAUSE = Pattern.compile("(?<=[，、；,;] ?)");

    private UnspacedKeywords() {}

    public static String spaced(String text) {
        if (text.chars().noneMatch(character -> Keywords.isUnspaced((char) character))) {
            return text;
        }
        List<Line> lines = new ArrayList<>(Line.in(text));
        Map<Integer, String> run = new HashMap<>();
        Set<Keyword> seen = EnumSet.noneOf(Keyword.class);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String said = Pastes.withoutLead(line.text());
            if (line.place() == Line.Place.DATA || said.isEmpty() || line.isTableRow()) {
                continue;
            }
            if (Languages.unspacedStep(said) == null) {
                run.clear();
                seen.clear();
                Keyword title = Languages.unspacedTitle(said.replaceFirst("^#++ ?", ""));
                if (title == Keyword.SCENARIO || title == Keyword.BACKGROUND) {
                    seen.add(Keyword.SCENARIO);
                }
                continue;
            }
            run.put(i, line.text().substring(0, line.text().length() - said.length()) + spacedLine(said, seen));
            boolean round =
                    seen.contains(Keyword.THEN) && (seen.contains(Keyword.GIVEN) || seen.contains(Keyword.WHEN));
            if (seen.contains(Keyword.SCENARIO) || (round && !said.matches(".*[?？]"))) {
                run.forEach((index, spaced) -> lines.set(index, lines.get(index).with(spaced)));
                run.clear();
            }
        }
        return Line.join(lines);
    }

    /** Only a line that opens with a Given may hold the rest of its round. */
    private static String spacedLine(String line, Set<Keyword> seen) {
        Keywords.Match opening = Objects.requireNonNull(Languages.unspacedStep(line));
        StringBuilder spaced = new StringBuilder();
        for (String clause : opening.keyword() == Keyword.GIVEN ? CLAUSE.split(line) : new String[] {line}) {
            Keywords.Match keyword = Languages.unspacedStep(clause);
            int at = spaced.length();
            spaced.append(clause);
            if (keyword != null && (at == 0 || keyword.keyword() != Keyword.AND)) {
                seen.add(keyword.keyword());
                if (keyword.end() < clause.length() && Character.isLetter(clause.charAt(keyword.end()))) {
                    spaced.insert(at + keyword.end(), ' ');
                }
            }
        }
        return spaced.toString();
    }
}
