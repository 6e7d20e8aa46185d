package dev.redgreen.atdd.source.tests.claim;

import java.util.Arrays;
import java.util.Set;

/** Lets a table list names with nothing but spaces between them. */
public final class Words {

    private Words() {}

    public static Set<String> of(String names) {
        return Set.copyOf(Arrays.asList(names.strip().split("\\s+")));
    }
}
