package dev.redgreen.atdd.source.tests.detect;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The classes, methods and modules that a commit does nothing to but take behaviour away. Which of their tests went
 * through what is gone cannot be told without running them.
 */
final class TrimmedClasses {
    private static final Set<String> BRANCHING = Words.of("if case catch");
    private static final Pattern UNSUPPORTED =
            Pattern.compile("\\{ throw new UnsupportedOperationException \\(.*\\) ; }");

    private final TestEdit edit;
    private final Map<FileChange, Boolean> pruned = new HashMap<>();
    private final Map<String, Boolean> emptied = new HashMap<>();

    TrimmedClasses(TestEdit edit) {
        this.edit = edit;
    }

    boolean explains(Member test) {
        JavaFile file = test.file();
        List<FileChange> named = edit.changes(Role.PRODUCTION).stream()
                .filter(change -> change.before() != null && change.after() != null)
                .filter(change -> isAbout(file, change.path().replaceAll(".*/|\\.\\w+$", "")))
                .toList();
        return named.stream().anyMatch(change -> pruned.computeIfAbsent(change, this::losesOnlyBranches))
                || named.stream().anyMatch(change -> withdrawsOneOf(test.identifiers(), change))
                || emptied.computeIfAbsent(file.path().replaceFirst("(^|/)src/.*", "$1") + "src/", this::isEmptied);
    }

    private static boolean isAbout(JavaFile test, String type) {
        return test.identifiers().contains(type) || test.name().startsWith(type);
    }

    /** Taking a condition off a statement that stays removes no behaviour, so a statement must go too. */
    private boolean losesOnlyBranches(FileChange change) {
        List<String> before = code(edit.oldCode(change));
        List<String> after = code(edit.newCode(change));
        int kept = 0;
        for (String token : before) {
            kept += kept < after.size() && token.equals(after.get(kept)) ? 1 : 0;
        }
        return kept == after.size() && fewer(BRANCHING::contains, before, after) && fewer(";"::equals, before, after);
    }

    private static boolean fewer(Predicate<String> wanted, List<String> before, List<String> after) {
        return after.stream().filter(wanted).count()
                < before.stream().filter(wanted).count();
    }

    private boolean withdrawsOneOf(Set<String> calls, FileChange change) {
        return edit.newCode(change).text().contains("UnsupportedOperationException")
                && unsupported(edit.newCode(change), calls) > unsupported(edit.oldCode(change), calls);
    }

    private static long unsupported(JavaFile file, Set<String> names) {
        return file.members().stream()
                .filter(method -> method.isCallable() && names.contains(method.name()))
                .map(method -> String.join(" ", texts(file.tokens(method.bodyStart(), method.end()))))
                .filter(UNSUPPORTED.asMatchPredicate())
                .count();
    }

    private boolean isEmptied(String sources) {
        return edit.changes(Role.PRODUCTION).stream()
                        .anyMatch(change ->
                                change.after() == null && change.path().startsWith(sources))
                && edit.production().removed().stream().anyMatch(name -> !name.contains("#"))
                && edit.after().snapshot().files().stream()
                        .noneMatch(file -> file.path().startsWith(sources) && edit.roleOf(file) == Role.PRODUCTION);
    }

    private static List<String> code(JavaFile file) {
        int start = file.members().stream().findFirst().map(Member::start).orElse(0);
        return texts(file.tokens(start, file.text().length()));
    }

    private static List<String> texts(List<Token> tokens) {
        return tokens.stream().map(Token::text).toList();
    }
}
