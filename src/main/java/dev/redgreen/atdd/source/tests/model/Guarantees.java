package dev.redgreen.atdd.source.tests.model;

import java.util.Arrays;
import java.util.stream.Stream;

/** An immutable set of guarantees. A long history holds millions, so each takes only the eight bytes of its hash. */
public final class Guarantees {
    public static final Guarantees NONE = of(Stream.empty());

    private final long[] sorted;

    private Guarantees(long[] sorted) {
        this.sorted = sorted;
    }

    public static Guarantees of(Stream<Guarantee> guarantees) {
        return new Guarantees(
                guarantees.mapToLong(Guarantee::hash).sorted().distinct().toArray());
    }

    public Stream<Guarantee> stream() {
        return Arrays.stream(sorted).mapToObj(Guarantee::new);
    }

    public Guarantees and(Guarantees other) {
        return of(Stream.concat(stream(), other.stream()));
    }

    public boolean contains(Guarantee guarantee) {
        return Arrays.binarySearch(sorted, guarantee.hash()) >= 0;
    }
}
