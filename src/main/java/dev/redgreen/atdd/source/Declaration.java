package dev.redgreen.atdd.source;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link MemberScanner} has read of one declaration. Offsets are into the file's text, and -1 where there is none. */
final class Declaration {
    final int start;
    List<String> modifiers = List.of();
    List<String> annotations = List.of();
    Member.Kind kind = Member.Kind.FIELD;
    String name = "";
    String keyword = "";
    int parametersStart = -1;
    int parametersEnd = -1;
    int bodyStart = -1;
    int end;
    long hash;
    long bodyHash;

    // These are found when first asked for.
    volatile @Nullable List<String> parameterTypes;
    volatile @Nullable List<String> supertypes;
    volatile @Nullable Set<String> identifiers;

    Declaration(int start) {
        this.start = start;
    }
}
