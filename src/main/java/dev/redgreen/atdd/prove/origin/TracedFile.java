package dev.redgreen.atdd.prove.origin;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One version of a file, with the position in the range of the commit that wrote each token. */
final class TracedFile {
    static final int BEFORE_THE_RANGE = -1;

    private static final Set<String> NO_TYPES = Set.of("return", "new", "throw", "else", "case", "yield", "instanceof");

    final JavaFile file;
    final List<Piece> pieces;
    final int[] origins;

    /** A version in which all tokens have one origin. */
    TracedFile(JavaFile file, int origin) {
        this.file = file;
        this.pieces = Piece.of(file);
        this.origins =
                new int[pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).end()];
        Arrays.fill(origins, origin);
    }

    int originOf(Piece piece) {
        return Arrays.stream(origins, piece.start(), piece.end()).max().orElseThrow();
    }

    /** For each line, the latest commit that wrote a word or an operator on it. */
    Map<Integer, Integer> originsByLine() {
        Map<Integer, Integer> lines = new TreeMap<>();
        for (Piece piece : pieces) {
            for (int i = 0; i < piece.tokens().size(); i++) {
                if (!"(),".contains(piece.tokens().get(i))) {
                    lines.merge(piece.lines().get(i), origins[piece.start() + i], Math::max);
                }
            }
        }
        return lines;
    }

    Stream<String> memberNames() {
        return file.members().stream().map(Member::name);
    }

    Set<String> wordsIn(String member) {
        return pieces.stream()
                .filter(piece -> piece.member().equals(member))
                .flatMap(piece -> piece.tokens().stream())
                .collect(Collectors.toSet());
    }

    /** The names of its members and variables. A variable is a word that follows a type, or comes before an arrow. */
    Set<String> declaredNames() {
        Set<String> names = memberNames().collect(Collectors.toCollection(HashSet::new));
        for (Piece piece : pieces) {
            List<String> tokens = piece.tokens();
            for (int i = 1; i < tokens.size(); i++) {
                String previous = tokens.get(i - 1);
                if (previous.equals(">")
                        || previous.equals("]")
                        || (isWord(previous) && !NO_TYPES.contains(previous))) {
                    names.add(tokens.get(i));
                }
                if (i > 1 && previous.equals("-") && tokens.get(i).equals(">")) {
                    names.add(tokens.get(i - 2));
                }
            }
        }
        names.removeIf(name -> !isWord(name));
        return names;
    }

    private static boolean isWord(String token) {
        return !token.isEmpty() && Character.isJavaIdentifierStart(token.charAt(0));
    }
}
