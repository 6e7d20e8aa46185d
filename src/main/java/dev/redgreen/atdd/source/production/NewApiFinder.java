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
final class NewApiFinder {
    /** How many of a method's words must come from the changed code for it to count as extracted from there. */
    private static final double EXTRACTED_SHARE = 0.7;

    private final MemberPairs members;
    private final MemberComparison comparison;
    private final Set<String> oldWords = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Set<String> extractedTypes = new HashSet<>();

    private NewApiFinder(MemberPairs members, MemberComparison comparison) {
        this.members = members;
        this.comparison = comparison;
    }

    static List<NewApi> of(MemberPairs members, MemberComparison comparison) {
        List<Member> candidates = members.added().stream()
                .filter(member -> Visibility.isApi(member) && !wasImplicit(member, members))
                .toList();
        return candidates.isEmpty() ? List.of() : new NewApiFinder(members, comparison).among(candidates);
    }

    /** Whether it spells out the constructor that its type had by default. */
    private static boolean wasImplicit(Member member, MemberPairs members) {
        Member owner = member.owner();
        return member.kind() == Member.Kind.CONSTRUCTOR
                && member.parameterTypes().isEmpty()
                && owner != null
                && !members.added().contains(owner)
                && owner.children().stream()
                        .allMatch(sibling -> sibling.kind() != Member.Kind.CONSTRUCTOR
                                || members.added().contains(sibling));
    }

    private List<NewApi> among(List<Member> candidates) {
        members.gone().forEach(member -> oldWords.addAll(member.identifiers()));
        for (MemberPairs.Pair pair : members.pairs()) {
            oldWords.addAll(pair.before().identifiers());
            called.addAll(pair.after().identifiers());
            if (members.isMove(pair) || (pair.after().isType() && pair.renamed())) {
                extractedTypes.add(pair.after().typeName());
            }
            pair.after().supertypes().forEach(extractedTypes::add);
        }
        followCalls();
        members.added().stream().filter(this::wasExtracted).forEach(member -> extractedTypes.add(member.typeName()));
        return candidates.stream()
                .filter(this::isNew)
                .map(member ->
                        new NewApi(ProductionDiff.nameOf(member), isUncalledLogic(member), Excerpt.of(null, member)))
                .toList();
    }

    /** What existing code calls through new code is called too. */
    private void followCalls() {
        Map<String, List<Member>> byName = members.added().stream()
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
        boolean inNewType = member.isType() || (owner != null && members.added().contains(owner));
        boolean partOfAnExtractedType =
                inNewType && extractedTypes.contains(member.typeName()) && !isUncalledLogic(member);
        return !partOfAnExtractedType
                && !wasExtracted(member)
                && (!isCallback(member) || (inNewType && isUncalledLogic(member)));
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
                && comparison.bodyKind(member).orElse(BodyKind.LOGIC) == BodyKind.LOGIC;
    }

    /** Whether it is called through a supertype, and so by whoever uses its type. */
    private static boolean isCallback(Member member) {
        return member.annotations().contains("Override");
    }

    /** Whether it only hands its arguments to an overload that was there before. */
    private boolean isOverload(Member member) {
        Member owner = member.owner();
        return owner != null
                && owner.children(member.name()).stream()
                        .anyMatch(other -> !members.added().contains(other))
                && MethodText.onlyDelegates(member);
    }
}
