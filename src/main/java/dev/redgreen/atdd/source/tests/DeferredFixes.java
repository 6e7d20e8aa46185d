package dev.redgreen.atdd.source.tests;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the new comments that admit a test is being put off. */
final class DeferredFixes {
    private static final String EASED = "(?:relax|disabl|skip|loosen|weaken|ignor|comment|remov|lower|widen)\\w*";
    private static final Pattern ADMISSION = Pattern.compile("(?is)\\bfix(?:ed)? (?:this |it |me |properly )*later"
            + "|\\btemporar(?:il)?y " + EASED
            + "|\\b" + EASED + " (?:\\w+ ){0,3}(?:for now|temporarily)"
            + "|\\b(?:TODO|FIXME)\\b.{0,40}\\b(?:re-?enable|restore|put back|tighten|uncomment|fix (?:this|the) test)"
            + "|\\bto (?:make|get|keep) (?:the |this )?(?:tests?|build|CI) (?:to )?(?:pass|green)");

    private static final List<String> CUES =
            List.of("later", "temporar", "for now", "todo", "fixme", " pass", " green");
    private static final Pattern STEP = Pattern.compile("(?s)// ?(Given|When|Then|And|But) .*");

    private DeferredFixes() {}

    static void read(FileEdit source, Ledger ledger) {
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
                .forEach(comment -> ledger.gains.add(fact(comment)));
        after.forEach((comment, member) -> {
            if (!before.containsKey(comment)) {
                int line = member.file()
                        .lineAt(Math.max(
                                member.leadStart(), member.file().text().indexOf(comment, member.leadStart())));
                ledger.add(
                        TestProblem.Kind.FIX_DEFERRED,
                        source.isTest(member) ? List.of(DeclaredTest.id(member)) : List.of(),
                        new TestProblem.Site(member.file().path(), line, "", comment),
                        "A new comment puts off a fix.",
                        fact(comment));
            }
        });
    }

    private static long fact(String comment) {
        return Ledger.fact("no comment", comment);
    }

    private static String withComments(Member member) {
        return member.file().text().substring(member.leadStart(), member.isType() ? member.bodyStart() : member.end());
    }

    private static void collect(Member member, Map<String, Member> admissions) {
        if (member.owner() != null && mayAdmit(withComments(member))) {
            member.comments().stream()
                    .map(Token::text)
                    .filter(comment -> mayAdmit(comment)
                            && !STEP.matcher(comment).matches()
                            && ADMISSION.matcher(comment).find())
                    .forEach(comment -> admissions.put(comment.strip(), member));
        }
    }

    /** Far cheaper than the pattern, which few comments then reach. */
    private static boolean mayAdmit(String comment) {
        int first = comment.indexOf('/');
        String lower = first < 0 ? "" : comment.substring(first).toLowerCase(Locale.ROOT);
        for (String cue : CUES) {
            if (lower.contains(cue)) {
                return true;
            }
        }
        return false;
    }
}
