package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import dev.redgreen.atdd.source.production.Edit.Kind;
import dev.redgreen.atdd.source.production.MemberPairs.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the kind of change between two versions of a member. It ignores more and more (spelling, then new parameters,
 * then renames and extractions) until the two are equal. If they never are, the logic changed.
 */
final class MemberComparison {
    private final MemberPairs members;
    private final Map<String, List<Member>> goneByName;
    private final Map<String, List<Member>> addedByName;
    private final Map<JavaFile, Map<String, List<Member>>> unpairedByFile;
    private final Set<String> moved;
    private final Set<Member> extracted = new HashSet<>();
    private final Map<String, List<Pair>> resignatured;

    MemberComparison(MemberPairs members) {
        this.members = members;
        this.goneByName = members.gone().stream().collect(Collectors.groupingBy(Member::name));
        this.addedByName = members.added().stream().collect(Collectors.groupingBy(Member::name));
        this.unpairedByFile = Stream.concat(members.gone().stream(), members.added().stream())
                .collect(Collectors.groupingBy(Member::file, Collectors.groupingBy(Member::name)));
        this.moved = members.pairs().stream()
                .filter(pair -> members.isMove(pair)
                        && !pair.before().key().equals(pair.after().key()))
                .map(pair -> pair.after().name())
                .collect(Collectors.toSet());
        this.resignatured = members.pairs().stream()
                .filter(this::changesParameters)
                .collect(Collectors.groupingBy(pair -> pair.after().name()));
    }

    Set<String> resignatured() {
        return resignatured.keySet();
    }

    /** Whether a new member is only code that was taken out of the members compared so far. */
    boolean wasExtracted(Member member) {
        return extracted.contains(member);
    }

    Optional<BodyKind> bodyKind(Member member) {
        return members.normalized(member).map(normalized -> BodyKind.of(member, normalized));
    }

    /** Whether a constant, or an enum constant's argument, gets another value in place of one that was no stub. */
    boolean changesConstant(Pair pair) {
        return isConstant(pair.after())
                && pair.before().bodyHash() != pair.after().bodyHash()
                && members.normalized(pair.before())
                        .map(NormalizedMember::body)
                        .filter(value -> !BodyKind.isDefault(value) && !value.contains(node -> node.is(Op.LAMBDA)))
                        .isPresent()
                && kindOf(pair) == Kind.LOGIC;
    }

    static boolean isConstant(Member member) {
        Member owner = member.owner();
        boolean implied = owner != null && owner.keyword().endsWith("interface");
        return member.kind() == Member.Kind.ENUM_CONSTANT
                || (member.kind() == Member.Kind.FIELD && (implied || member.has("static")));
    }

    Kind kindOf(Pair pair) {
        Kind least = pair.renamed() || members.isMove(pair) ? Kind.RESTRUCTURE : Kind.MECHANICAL;
        if (pair.before().hash() == pair.after().hash()) {
            return least;
        }
        Optional<NormalizedMember> before = members.normalized(pair.before());
        Optional<NormalizedMember> after = members.normalized(pair.after());
        if (before.isEmpty() || after.isEmpty()) {
            return Kind.UNREADABLE;
        }
        return Collections.max(List.of(least, signatureChange(pair), bodyChange(pair, before.get(), after.get())));
    }

    private Kind signatureChange(Pair pair) {
        boolean opened = Visibility.of(pair.after()).compareTo(Visibility.of(pair.before())) > 0;
        return changesParameters(pair)
                        || opened
                        || !pair.before().supertypes().equals(pair.after().supertypes())
                ? Kind.SCAFFOLD
                : Kind.MECHANICAL;
    }

    private Kind bodyChange(Pair pair, NormalizedMember written, NormalizedMember rewritten) {
        if (same(written, rewritten)) {
            return String.join("", StringLiterals.of(pair.before()))
                            .equals(String.join("", StringLiterals.of(pair.after())))
                    ? Kind.MECHANICAL
                    : Kind.TEXT;
        }
        if (onlyScaffolds(pair, withSharedArguments(written, true), withSharedArguments(rewritten, false))) {
            return Kind.SCAFFOLD;
        }
        Inlining old = new Inlining(name -> inlinable(name, pair, true), this::withNewNames);
        Inlining current = new Inlining(name -> inlinable(name, pair, false), this::withNewNames);
        NormalizedMember before = withSharedArguments(withNewNames(written), true);
        NormalizedMember after = withSharedArguments(withNewNames(rewritten), false);
        if (same(simplified(before, old), simplified(after, current)) || onlyScaffolds(pair, before, after)) {
            extracted.addAll(current.used());
            return Kind.RESTRUCTURE;
        }
        return Wiring.isChange(pair, written, rewritten) ? Kind.WIRING : Kind.LOGIC;
    }

    /** Whether all that is new is an argument, a field that a constructor sets, a way to inject, or one placeholder for another. */
    private boolean onlyScaffolds(Pair pair, NormalizedMember before, NormalizedMember after) {
        if (same(before.withoutInjection(), after.withoutInjection().rewrite(this::withoutStubbedCases))) {
            return true;
        }
        boolean injectsMore = pair.after().kind() == Member.Kind.CONSTRUCTOR
                && after.parameters().size() > before.parameters().size()
                && after.modifiers().parts().containsAll(before.modifiers().parts());
        if (!(injectsMore || before.modifiers().equals(after.modifiers()))
                || !pair.after().isCallable()) {
            // A field may lose its value to the constructor that now takes it as a parameter.
            return pair.after().kind() == Member.Kind.FIELD
                    && after.body().is(Op.NOTHING)
                    && resignatured.containsKey(pair.after().typeName());
        }
        if (pair.after().kind() == Member.Kind.CONSTRUCTOR) {
            Set<CodeNode> set = new HashSet<>();
            before.body().forEach(set::add);
            List<CodeNode> rest = after.body().parts().stream()
                    .filter(statement ->
                            !BodyKind.isPlainAssignment(statement, true) || set.contains(statement.part(0)))
                    .toList();
            return same(before, new NormalizedMember(after.parameters(), before.modifiers(), CodeNode.block(rest)));
        }
        BodyKind was = BodyKind.of(pair.before(), before);
        boolean placeholder = before.body().parts().isEmpty()
                || (was == BodyKind.THROWS && MethodText.isUnimplemented(pair.before()));
        boolean retyped = was != BodyKind.LOGIC
                && !MethodText.returnType(pair.before()).equals(MethodText.returnType(pair.after()));
        return (placeholder || retyped) && BodyKind.isPlaceholder(after, pair.after());
    }

    /** A new enum constant needs a case in each exhaustive switch before its test compiles. */
    private CodeNode withoutStubbedCases(CodeNode node) {
        return Switches.withoutCases(
                node,
                (labels, body) -> BodyKind.isStub(body)
                        && labels.stream()
                                .allMatch(label -> addedByName.getOrDefault(label.label(), List.of()).stream()
                                        .anyMatch(added -> added.kind() == Member.Kind.ENUM_CONSTANT)));
    }

    /** Parameters are matched by place, or by name where some came, went or changed places. */
    private static boolean same(NormalizedMember before, NormalizedMember after) {
        if (before.body().size() != after.body().size()) {
            return false;
        }
        List<CodeNode> shared = before.parameters().stream()
                .filter(after.parameters()::contains)
                .toList();
        boolean byName = before.parameters().size() != after.parameters().size()
                || shared.size() == after.parameters().size();
        return byName
                ? before.comparable(shared).equals(after.comparable(shared))
                : before.comparable(before.parameters()).equals(after.comparable(after.parameters()));
    }

    private static NormalizedMember simplified(NormalizedMember normalized, Inlining inlining) {
        CodeNode body =
                Simplifier.of(inlining.expand(normalized.body())).rewrite(MemberComparison::withoutTypeBeforeColons);
        return new NormalizedMember(normalized.parameters(), inlining.expand(normalized.modifiers()), body);
    }

    private static CodeNode withoutTypeBeforeColons(CodeNode node) {
        boolean typed = node.is(Op.OTHER, "::")
                && node.part(0).is(Op.NAME)
                && Character.isUpperCase(node.part(0).label().charAt(0))
                && !node.last().label().equals("new");
        return typed ? node.withParts(List.of(CodeNode.NOTHING, node.last())) : node;
    }

    /**
     * The members that a name in one version may be inlined from: those that only this version has, the nearest first,
     * or else those of its own type that only this version uses.
     */
    private List<Member> inlinable(String name, Pair pair, boolean old) {
        Member user = old ? pair.before() : pair.after();
        List<Member> near = unpaired(user.file(), name);
        List<Member> found = near.isEmpty() ? (old ? goneByName : addedByName).getOrDefault(name, List.of()) : near;
        Member owner = user.owner();
        if (!found.isEmpty() || owner == null) {
            return found;
        }
        List<Member> siblings = owner.children(name).stream()
                .filter(sibling -> sibling.isCallable() || sibling.has("static"))
                .toList();
        return siblings.isEmpty() || uses(old ? pair.after() : pair.before(), name, new HashSet<>())
                ? List.of()
                : siblings;
    }

    /** Whether a member uses a name, itself or through the members that only its version of the file has. */
    private boolean uses(Member member, String name, Set<Member> seen) {
        return member.identifiers().contains(name)
                || member.identifiers().stream()
                        .flatMap(word -> unpaired(member.file(), word).stream())
                        .anyMatch(called -> seen.add(called) && uses(called, name, seen));
    }

    private List<Member> unpaired(JavaFile file, String name) {
        return unpairedByFile.getOrDefault(file, Map.of()).getOrDefault(name, List.of());
    }

    private Optional<NormalizedMember> withNewNames(Member member) {
        return members.normalized(member).map(this::withNewNames);
    }

    private NormalizedMember withNewNames(NormalizedMember normalized) {
        return members.renames().isEmpty() && moved.isEmpty() ? normalized : normalized.rewrite(this::withNewName);
    }

    /** A node with new names for old ones, and with no qualifier on what moved to another type. */
    private CodeNode withNewName(CodeNode node) {
        if (!(node.is(Op.NAME) || node.is(Op.SELECT) || node.is(Op.CALL) || node.is(Op.NEW))) {
            return node;
        }
        String name = members.renames().getOrDefault(node.label(), node.label());
        if (node.is(Op.SELECT) && moved.contains(name)) {
            return CodeNode.leaf(Op.NAME, name);
        }
        List<CodeNode> parts = new ArrayList<>(node.parts());
        if (node.is(Op.CALL) && moved.contains(name)) {
            parts.set(0, CodeNode.NOTHING);
        }
        return CodeNode.of(node.op(), name, parts);
    }

    /** A member whose calls pass only the arguments that both versions of the called member take, in one order. */
    private NormalizedMember withSharedArguments(NormalizedMember normalized, boolean old) {
        return resignatured.isEmpty()
                ? normalized
                : normalized.rewrite(node -> {
                    List<Pair> callees = node.is(Op.CALL) || node.is(Op.NEW)
                            ? resignatured.getOrDefault(node.label(), List.of())
                            : List.of();
                    for (Pair callee : callees) {
                        List<CodeNode> before = members.normalized(callee.before())
                                .map(NormalizedMember::parameters)
                                .orElse(List.of());
                        List<CodeNode> after = members.normalized(callee.after())
                                .map(NormalizedMember::parameters)
                                .orElse(List.of());
                        List<CodeNode> own = old ? before : after;
                        if (own.size() == node.arguments().size()
                                && (before.containsAll(after) || after.containsAll(before))) {
                            Stream<CodeNode> shared = before.stream()
                                    .filter(after::contains)
                                    .map(parameter -> node.arguments().get(own.indexOf(parameter)));
                            return node.withParts(Stream.concat(
                                            node.parts().stream().limit(node.is(Op.CALL) ? 1 : 0), shared)
                                    .toList());
                        }
                    }
                    return node;
                });
    }

    private boolean changesParameters(Pair pair) {
        List<String> before = pair.before().parameterTypes().stream()
                .map(type -> members.renames().getOrDefault(type, type))
                .toList();
        return !before.equals(pair.after().parameterTypes()) || swapsParameters(pair);
    }

    /** Parameters of one type change places with no change to the list of types. */
    private boolean swapsParameters(Pair pair) {
        if (pair.before().parameterTypes().size() < 2
                || pair.before().heading().equals(pair.after().heading())) {
            return false;
        }
        List<CodeNode> before = members.normalized(pair.before())
                .map(NormalizedMember::parameters)
                .orElse(List.of());
        List<CodeNode> after = members.normalized(pair.after())
                .map(NormalizedMember::parameters)
                .orElse(List.of());
        return !before.equals(after) && after.containsAll(before);
    }
}
