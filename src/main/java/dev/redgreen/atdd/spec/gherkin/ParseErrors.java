package dev.redgreen.atdd.spec.gherkin;

import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.draft.DefaultNames;
import dev.redgreen.atdd.spec.draft.Languages;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says the Gherkin parser's errors in an author's words, not the grammar's. */
final class ParseErrors {
    private static final Pattern UNEXPECTED = Pattern.compile("expected: (.*?), got '(.*)'", Pattern.DOTALL);

    private final String text;
    private final SpecDraft spec;
    private boolean lacksFeature;

    ParseErrors(String text, SpecDraft spec) {
        this.text = text;
        this.spec = spec;
    }

    void report(ParseError error) {
        // Until the parser has seen a Feature line, it objects to every line for that one reason.
        boolean beforeFeature = error.getMessage().contains("#FeatureLine");
        if (!beforeFeature || !lacksFeature) {
            int line = error.getSource().getLocation().map(Location::getLine).orElse(1);
            spec.report(Rule.SPEC_SYNTAX, line, explain(error.getMessage().replaceFirst("^\\(\\d+:\\d+\\): ", "")));
        }
        lacksFeature |= beforeFeature;
    }

    private String explain(String message) {
        Matcher unexpected = UNEXPECTED.matcher(message);
        if (unexpected.matches()) {
            return "Gherkin cannot read \"" + DefaultNames.shortened(unexpected.group(2)) + "\" here. "
                    + MistypedLines.cause(unexpected.group(2)).orElse(cure(unexpected.group(1)));
        }
        if (message.startsWith("unexpected end of file")) {
            return message.contains("#DocStringSeparator")
                    ? "The file ends inside a doc string. Close it with the delimiter that opened it."
                    : "The file ends after a tag. Put a scenario under the tag, or remove it.";
        }
        if (message.startsWith("inconsistent cell count")) {
            return "This row has more or fewer cells than the first of its table. End each cell with |, and write a"
                    + " bar inside a cell as \\|.";
        }
        if (message.startsWith("Language not supported")) {
            return message + ". Use one of Gherkin's language codes, such as en, fr or zh-CN.";
        }
        return message + ". Correct the line, or make it a comment with #.";
    }

    private String cure(String expected) {
        Optional<String> language = Languages.declaredIn(text);
        if (expected.contains("#FeatureLine") && language.isPresent()) {
            return "The file says that its keywords are in the language " + language.get()
                    + ". Use those, or remove that line.";
        }
        if (expected.contains("#FeatureLine")) {
            return "Start the file with \"Feature:\", after \"# language: xx\" if its keywords are not English.";
        }
        return expected.contains("#StepLine")
                ? "Start the line with a keyword such as Given, And or Scenario:, or make it a comment with #."
                : "After a tag or a table, go on with Scenario:, Examples: or Rule:, or make it a comment with #.";
    }
}
