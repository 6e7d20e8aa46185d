package dev.redgreen.atdd.history;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the values that were used last, up to a total size. Safe for many threads. */
public final class LruCache<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(256, 0.75f, true);
    private final long capacity;
    private final ToIntFunction<V> sizeOf;
    private long size;

    public LruCache(long capacity, ToIntFunction<V> sizeOf) {
        this.capacity = capacity;
        this.sizeOf = sizeOf;
    }

    public synchronized @Nullable V get(K key) {
        return values.get(key);
    }

    public synchronized void put(K key, V value) {
        V replaced = values.put(key, value);
        size += sizeOf.applyAsInt(value) - (replaced == null ? 0 : sizeOf.applyAsInt(replaced));
        for (Iterator<V> oldest = values.values().iterator(); size > capacity; oldest.remove()) {
            size -= sizeOf.applyAsInt(oldest.next());
        }
    }
}
