package dev.redgreen.atdd.spec.lint;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.Step;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An outcome that nobody can measure gives a test that can check anything. */
final class Vagueness implements ItemRule {
    private static final Pattern VAGUE = Pattern.compile(
            "(?i)\\b(?:(?:works?|functions?|behaves?|operates?|handled|handles?(?: the)? \\w++) (?:correctly|as expected|well|fine)"
                    + "|(?:is|are|be|feels?|remains?|stays?|looks?|loads?|responds?|runs?) (?:very |highly |\\w++ and )?"
                    + "(?:fast|quick|good|nice|acceptable|reasonable|appropriate|adequate|efficient|robust|reliable|scalable|seamless|smooth|optimal|maintainable"
                    + "|(?:secure|easy|simple|responsive)(?=$|[,;.]| and\\b| enough\\b))"
                    + "|(?:reasonable|acceptable|timely) (?:time|performance|manner|speed)"
                    + "|properly$|appropriately|gracefully$|quickly|promptly|efficiently|seamlessly|smoothly|as (?:soon|fast) as possible|intuitive|user-friendly|easy to use|performant"
                    + ")\\b(?!-)");
    /** A number, a quotation, a placeholder, or an explanation that follows. */
    private static final Pattern MEASURE = Pattern.compile("[\\d\"`<(:]|\\b(?:without|by|with)\\b");

    @Override
    public Stream<Finding> check(Spec spec, SpecItem item) {
        return item.steps().stream()
                .filter(step -> step.kind() == Step.Kind.THEN && step.table().isEmpty() && step.docString() == null)
                .filter(step -> !MEASURE.matcher(step.text()).find())
                .flatMap(step -> VAGUE.matcher(step.text())
                        .results()
                        .limit(1)
                        .map(vague -> Finding.of(
                                        Rule.SPEC_VAGUE,
                                        "No test can tell whether \"" + vague.group()
                                                + "\" holds. Name what is seen instead: a value, a message or a limit.")
                                .at(spec.path(), step.line())));
    }
}
