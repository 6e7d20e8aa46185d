package dev.redgreen.atdd.prove.probe;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The flags that instrumented classes set as they run. It takes the place of JaCoCo's agent, so a build may keep its own.
 * The worker's own class path supplies it, so every class loader that a test makes shares these flags. */
public final class Probes {
    private static final Map<Long, boolean[]> BY_CLASS = new ConcurrentHashMap<>();

    private Probes() {}

    /** Called by instrumented code. */
    public static boolean[] of(long classId, int count) {
        return BY_CLASS.computeIfAbsent(classId, unused -> new boolean[count]);
    }

    /** The flags that were set since the last call, by class. */
    static Map<Long, BitSet> take() {
        Map<Long, BitSet> taken = new HashMap<>();
        BY_CLASS.forEach((classId, flags) -> {
            for (int i = 0; i < flags.length; i++) {
                if (flags[i]) {
                    flags[i] = false;
                    taken.computeIfAbsent(classId, unused -> new BitSet()).set(i);
                }
            }
        });
        return taken;
    }
}
