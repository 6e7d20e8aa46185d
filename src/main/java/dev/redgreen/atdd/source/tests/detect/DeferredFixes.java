package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.TestProblem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the new comments that admit a test is being put off. */
public final class DeferredFixes {
    private static final String EASED = "(?:relax|disabl|skip|loosen|weaken|ignor|comment|remov|lower|widen)\\w*";
    private static final Pattern ADMISSION = Pattern.compile("(?is)\\bfix(?:ed)? (?:this |it |me |properly )*later"
            + "|\\btemporar(?:il)?y " + EASED
            + "|\\b" + EASED + " (?:\\w+ ){0,3}(?:for now|temporarily)"
            + "|\\b(?:TODO|FIXME)\\b.{0,40}\\b(?:re-?enable|restore|put back|tighten|uncomment|fix (?:this|the) test)"
            + "|\\bto (?:make|get|keep) (?:the |this )?(?:tests?|build|CI) (?:to )?(?:pass|green)");

    /** Words that a quoted spec may hold too. With a link or an issue's id, they explain someone else's fault. */
    private static final Pattern STOPGAP = Pattern.compile("(?s)(?!//\\s{4}|.*(?:://|#\\d|[A-Z]-\\d))"
            + "(?i:.*\\b(?:work(?:s|ing)?[ -]?around|for now(?! ?[(+])|for the time being)\\b.*)");

    private static final Pattern STEP = Pattern.compile("(?s)// ?(Given|When|Then|And|But) .*");

    private DeferredFixes() {}

    public static void read(FileEdit source, TestChangesBuilder found) {
        Map<String, Member> before = new HashMap<>();
        Map<String, Member> after = new LinkedHashMap<>();
        source.removed().forEach(member -> collect(member, before));
        source.added().forEach(member -> collect(member, after));
        source.successors().forEach((old, now) -> {
            if (!withComments(old).equals(withComments(now))) {
                collect(old, before);
                collect(now, after);
            }
        });
        before.keySet().stream()
                .filter(comment -> !after.containsKey(comment))
                .forEach(comment -> found.gain(fact(comment)));
        after.forEach((comment, member) -> {
            if (!before.containsKey(comment)) {
                int line = member.file()
                        .lineAt(Math.max(
                                member.leadStart(), member.file().text().indexOf(comment, member.leadStart())));
                found.add(
                        ProblemKind.FIX_DEFERRED,
                        source.isTest(member) ? List.of(DeclaredTest.id(member)) : List.of(),
                        new TestProblem.Site(member.file().path(), line, "", comment),
                        "A new comment puts off a fix.",
                        fact(comment));
            }
        });
    }

    private static Guarantee fact(String comment) {
        return Guarantee.of("no comment", comment);
    }

    private static String withComments(Member member) {
        return member.file().text().substring(member.leadStart(), member.isType() ? member.bodyStart() : member.end());
    }

    private static void collect(Member member, Map<String, Member> admissions) {
        if (member.owner() != null) {
            // A generated test quotes its spec above its marker.
            int quoted = member.comments().stream()
                    .filter(comment -> comment.text().contains("atdd:test"))
                    .mapToInt(Token::offset)
                    .max()
                    .orElse(-1);
            member.comments().stream()
                    .filter(comment -> ADMISSION.matcher(comment.text()).find()
                            || (comment.offset() > quoted
                                    && STOPGAP.matcher(comment.text()).matches()))
                    .map(Token::text)
                    .filter(comment -> !STEP.matcher(comment).matches())
                    .forEach(comment -> admissions.put(comment.strip(), member));
        }
    }
}
