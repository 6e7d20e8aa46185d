package dev.redgreen.atdd.source.tests.model;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;

/** Lets a table list names with nothing but spaces between them. */
public final class Words {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private Words() {}

    public static Set<String> of(String names) {
        return Set.copyOf(Arrays.asList(SPACE.split(names.strip())));
    }
}
