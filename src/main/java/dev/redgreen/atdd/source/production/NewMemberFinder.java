package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the public API that a commit really adds, and the new logic that nothing calls. */
final class NewMemberFinder {
    /** How many of a method's words must come from the changed code for it to count as extracted from there. */
    private static final double EXTRACTED_SHARE = 0.7;

    private static final Set<String> CALLED_BY_THE_JVM =
            Set.of("main", "readObject", "readObjectNoData", "writeObject", "readResolve", "writeReplace");

    private final MemberPairs members;
    private final MemberComparison comparison;
    private final Set<String> oldWords = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Set<String> extractedTypes = new HashSet<>();

    /** Changed code that is generated or in another language may call whatever it names. */
    NewMemberFinder(MemberPairs members, MemberComparison comparison, Set<String> wordsOfUnparsedCode) {
        called.addAll(wordsOfUnparsedCode);
        this.members = members;
        this.comparison = comparison;
        if (!members.added().isEmpty()) {
            readTheChangedCode();
        }
    }

    List<NewMember> api() {
        return named(members.added().stream().filter(this::isNewApi));
    }

    /** New public logic that no existing code calls, and other new logic that nothing at all can call. */
    List<NewMember> uncalledLogic() {
        Set<String> reached = new HashSet<>(called);
        members.added().stream()
                .filter(member -> !isCalledOnlyByName(member))
                .forEach(member -> reached.addAll(member.identifiers()));
        Set<JavaFile> files = members.added().stream()
                .filter(member -> isCalledOnlyByName(member) && !reached.contains(member.name()))
                .map(Member::file)
                .collect(Collectors.toSet());
        files.stream()
                .flatMap(file -> file.members().stream())
                .filter(member -> !members.added().contains(member))
                .forEach(old -> reached.addAll(old.identifiers()));
        // Reflection names a method in a string.
        files.stream()
                .flatMap(file -> file.members().stream())
                .map(StringLiterals::of)
                .forEach(reached::addAll);
        followCalls(reached);
        return named(members.added().stream()
                .filter(member -> isCalledOnlyByName(member) ? !reached.contains(member.name()) : isNewApi(member))
                .filter(this::isUncalledLogic));
    }

    private static List<NewMember> named(Stream<Member> members) {
        return members.map(member -> new NewMember(ProductionDiff.nameOf(member), Excerpt.of(null, member)))
                .toList();
    }

    private boolean isNewApi(Member member) {
        return Visibility.isApi(member)
                && !wasImplicit(member)
                && isNew(member)
                && Stream.concat(
                                members.gone().stream(),
                                members.pairs().stream().filter(members::isMove).map(MemberPairs.Pair::before))
                        .noneMatch(field -> GeneratedAccessors.isGetterOf(field, member));
    }

    /** Whether a method is out of the reach of other projects, of frameworks, of a supertype and of serialization. */
    private static boolean isCalledOnlyByName(Member member) {
        Member owner = member.owner();
        return member.kind() == Member.Kind.METHOD
                && !Visibility.isApi(member)
                && member.annotations().stream().allMatch(name -> name.startsWith("Suppress"))
                && !CALLED_BY_THE_JVM.contains(member.name())
                && owner != null
                && (member.has("private")
                        || member.has("static")
                        || (owner.supertypes().isEmpty() && owner.annotations().isEmpty()));
    }

    /** Whether it spells out the constructor that its type had by default. */
    private boolean wasImplicit(Member member) {
        Member owner = member.owner();
        return member.kind() == Member.Kind.CONSTRUCTOR
                && member.parameterTypes().isEmpty()
                && owner != null
                && !members.added().contains(owner)
                && owner.children().stream()
                        .allMatch(sibling -> sibling.kind() != Member.Kind.CONSTRUCTOR
                                || members.added().contains(sibling));
    }

    private void readTheChangedCode() {
        members.gone().forEach(member -> oldWords.addAll(member.identifiers()));
        for (MemberPairs.Pair pair : members.pairs()) {
            oldWords.addAll(pair.before().identifiers());
            called.addAll(pair.after().identifiers());
            if (members.isMove(pair) || (pair.after().isType() && pair.renamed())) {
                extractedTypes.add(pair.after().typeName());
            }
            pair.after().supertypes().forEach(extractedTypes::add);
        }
        followCalls(called);
        members.added().stream().filter(this::wasExtracted).forEach(member -> extractedTypes.add(member.typeName()));
    }

    /** Adds the names that are reached from the given ones through new code. */
    private void followCalls(Set<String> reached) {
        Map<String, List<Member>> byName = members.added().stream()
                .collect(Collectors.groupingBy(member -> isCallback(member) ? member.typeName() : member.name()));
        Deque<String> names = new ArrayDeque<>(reached);
        while (!names.isEmpty()) {
            for (Member member : byName.getOrDefault(names.pop(), List.of())) {
                member.identifiers().stream().filter(reached::add).forEach(names::add);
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
