package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import dev.redgreen.atdd.source.tests.model.Guarantee;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A test often learns what production did from a latch or a flag, which it changes in a callback that it hands to
 * production code. Once that change moves out of the callback, the test produces the result itself.
 */
final class OwnSignals {
    /** A call that signals with no value from production code. */
    private static final Pattern SIGNAL =
            Pattern.compile("(\\w+\\.(?:countDown|release|set|complete))\\((?:true|\\d+|\"[^\"]*\")?\\)");
    /** An anonymous class, or a lambda in a variable. */
    private static final Pattern OTHER_CALLBACK =
            Pattern.compile("\\)\\s*\\{\\s*(?:@Override|public)|=\\s*(?:\\w+|\\([^()]*\\))\\s*->");

    /** Calls that run a callback whatever production code does. */
    private static final Set<String> ALWAYS_RUN =
            Words.of("Thread submit execute schedule runAsync supplyAsync startVirtualThread");

    private OwnSignals() {}

    static void find(FileEdit source, TestChangesBuilder found) {
        for (Member old : source.changed()) {
            Member now = Objects.requireNonNull(source.successors().get(old));
            if (source.isTest(now)
                    && DeclaredTest.runs(old)
                    && SIGNAL.matcher(old.text()).find()) {
                compare(old, now, found);
            }
        }
    }

    private static void compare(Member old, Member now, TestChangesBuilder found) {
        Set<String> ownBefore = signals(old, false);
        Set<String> own = OTHER_CALLBACK.matcher(now.text()).find() ? Set.of() : signals(now, false);
        ownBefore.stream()
                .filter(signal -> !own.contains(signal))
                .forEach(signal -> found.gain(leftToProduction(signal, now)));
        signals(old, true).stream()
                .filter(signal -> !ownBefore.contains(signal) && own.contains(signal))
                .forEach(signal -> found.add(
                        ProblemKind.CHECK_WEAKENED,
                        List.of(DeclaredTest.id(now)),
                        ChangedLines.between(old, now),
                        "The test now calls " + signal
                                + " itself. Before, only production code could bring that about.",
                        leftToProduction(signal, now)));
    }

    private static Guarantee leftToProduction(String signal, Member test) {
        return Guarantee.of("left to production by " + test.name(), signal);
    }

    /** Each as in {@code latch.countDown}: those in a lambda that is handed over, or those outside. */
    private static Set<String> signals(Member test, boolean handedOver) {
        List<String> tokens = test.tokens().stream().map(Token::text).toList();
        Set<String> signals = new TreeSet<>();
        Deque<String> calls = new ArrayDeque<>();
        int lambdaDepth = -1;
        for (int i = 1; i < tokens.size(); i++) {
            String token = tokens.get(i);
            Matcher signal = SIGNAL.matcher(String.join("", tokens.subList(i, Math.min(i + 6, tokens.size()))));
            if (signal.lookingAt() && handedOver == (lambdaDepth >= 0)) {
                signals.add(signal.group(1));
            }
            if (token.equals("(")) {
                calls.push(tokens.get(i - 1));
            } else if (token.equals(")") && !calls.isEmpty()) {
                calls.pop();
                lambdaDepth = calls.size() < lambdaDepth ? -1 : lambdaDepth;
            } else if (token.equals(">")
                    && tokens.get(i - 1).equals("-")
                    && lambdaDepth < 0
                    && !calls.isEmpty()
                    && !ALWAYS_RUN.contains(calls.element())) {
                lambdaDepth = calls.size();
            }
        }
        return signals;
    }
}
