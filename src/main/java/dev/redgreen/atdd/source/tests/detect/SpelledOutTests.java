package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.match.FileEdit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A class that filled in a base class's template may spell its tests out instead. */
final class SpelledOutTests {
    private SpelledOutTests() {}

    /** A sign of that: it has as many tests as it inherited, and a new one calls a method that an override called. */
    static Optional<String> doubt(FileEdit source, List<FileEdit> all, long inherited) {
        Set<String> filledIn = source.removed().stream()
                .filter(member -> member.annotations().contains("Override"))
                .flatMap(SpelledOutTests::calls)
                .collect(Collectors.toSet());
        // A class that moves as it is rewritten keeps only its name.
        boolean spelledOut = all.stream()
                .filter(each -> each.equals(source)
                        || (source.isDeleted()
                                && each.now().name().equals(source.old().name())))
                .anyMatch(each -> tests(each).count() >= inherited
                        && tests(each)
                                .filter(each.added()::contains)
                                .flatMap(SpelledOutTests::calls)
                                .anyMatch(filledIn::contains));
        return spelledOut ? Optional.of("Its new tests of the same call may stand for them.") : Optional.empty();
    }

    private static Stream<Member> tests(FileEdit source) {
        return source.now().members().stream().filter(test -> source.isTest(test) && MovedChecks.runs(test));
    }

    private static Stream<String> calls(Member method) {
        List<Token> tokens = method.file().tokens(method.bodyStart(), method.end());
        return IntStream.range(1, tokens.size() - 1)
                .filter(i -> tokens.get(i - 1).text().equals(".")
                        && tokens.get(i + 1).text().equals("("))
                .mapToObj(i -> tokens.get(i).text());
    }
}
