package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Judges a change to code that cannot be parsed, such as Kotlin, by its tokens alone. */
final class UnparsedCode {
    private static final Pattern PREAMBLE = Pattern.compile("(?m)^[ \\t]*(?:import|package)[ \\t].*$");
    private static final Set<String> FUNCTIONS = Set.of("fun", "def");
    private static final Set<String> PLACEHOLDERS =
            Set.of("TODO", "UnsupportedOperationException", "NotImplementedError");
    private static final Set<String> TYPES = Set.of("class", "interface", "object");
    private static final Set<String> CONTROL = Set.of("if", "when", "for", "while", "switch", "match", "return");

    private UnparsedCode() {}

    static Kind kindOf(String before, String after) {
        List<String> old = words(before);
        List<String> current = words(after);
        if (old.equals(current)) {
            return Kind.MECHANICAL;
        }
        if (current.isEmpty()) {
            return Kind.RESTRUCTURE;
        }
        return inserted(old, current).filter(UnparsedCode::isScaffold).isPresent() ? Kind.SCAFFOLD : Kind.UNREADABLE;
    }

    private static boolean isScaffold(List<String> words) {
        long functions = words.stream().filter(FUNCTIONS::contains).count();
        long placeholders = words.stream().filter(PLACEHOLDERS::contains).count();
        boolean declares = functions > 0 || words.stream().anyMatch(TYPES::contains);
        return declares
                && words.stream().noneMatch(CONTROL::contains)
                && (functions == placeholders || (words.contains("interface") && !words.contains("=")));
    }

    /** The words that were put in, where none was taken out. */
    private static Optional<List<String>> inserted(List<String> before, List<String> after) {
        List<String> inserted = new ArrayList<>();
        int kept = 0;
        for (String word : after) {
            if (kept < before.size() && before.get(kept).equals(word)) {
                kept++;
            } else {
                inserted.add(word);
            }
        }
        return kept == before.size() ? Optional.of(inserted) : Optional.empty();
    }

    private static List<String> words(String text) {
        String code = PREAMBLE.matcher(text).replaceAll("");
        return JavaFile.scan("", code).tokens(0, code.length()).stream()
                .map(Token::text)
                .toList();
    }
}
