package dev.redgreen.atdd.source;

/** Loads JavaParser's several hundred classes on an idle core, while a goal opens the repository. */
public final class ParserWarmUp {
    private static final String SAMPLE =
            "class A { @B int c(final D<E> f) { if (!f.g(1, \"h\", () -> new I())) { int j = k.l + 2; } return null; } }";

    private ParserWarmUp() {}

    public static void start() {
        Thread loader =
                new Thread(() -> JavaFile.scan("A.java", SAMPLE).members().forEach(Member::parse), "atdd-warm-up");
        loader.setDaemon(true);
        // After an early refusal, Maven closes the plugin's class loader under this thread. Nothing waits for its work.
        loader.setUncaughtExceptionHandler((thread, failure) -> {});
        loader.start();
    }
}
