package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which member became which in one commit, across renames, moves and changes of signature. */
final class MemberPairs {
    /** Likeness is measured for each pair of candidates, so past this many pairs only exact matches are found. */
    private static final int MOST_COMPARISONS = 40_000;

    record Pair(Member before, Member after) {
        boolean renamed() {
            return !before.name().equals(after.name());
        }
    }

    private final Set<Member> gone = new LinkedHashSet<>();
    private final Set<Member> added = new LinkedHashSet<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final Set<Pair> moves = new HashSet<>();
    private final Map<String, String> renames = new TreeMap<>();
    private final Map<Member, Optional<NormalizedMember>> normalized = new HashMap<>();

    /** Adds a file's two versions, less the members that are the same in both. */
    void add(List<Member> before, List<Member> after) {
        Set<Member> old = new LinkedHashSet<>(before);
        Set<Member> current = new LinkedHashSet<>(after);
        match(old, current, member -> 31 * member.hash() + member.typeName().hashCode(), pair -> {});
        match(old, current, Member::key, pairs::add);
        gone.addAll(old);
        added.addAll(current);
    }

    /** Pairs what is left, from the surest evidence to the weakest. */
    void pairTheRest() {
        if (!gone.isEmpty() && !added.isEmpty()) {
            pairGoneWithAdded();
        }
        pairs.forEach(
                pair -> GeneratedAccessors.renamed(pair.before(), pair.after()).forEach(renames::putIfAbsent));
    }

    private void pairGoneWithAdded() {
        match(gone, added, Member::key, this::move);
        matchAlike(Member::isType, member -> "", MemberPairs::contents, 0.5);
        match(gone, added, member -> place(member) + name(member) + parameters(member), this::keep);
        match(gone, added, member -> place(member) + name(member), this::keep);
        Map<String, String> used = renamesInUse();
        match(
                gone,
                added,
                member -> place(member)
                        + (gone.contains(member) ? used.getOrDefault(member.name(), member.name()) : member.name())
                        + parameters(member),
                this::keep);
        Set<String> changedNames = Stream.concat(gone.stream(), added.stream())
                .map(Member::name)
                .collect(Collectors.toCollection(HashSet::new));
        renames.forEach((old, current) -> Collections.addAll(changedNames, old, current));
        match(gone, added, member -> place(member) + withoutNames(member, changedNames), this::keep);
        match(gone, added, member -> member.kind() + name(member) + parameters(member), this::move);
        matchAlike(Member::isCallable, member -> place(member) + parameters(member), Member::identifiers, 0.6);
        Set<String> goneSignatures =
                gone.stream().filter(Member::isCallable).map(this::parameters).collect(Collectors.toSet());
        match(
                gone,
                added,
                member -> goneSignatures.contains(parameters(member)) ? logicOf(member) : member,
                this::move);
    }

    /** What identifies a method that moved and was renamed. A stub or an accessor is like too many, so it equals only itself. */
    private Object logicOf(Member member) {
        return normalized(member)
                .filter(code -> member.kind() == Member.Kind.METHOD && BodyKind.of(member, code) == BodyKind.LOGIC)
                .<Object>map(code -> List.of(parameters(member), code.comparable(code.parameters())))
                .orElse(member);
    }

    /** Empty for a member that does not parse. */
    Optional<NormalizedMember> normalized(Member member) {
        return normalized.computeIfAbsent(member, MemberNormalizer::of);
    }

    List<Pair> pairs() {
        return pairs;
    }

    boolean isMove(Pair pair) {
        return moves.contains(pair);
    }

    Set<Member> gone() {
        return gone;
    }

    Set<Member> added() {
        return added;
    }

    Map<String, String> renames() {
        return renames;
    }

    /** Old to new names as the code that uses them shows, which tells apart members that are otherwise alike. */
    private Map<String, String> renamesInUse() {
        Set<String> oldNames = gone.stream().map(Member::name).collect(Collectors.toSet());
        Set<String> newNames = added.stream().map(Member::name).collect(Collectors.toSet());
        Map<String, String> used = new HashMap<>();
        for (Pair pair : pairs) {
            List<String> before = names(pair.before());
            List<String> after = names(pair.after());
            for (int i = 0; before.size() == after.size() && i < before.size(); i++) {
                if (oldNames.contains(before.get(i)) && newNames.contains(after.get(i))) {
                    used.putIfAbsent(before.get(i), after.get(i));
                }
            }
        }
        return used;
    }

    private static List<String> names(Member member) {
        return member.tokens().stream()
                .filter(Token::isIdentifier)
                .map(Token::text)
                .filter(name -> !name.equals("this") && !name.equals("final"))
                .toList();
    }

    private void keep(Pair pair) {
        pairs.add(pair);
        if (pair.renamed()
                && MethodText.returnType(pair.before()).stream().anyMatch(MethodText::isFlag)
                        == MethodText.returnType(pair.after()).stream().anyMatch(MethodText::isFlag)) {
            renames.put(pair.before().name(), pair.after().name());
        }
    }

    private void move(Pair pair) {
        keep(pair);
        moves.add(pair);
    }

    private String place(Member member) {
        return member.kind() + " " + renamed(member.typeName()) + " ";
    }

    private String name(Member member) {
        return member.kind() == Member.Kind.CONSTRUCTOR ? renamed(member.name()) : member.name();
    }

    private String parameters(Member member) {
        return member.parameterTypes().stream().map(this::renamed).collect(Collectors.joining(",", "(", ")"));
    }

    private String renamed(String name) {
        return renames.getOrDefault(name, name);
    }

    private static String withoutNames(Member member, Set<String> names) {
        return member.tokens().stream()
                .map(token -> names.contains(token.text()) ? "_" : token.text())
                .collect(Collectors.joining(" "));
    }

    /** The words by which a renamed type is recognised. */
    private static Set<String> contents(Member type) {
        Set<String> words = new HashSet<>(type.identifiers());
        type.children().forEach(child -> words.addAll(child.identifiers()));
        words.removeAll(
                Set.of(type.name(), "public", "private", "final", "static", "class", "void", "return", "this", "new"));
        words.add(type.keyword());
        return words;
    }

    private static <K> void match(
            Set<Member> before, Set<Member> after, Function<Member, K> key, Consumer<Pair> found) {
        if (before.isEmpty() || after.isEmpty()) {
            return;
        }
        Map<K, Deque<Member>> waiting = new HashMap<>();
        after.forEach(member -> waiting.computeIfAbsent(key.apply(member), unused -> new ArrayDeque<>(1))
                .add(member));
        List<Pair> matched = new ArrayList<>();
        for (Iterator<Member> old = before.iterator(); old.hasNext(); ) {
            Member member = old.next();
            Deque<Member> equals = waiting.get(key.apply(member));
            if (equals != null && !equals.isEmpty()) {
                old.remove();
                after.remove(equals.getFirst());
                matched.add(new Pair(member, equals.removeFirst()));
            }
        }
        matched.forEach(found);
    }

    private void matchAlike(
            Predicate<Member> kind, Function<Member, String> group, Function<Member, Set<String>> words, double least) {
        Map<String, List<Member>> candidates = added.stream().filter(kind).collect(Collectors.groupingBy(group));
        Map<String, List<Member>> goneByGroup = gone.stream()
                .filter(kind)
                .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()));
        Map<Member, Set<String>> known = new HashMap<>();
        goneByGroup.forEach((key, goneOnes) -> {
            List<Member> addedOnes = candidates.getOrDefault(key, List.of());
            for (Member old :
                    (long) goneOnes.size() * addedOnes.size() > MOST_COMPARISONS ? List.<Member>of() : goneOnes) {
                addedOnes.stream()
                        .filter(added::contains)
                        .map(current -> Map.entry(
                                current,
                                likeness(known.computeIfAbsent(old, words), known.computeIfAbsent(current, words))))
                        .filter(candidate -> candidate.getValue() >= least)
                        .max(Map.Entry.comparingByValue())
                        .ifPresent(best -> {
                            gone.remove(old);
                            added.remove(best.getKey());
                            keep(new Pair(old, best.getKey()));
                        });
            }
        });
    }

    private static double likeness(Set<String> one, Set<String> other) {
        double shared = (double) one.stream().filter(other::contains).count();
        return shared / (one.size() + other.size() - shared);
    }
}
