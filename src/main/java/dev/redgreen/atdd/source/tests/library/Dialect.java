package dev.redgreen.atdd.source.tests.library;

import dev.redgreen.atdd.source.Import;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file's imports say about the calls that several libraries spell alike. */
public enum Dialect {
    /** JUnit 3 and 4: the message comes first. */
    VINTAGE,
    /** JUnit 5 and 6: the message comes last. */
    JUPITER,
    /** The actual value comes first, and the message last. */
    TESTNG,
    /** {@code containsExactly} takes any order. */
    TRUTH;

    /** The dialect of a static call, which names its {@code owner} or is imported. */
    public static Dialect of(List<Import> imports, String owner, String method) {
        String wanted = owner.isEmpty() ? method : owner;
        Dialect likeliest = VINTAGE;
        boolean certain = false;
        for (Import declaration : imports) {
            Dialect dialect = of(declaration.name());
            if (dialect != null && declaration.simpleName().equals(wanted)) {
                return dialect;
            }
            boolean onDemand = declaration.isStatic() && declaration.isWildcard();
            if (dialect != null && dialect != TRUTH && (onDemand || !certain)) {
                likeliest = dialect;
                certain = onDemand;
            }
        }
        return likeliest;
    }

    private static @Nullable Dialect of(String name) {
        if (name.startsWith("org.junit.jupiter.")) {
            return JUPITER;
        }
        if (name.startsWith("org.junit.Assert")
                || name.startsWith("junit.")
                || name.startsWith("org.testng.AssertJUnit")) {
            return VINTAGE;
        }
        return name.startsWith("org.testng.") ? TESTNG : name.startsWith("com.google.common.truth.") ? TRUTH : null;
    }
}
