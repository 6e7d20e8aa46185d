package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Lines;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Two versions of a long test, less the plain assertions that both have. Most edits touch a few of hundreds. The last
 * of the shared ones stays, so that a new step or condition still shows.
 */
record Abridgement(String old, String now) {
    private static final int FEWEST_SAVED = 3;
    private static final Set<String> CONTINUATIONS = Words.of("catch finally else while ; ) , .");
    private static final Set<String> MUTATORS = Words.of("add put");

    /** One statement at the top of a method's body, with a hash of its tokens. */
    private record Statement(int start, int end, long code, boolean assertion, boolean selfContained) {}

    /** It stops at the first statement that differs and may set a variable. Nothing where that saves little. */
    static Optional<Abridgement> of(Member old, Member now) {
        if (!old.heading().equals(now.heading()) || !isLong(old) || !isLong(now)) {
            return Optional.empty();
        }
        List<Statement> before = statements(old);
        List<Statement> after = statements(now);
        Set<Long> shared = assertions(before);
        shared.retainAll(assertions(after));
        Predicate<Statement> inSkeleton = each -> !each.selfContained() || shared.contains(each.code());
        Iterator<Statement> olds = before.stream().filter(inSkeleton).iterator();
        Iterator<Statement> news = after.stream().filter(inSkeleton).iterator();
        List<Statement> fromOld = new ArrayList<>();
        List<Statement> fromNew = new ArrayList<>();
        while (olds.hasNext() && news.hasNext()) {
            Statement was = olds.next();
            Statement is = news.next();
            if (was.code() != is.code()) {
                break;
            }
            if (was.assertion() && is.assertion()) {
                fromOld.add(was);
                fromNew.add(is);
            }
        }
        return fromOld.size() > FEWEST_SAVED
                ? Optional.of(new Abridgement(without(old, fromOld), without(now, fromNew)))
                : Optional.empty();
    }

    /** Whether it says {@code assert} or {@code Assert} often enough to be worth splitting into statements. */
    private static boolean isLong(Member test) {
        String text = test.text();
        int at = -1;
        for (int found = 0; found <= FEWEST_SAVED; found++) {
            at = text.indexOf("ssert", at + 1);
            if (at < 0) {
                return false;
            }
        }
        return true;
    }

    private static Set<Long> assertions(List<Statement> statements) {
        Set<Long> codes = new HashSet<>();
        for (Statement statement : statements) {
            if (statement.assertion()) {
                codes.add(statement.code());
            }
        }
        return codes;
    }

    private static List<Statement> statements(Member method) {
        List<Token> tokens = method.file().tokens(Math.min(method.bodyStart() + 1, method.end() - 1), method.end() - 1);
        List<Statement> statements = new ArrayList<>();
        int depth = 0;
        int first = 0;
        for (int i = 0; i < tokens.size(); i++) {
            char symbol = tokens.get(i).text().charAt(0);
            depth += symbol == '(' || symbol == '{' ? 1 : symbol == ')' || symbol == '}' ? -1 : 0;
            boolean last = i == tokens.size() - 1;
            if (last
                    || (depth == 0
                            && (symbol == ';' || symbol == '}')
                            && !CONTINUATIONS.contains(tokens.get(i + 1).text()))) {
                statements.add(
                        statement(tokens.subList(first, i + 1), method.file().text()));
                first = i + 1;
            }
        }
        return statements;
    }

    private static Statement statement(List<Token> tokens, String text) {
        long code = 0;
        boolean assigns = false;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i).text();
            code = Term.mix(code, Term.hashOf(token));
            assigns |= assigns(tokens.get(i), text);
        }
        String opening = tokens.get(0).text();
        boolean check = opening.startsWith("assert") || opening.equals("Assert") || opening.equals("Assertions");
        int end = tokens.get(tokens.size() - 1).end();
        boolean endsItsLine = text.startsWith("\n", end) || text.startsWith("\r", end);
        return new Statement(
                tokens.get(0).offset(),
                end,
                code,
                check && !assigns && endsItsLine,
                (check || opening.equals("try")) && !assigns);
    }

    private static boolean assigns(Token token, String text) {
        int at = token.offset();
        return switch (text.charAt(at)) {
            case 'a', 'p' -> MUTATORS.contains(token.text());
            case '+', '-' -> text.charAt(at + 1) == text.charAt(at);
            case '=' -> "=!<>".indexOf(text.charAt(at - 1)) < 0 && text.charAt(at + 1) != '=';
            default -> false;
        };
    }

    /** Line breaks stay, so that what is left keeps its place. */
    private static String without(Member method, List<Statement> shared) {
        String text = method.file().text();
        StringBuilder left = new StringBuilder();
        int from = method.start();
        for (Statement statement : shared.subList(0, shared.size() - 1)) {
            left.append(text, from, statement.start());
            left.append("\n".repeat(Lines.breaksIn(text, statement.start(), statement.end())));
            from = statement.end();
        }
        return left.append(text, from, method.end()).toString();
    }
}
