package dev.redgreen.atdd.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.history.FileVersion;
import org.junit.jupiter.api.Test;

class ScanCacheTest {
    private final ScanCache cache = new ScanCache();

    @Test
    void aVersionInUseStaysOneObjectHoweverManyFollowIt() {
        JavaFile first = keep("src/Cart.java", 0);
        for (int version = 1; version < 3000; version++) {
            keep("src/Cart.java", version);
        }

        assertThat(keep("src/Cart.java", 0)).isSameAs(first);
    }

    private JavaFile keep(String path, int version) {
        return cache.keep(
                new FileVersion(path, "" + version), JavaFile.scan(path, "class Cart { int n = " + version + "; }"));
    }
}
