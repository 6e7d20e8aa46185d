package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Which types inherit from which, as far as the repository and the JDK's common types tell. */
public final class TypeHierarchy {
    /** Each parent with its children. A table, so that no verdict depends on the JDK that runs the audit. */
    private static final Map<String, Set<String>> JDK = Map.of(
            "Error", Words.of("AssertionError StackOverflowError OutOfMemoryError LinkageError"),
            "Exception",
                    Words.of(
                            "RuntimeException IOException InterruptedException ExecutionException TimeoutException ParseException SQLException"),
            "RuntimeException", Words.of("""
                    IllegalArgumentException IllegalStateException NullPointerException IndexOutOfBoundsException
                    ArithmeticException ClassCastException UnsupportedOperationException NoSuchElementException
                    ConcurrentModificationException UncheckedIOException DateTimeException SecurityException"""),
            "IllegalArgumentException",
                    Words.of(
                            "NumberFormatException PatternSyntaxException IllegalFormatException InvalidPathException"),
            "IndexOutOfBoundsException", Words.of("ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException"),
            "IOException",
                    Words.of(
                            "EOFException FileNotFoundException NoSuchFileException SocketException SocketTimeoutException MalformedURLException UnknownHostException"),
            "SocketException", Words.of("ConnectException"),
            "Collection", Words.of("List Set"),
            "List", Words.of("ArrayList LinkedList"),
            "Map", Words.of("HashMap LinkedHashMap TreeMap"));

    private final Function<String, Set<String>> ancestors;
    private final Map<String, Set<String>> known = new HashMap<>();

    /** @param ancestors gives the supertypes of a type whose source is at hand */
    public TypeHierarchy(Function<String, Set<String>> ancestors) {
        this.ancestors = ancestors;
    }

    boolean isSubtype(String type, String parent) {
        if (parent.equals("Throwable") || (parent.equals("Exception") && type.endsWith("Exception"))) {
            return true;
        }
        return inJdk(type, parent)
                || known.computeIfAbsent(type, ancestors).stream().anyMatch(ancestor -> inJdk(ancestor, parent));
    }

    private static boolean inJdk(String type, String parent) {
        return type.equals(parent)
                || JDK.getOrDefault(parent, Set.of()).stream().anyMatch(child -> inJdk(type, child));
    }
}
