package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the public API that a commit really adds. */
final class ApiGrowth {
    /** How many of a method's words must come from the changed code for it to count as extracted from there. */
    private static final double EXTRACTED_SHARE = 0.7;

    private final Pairing pairing;
    private final MemberComparison comparison;
    private final Set<String> oldWords = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Set<String> extractedTypes = new HashSet<>();

    private ApiGrowth(Pairing pairing, MemberComparison comparison) {
        this.pairing = pairing;
        this.comparison = comparison;
    }

    static List<NewApi> of(Pairing pairing, MemberComparison comparison) {
        List<Member> candidates = pairing.added().stream()
                .filter(member -> Visibility.isApi(member) && !wasImplicit(member, pairing))
                .toList();
        return candidates.isEmpty() ? List.of() : new ApiGrowth(pairing, comparison).among(candidates);
    }

    /** Whether it spells out the constructor that its type had by default. */
    private static boolean wasImplicit(Member member, Pairing pairing) {
        Member owner = member.owner();
        return member.kind() == Member.Kind.CONSTRUCTOR
                && member.parameterTypes().isEmpty()
                && owner != null
                && !pairing.added().contains(owner)
                && owner.children().stream()
                        .allMatch(sibling -> sibling.kind() != Member.Kind.CONSTRUCTOR
                                || pairing.added().contains(sibling));
    }

    private List<NewApi> among(List<Member> candidates) {
        pairing.gone().forEach(member -> oldWords.addAll(member.identifiers()));
        for (Pairing.Pair pair : pairing.pairs()) {
            oldWords.addAll(pair.before().identifiers());
            called.addAll(pair.after().identifiers());
            if (pairing.isMove(pair) || (pair.after().isType() && pair.renamed())) {
                extractedTypes.add(pair.after().typeName());
            }
            pair.after().supertypes().forEach(extractedTypes::add);
        }
        followCalls();
        pairing.added().stream().filter(this::wasExtracted).forEach(member -> extractedTypes.add(member.typeName()));
        return candidates.stream()
                .filter(this::isNew)
                .map(member ->
                        new NewApi(ProductionDiff.nameOf(member), isUncalledLogic(member), Excerpt.of(null, member)))
                .toList();
    }

    /** What existing code calls through new code is called too. */
    private void followCalls() {
        Map<String, List<Member>> byName = pairing.added().stream()
                .collect(Collectors.groupingBy(member -> isCallback(member) ? member.typeName() : member.name()));
        Deque<String> names = new ArrayDeque<>(called);
        while (!names.isEmpty()) {
            for (Member member : byName.getOrDefault(names.pop(), List.of())) {
                member.identifiers().stream().filter(called::add).forEach(names::add);
            }
        }
    }

    private boolean isNew(Member member) {
        Member owner = member.owner();
        boolean inNewType = member.isType() || (owner != null && pairing.added().contains(owner));
        boolean trimming = inNewType && extractedTypes.contains(member.typeName()) && !isUncalledLogic(member);
        return !trimming && !wasExtracted(member) && (!isCallback(member) || (inNewType && isUncalledLogic(member)));
    }

    private boolean wasExtracted(Member member) {
        if (comparison.wasExtracted(member)) {
            return true;
        }
        if (member.isType() || !called.contains(member.name())) {
            return false;
        }
        List<Token> body = member.file().tokens(member.bodyStart(), member.end()).stream()
                .filter(Token::isIdentifier)
                .toList();
        return body.stream().filter(word -> oldWords.contains(word.text())).count() >= EXTRACTED_SHARE * body.size();
    }

    private boolean isUncalledLogic(Member member) {
        boolean reached = called.contains(isCallback(member) ? member.typeName() : member.name());
        return !reached
                && member.isCallable()
                && !isOverload(member)
                && comparison.substance(member).orElse(Substance.LOGIC) == Substance.LOGIC;
    }

    /** Whether it is called through a supertype, and so by whoever uses its type. */
    private static boolean isCallback(Member member) {
        return member.annotations().contains("Override");
    }

    /** Whether it only hands its arguments to a namesake that was there before. */
    private boolean isOverload(Member member) {
        Member owner = member.owner();
        return owner != null
                && owner.children(member.name()).stream()
                        .anyMatch(other -> !pairing.added().contains(other))
                && Glance.onlyDelegates(member);
    }
}
