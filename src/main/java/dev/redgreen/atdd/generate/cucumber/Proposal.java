package dev.redgreen.atdd.generate.cucumber;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.code.JavaText;
import dev.redgreen.atdd.generate.code.MethodParameter;
import dev.redgreen.atdd.generate.plan.ExampleTable;
import dev.redgreen.atdd.generate.steps.Phrase;
import dev.redgreen.atdd.generate.steps.StepNames;
import dev.redgreen.atdd.generate.steps.UnboundStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A definition that could be written for a step.
 *
 * @param captures the Cucumber parameter type of each value in the phrase
 */
record Proposal(StepUse use, Phrase phrase, ExampleTable examples, List<Capture> captures) {
    private static final ExampleTable NO_EXAMPLES = new ExampleTable(List.of(), List.of());

    /** Cucumber's built-in parameter types. Each of the numbers takes those before it. */
    enum Capture {
        INT("{int}", "int"),
        LONG("{long}", "long"),
        DECIMAL("{bigdecimal}", "BigDecimal"),
        STRING("{string}", "String"),
        WORD("{word}", "String"),
        ANYTHING("{}", "String");

        private final String expression;
        private final String javaType;

        Capture(String expression, String javaType) {
            this.expression = expression;
            this.javaType = javaType;
        }

        boolean isNumber() {
            return compareTo(DECIMAL) <= 0;
        }
    }

    /** One for all rows of an outline. */
    static Proposal general(StepUse use) {
        return of(use, Phrase.of(use.template(), use.examples()), use.examples());
    }

    /** One that takes the numbers and the quoted text of this row. */
    static Proposal forRow(StepUse use) {
        return of(use, Phrase.of(use.step(), NO_EXAMPLES), NO_EXAMPLES);
    }

    /** One that matches this text and no other. */
    static Proposal exact(StepUse use) {
        return of(use, new Phrase(use.step(), List.of(use.text()), List.of()), NO_EXAMPLES);
    }

    /** What the proposals have in common that differ only in their kinds of number. */
    String shape() {
        return phrase.render(
                words -> words,
                i -> captures.get(i).isNumber() ? "{}" : captures.get(i).name());
    }

    /** This proposal, taking the numbers of another of its shape too. */
    Proposal widen(Proposal other) {
        List<Capture> wider = IntStream.range(0, captures.size())
                .mapToObj(i -> Collections.max(List.of(captures.get(i), other.captures.get(i))))
                .toList();
        return new Proposal(use, phrase, examples, wider);
    }

    String expression() {
        String expression = phrase.render(Proposal::escaped, this::capture);
        return captures.isEmpty() && ExpressionMatcher.isRegular(expression)
                ? "^" + Pattern.quote(use.text()) + "$"
                : expression;
    }

    /** An unbound method, with a name that then counts as taken. */
    String declaration(Set<String> taken, JavaNames names) {
        String keyword = use.step().kind().keyword();
        List<String> variables = StepNames.parameters(phrase, examples, names);
        List<MethodParameter> parameters = new ArrayList<>();
        for (int i = 0; i < captures.size(); i++) {
            parameters.add(new MethodParameter(captures.get(i).javaType, variables.get(i)));
        }
        parameters.addAll(use.attachments());
        String name = JavaNames.unique(names.camelCase(String.join(" ", phrase.wording()), "step"), taken);
        String signature = "@" + keyword + "(" + JavaText.quote(expression()) + ")\npublic void " + name + "("
                + MethodParameter.declare(parameters) + ")";
        return UnboundStep.text(List.of(), signature, keyword + " " + phrase.render(words -> words, this::capture));
    }

    private static Proposal of(StepUse use, Phrase phrase, ExampleTable examples) {
        return new Proposal(
                use,
                phrase,
                examples,
                phrase.slots().stream().map(slot -> captureFor(slot, use)).toList());
    }

    private static Capture captureFor(Phrase.Slot slot, StepUse use) {
        if (slot.form() == Phrase.Form.JSON) {
            return Capture.ANYTHING;
        }
        if (slot.form() == Phrase.Form.QUOTED) {
            return slot.source().startsWith("\"") || slot.source().startsWith("'") ? Capture.STRING : Capture.ANYTHING;
        }
        return switch (slot.type()) {
            case INT -> Capture.INT;
            case LONG -> Capture.LONG;
            // Cucumber reads a decimal in the feature's language, where a point may separate thousands.
            case DECIMAL -> use.spec().language().startsWith("en") ? Capture.DECIMAL : Capture.WORD;
            case BOOLEAN, TEXT ->
                slot.form() == Phrase.Form.DIGITS || holdsWords(slot, use.examples()) ? Capture.WORD : Capture.ANYTHING;
        };
    }

    private static boolean holdsWords(Phrase.Slot slot, ExampleTable examples) {
        return examples.columnFor(slot.text()).orElseThrow().words();
    }

    /** Quotes that Cucumber does not know stay in the expression, around the value. */
    private String capture(int slot) {
        Phrase.Slot value = phrase.slots().get(slot);
        Capture capture = captures.get(slot);
        return value.form() == Phrase.Form.QUOTED && capture == Capture.ANYTHING
                ? value.source().charAt(0)
                        + capture.expression
                        + value.source().charAt(value.source().length() - 1)
                : capture.expression;
    }

    private static String escaped(String wording) {
        return wording.replace("\\", "\\\\")
                .replace("(", "\\(")
                .replace("{", "\\{")
                .replace("/", "\\/");
    }
}
