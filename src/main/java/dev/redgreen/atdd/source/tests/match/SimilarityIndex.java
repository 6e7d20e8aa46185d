package dev.redgreen.atdd.source.tests.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds, among many candidates, the one that shares most of its features with a given thing. */
public final class SimilarityIndex<T> {
    /** A feature that more have says nothing, and counting it would cost the square of their number. */
    private static final int COMMON = 20;

    static final double LEAST_SHARE = 0.4;

    private final Function<T, Set<Object>> features;
    private final Map<Object, List<Integer>> holders = new HashMap<>();
    private final List<T> candidates;
    private final List<Set<Object>> described;

    private record Match<T>(T wanted, int candidate, double share) {}

    public SimilarityIndex(Collection<T> candidates, Function<T, Set<Object>> features) {
        this.features = features;
        this.candidates = List.copyOf(candidates);
        this.described = this.candidates.stream().map(features).toList();
        for (int i = 0; i < described.size(); i++) {
            for (Object feature : described.get(i)) {
                holders.computeIfAbsent(feature, none -> new ArrayList<>(1)).add(i);
            }
        }
    }

    /** Each candidate is given out once. The closest pairs are made first, so that none takes the candidate that is more like a later one. */
    public Map<T, T> takeAll(Collection<T> wanted) {
        return takeAll(wanted, LEAST_SHARE);
    }

    public Map<T, T> takeAll(Collection<T> wanted, double leastShare) {
        BitSet taken = new BitSet();
        Map<T, T> pairs = new HashMap<>();
        List<Match<T>> closestFirst = wanted.stream()
                .flatMap(each -> matches(each)
                        .filter(match -> match.share() >= leastShare)
                        .sorted(closer())
                        .limit(COMMON))
                .sorted(closer())
                .toList();
        for (Match<T> match : closestFirst) {
            if (!taken.get(match.candidate())
                    && pairs.putIfAbsent(match.wanted(), candidates.get(match.candidate())) == null) {
                taken.set(match.candidate());
            }
        }
        return pairs;
    }

    private Comparator<Match<T>> closer() {
        return Comparator.comparingDouble(match -> -match.share());
    }

    private Stream<Match<T>> matches(T wanted) {
        Set<Object> own = candidates.isEmpty() ? Set.of() : features.apply(wanted);
        return own.stream()
                .map(feature -> holders.getOrDefault(feature, List.of()))
                .filter(sharing -> sharing.size() <= COMMON)
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .map(index -> new Match<>(wanted, index, share(own, described.get(index))));
    }

    private static double share(Set<Object> one, Set<Object> other) {
        return 2.0 * one.stream().filter(other::contains).count() / (one.size() + other.size());
    }
}
