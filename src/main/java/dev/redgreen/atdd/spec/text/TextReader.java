package dev.redgreen.atdd.spec.text;

import dev.redgreen.atdd.spec.DocString;
import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.ItemDraft;
import dev.redgreen.atdd.spec.draft.Keyword;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.Spaces;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.draft.UnreadLines;
import dev.redgreen.atdd.spec.markdown.MarkdownReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads plain steps under boxes of comments. One box with steps is one scenario, however many rounds it has. */
public final class TextReader {
    private static final Pattern SEPARATOR = Pattern.compile("[;#]+ ?[=\\-*_~]++[ ;#]*|;{3,}|={3,}|-{3,}");
    private static final Pattern SCENARIO_PREFIX = Pattern.compile("(?i)scenario(?: \\d+)? ?: ?");

    private static final Pattern COMMENT_MARK = Pattern.compile("^[;#]+ ?");
    /** After a keyword, but not as the start of a word such as {@code :ready}. */
    private static final Pattern COLON = Pattern.compile("^(?::(?: |$)|： ?)");

    private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}{4,}");

    private final SpecDraft spec;
    private final Keywords keywords;
    private final UnreadLines unread;
    private final List<String> comments = new ArrayList<>();
    private final List<String> block = new ArrayList<>();
    private int commentsLine;
    private boolean inBox;
    private int stepIndent;
    /** Whether a box or a Scenario line has vouched for the scenario at hand. */
    private boolean titled;

    private ItemDraft scenario = new ItemDraft("", 1);

    private TextReader(SpecDraft spec, Keywords keywords) {
        this.spec = spec;
        this.keywords = keywords;
        this.unread = new UnreadLines(spec);
    }

    public static void read(String text, SpecDraft spec) {
        TextReader reader = new TextReader(spec, Keywords.usedIn(text));
        int number = 0;
        for (String line : text.split("\n", -1)) {
            reader.read(line.stripTrailing(), ++number);
        }
        reader.finishScenario();
    }

    private void read(String line, int number) {
        String text = Spaces.single(line);
        Keywords.Match keyword = keywords.stepAt(text, 0);
        boolean hangs = Spaces.indentOf(line) > stepIndent && !scenario.steps.isEmpty() && !inBox;
        if (text.isEmpty()) {
            if (!block.isEmpty()) {
                block.add("");
            }
            return;
        }
        if (hangs && !text.startsWith(";") && (keyword == null || Character.isLowerCase(text.charAt(0)))) {
            block.add(line);
        } else if (SEPARATOR.matcher(text).matches()) {
            separator();
        } else if (text.startsWith(";") || text.startsWith("#") || (inBox && keyword == null)) {
            commentsLine = comments.isEmpty() ? number : commentsLine;
            comments.add(COMMENT_MARK.matcher(text).replaceFirst(""));
        } else if (SCENARIO_PREFIX.matcher(text).lookingAt()) {
            start(title(List.of(text)), number, true);
        } else {
            step(text, keyword, number);
            stepIndent = keyword == null ? stepIndent : Spaces.indentOf(line);
        }
    }

    private void separator() {
        if (inBox && !comments.isEmpty()) {
            start(title(comments), commentsLine, true);
            inBox = false;
        } else {
            inBox = true;
        }
        comments.clear();
    }

    private void step(String text, Keywords.@Nullable Match keyword, int number) {
        if (keyword == null || keyword.keyword() == Keyword.GIVEN || keyword.keyword() == Keyword.AND) {
            splitLastStep();
        }
        if (inBox) {
            start(title(comments), comments.isEmpty() ? number : commentsLine, true);
        } else if (keyword != null && startsUnboxedScenario(keyword.keyword())) {
            start(title(comments), comments.isEmpty() ? number : commentsLine, false);
        }
        inBox = false;
        comments.clear();
        hangBlock();
        if (keyword != null) {
            String rest = COLON.matcher(text.substring(keyword.end()).strip()).replaceFirst("");
            add(keyword.keyword(), keyword.in(text), rest, number);
        } else if (!scenario.steps.isEmpty()) {
            add(Keyword.AND, "", text, number);
        } else {
            unread.add(text, number);
        }
    }

    /** A line may hold a whole round, as in "Given a, when b, then c", where no When or Then follows it. */
    private void splitLastStep() {
        if (spec.edition != Edition.FIRST && !scenario.steps.isEmpty() && !scenario.has(Step.Kind.THEN)) {
            Step last = scenario.steps.get(scenario.steps.size() - 1);
            List<Step> round = MarkdownReader.stepsWithin(last, keywords);
            boolean opens = scenario.has(Step.Kind.GIVEN)
                    || titled
                    || CAPITALS.matcher(last.keyword()).matches();
            if (opens
                    && last.docString() == null
                    && round.stream()
                            .anyMatch(step -> step.kind() == Step.Kind.THEN
                                    && !step.text().isEmpty())) {
                scenario.steps.remove(last);
                scenario.steps.addAll(round);
            }
        }
    }

    private boolean startsUnboxedScenario(Keyword keyword) {
        if (scenario.steps.isEmpty()) {
            return !titled;
        }
        boolean named =
                !comments.isEmpty() && SCENARIO_PREFIX.matcher(comments.get(0)).lookingAt();
        boolean afterOutcome = Keyword.AND.kindAfter(scenario.steps) == Step.Kind.THEN;
        boolean opens = keyword == Keyword.GIVEN || (keyword == Keyword.WHEN && !comments.isEmpty());
        return named || (!titled && afterOutcome && opens);
    }

    private void add(Keyword keyword, String written, String text, int number) {
        scenario.steps.add(new Step(keyword.kindAfter(scenario.steps), written, Spaces.withoutFullStop(text), number));
    }

    private void hangBlock() {
        if (!block.isEmpty()) {
            scenario.changeLastStep(step -> step.withDocString(
                    new DocString(String.join("\n", block).stripTrailing().stripIndent(), "")));
            block.clear();
        }
    }

    private void start(String title, int line, boolean vouched) {
        finishScenario();
        scenario = new ItemDraft(title, line);
        titled = vouched;
    }

    /** Prose has lines that start with "When" too. Without a box, it takes capitals or a whole round to make steps. */
    private void finishScenario() {
        hangBlock();
        splitLastStep();
        List<Step> keyed = scenario.steps.stream()
                .filter(step -> !step.keyword().isEmpty())
                .toList();
        boolean capitals =
                keyed.stream().anyMatch(step -> CAPITALS.matcher(step.keyword()).matches());
        boolean severalKinds = keyed.stream().map(Step::kind).distinct().count() > 1;
        boolean mostlySteps = keyed.size() * 2 > scenario.steps.size();
        boolean readsAsSteps = mostlySteps && (titled || (severalKinds && scenario.has(Step.Kind.THEN)));
        if (readsAsSteps || (capitals && (titled || severalKinds))) {
            spec.add(scenario);
        } else if (capitals
                || (scenario.has(Step.Kind.GIVEN)
                        && severalKinds
                        && !Character.isLowerCase(keyed.get(0).keyword().charAt(0)))) {
            spec.reportStray(keyed.get(0).line(), "Put a title above it, between two lines of ;=====.");
        }
    }

    /** The first sentence of a box, which may wrap. What follows it are notes. */
    private static String title(List<String> box) {
        List<String> lines = box.stream().dropWhile(String::isEmpty).toList();
        int end = Math.min(1, lines.size());
        while (end < lines.size()
                && !lines.get(end - 1).endsWith(".")
                && continues(lines.get(end - 1), lines.get(end))) {
            end++;
        }
        String title = String.join(" ", lines.subList(0, end));
        Matcher prefix = SCENARIO_PREFIX.matcher(title);
        return Spaces.withoutFullStop(prefix.lookingAt() ? title.substring(prefix.end()) : title);
    }

    private static boolean continues(String line, String next) {
        return !next.isEmpty()
                && (line.endsWith(",") || Character.isLowerCase(next.charAt(0)) || Character.isDigit(next.charAt(0)));
    }
}
