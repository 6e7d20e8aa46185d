package dev.redgreen.atdd.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LruCacheTest {
    @Test
    void dropsWhatWasUsedLongestAgoUntilTheRestFits() {
        LruCache<String, String> cache = new LruCache<>(6, String::length);
        cache.put("a", "1234");
        cache.put("a", "12");
        cache.put("b", "34");
        cache.put("c", "56");
        assertThat(cache.get("a")).isEqualTo("12");

        cache.put("d", "7");

        assertThat(Stream.of("a", "b", "c", "d").map(cache::get)).containsExactly("12", null, "56", "7");
    }
}
