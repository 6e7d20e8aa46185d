package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeTerm.Op;
import dev.redgreen.atdd.source.production.Edit.Kind;
import dev.redgreen.atdd.source.production.Pairing.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says what kind of change turned one version of a member into the other. It forgives more and more, and the kind is
 * that of the first pardon that makes the two equal.
 */
final class MemberComparison {
    private final Pairing pairing;
    private final Map<Member, Optional<Form>> forms = new HashMap<>();
    private final Map<String, List<Member>> goneByName;
    private final Map<String, List<Member>> addedByName;
    private final Set<String> moved;
    private final Set<Member> extracted = new HashSet<>();
    private final Map<String, List<Pair>> resignatured;

    MemberComparison(Pairing pairing) {
        this.pairing = pairing;
        this.goneByName = pairing.gone().stream().collect(Collectors.groupingBy(Member::name));
        this.addedByName = pairing.added().stream().collect(Collectors.groupingBy(Member::name));
        this.moved = pairing.pairs().stream()
                .filter(pair -> pairing.isMove(pair)
                        && !pair.before().key().equals(pair.after().key()))
                .map(pair -> pair.after().name())
                .collect(Collectors.toSet());
        this.resignatured = pairing.pairs().stream()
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

    Optional<Substance> substance(Member member) {
        return Glance.isLogic(member)
                ? Optional.of(Substance.LOGIC)
                : form(member).map(form -> Substance.of(member, form));
    }

    Kind kindOf(Pair pair) {
        Kind least = pair.renamed() || pairing.isMove(pair) ? Kind.RESTRUCTURE : Kind.MECHANICAL;
        if (pair.before().hash() == pair.after().hash() || Glance.areTheSame(pair.before(), pair.after())) {
            return least;
        }
        Optional<Form> before = form(pair.before());
        Optional<Form> after = form(pair.after());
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

    private Kind bodyChange(Pair pair, Form written, Form rewritten) {
        if (same(written, rewritten)) {
            return String.join("", StringLiterals.of(pair.before()))
                            .equals(String.join("", StringLiterals.of(pair.after())))
                    ? Kind.MECHANICAL
                    : Kind.TEXT;
        }
        if (onlyScaffolds(pair, withSharedArguments(written, true), withSharedArguments(rewritten, false))) {
            return Kind.SCAFFOLD;
        }
        Inlining old = new Inlining(name -> inlinable(name, pair, true), this::followed);
        Inlining current = new Inlining(name -> inlinable(name, pair, false), this::followed);
        Form before = withSharedArguments(followed(written), true);
        Form after = withSharedArguments(followed(rewritten), false);
        if (same(reduced(before, old), reduced(after, current)) || onlyScaffolds(pair, before, after)) {
            extracted.addAll(current.used());
            return Kind.RESTRUCTURE;
        }
        return Kind.LOGIC;
    }

    /** Whether all that is new is an argument, a field that a constructor sets, a way to inject, or one placeholder for another. */
    private boolean onlyScaffolds(Pair pair, Form before, Form after) {
        if (same(before.unwired(), after.unwired())) {
            return true;
        }
        if (!before.traits().equals(after.traits()) || !pair.after().isCallable()) {
            // A field may lose its value to the constructor that now takes it as a parameter.
            return pair.after().kind() == Member.Kind.FIELD
                    && after.body().is(Op.NOTHING)
                    && resignatured.containsKey(pair.after().typeName());
        }
        if (pair.after().kind() == Member.Kind.CONSTRUCTOR) {
            Set<CodeTerm> set = new HashSet<>();
            before.body().forEach(set::add);
            List<CodeTerm> rest = after.body().parts().stream()
                    .filter(statement ->
                            !Substance.isPlainAssignment(statement, true) || set.contains(statement.part(0)))
                    .toList();
            return same(before, after.withBody(CodeTerm.block(rest)));
        }
        Substance was = Substance.of(pair.before(), before);
        boolean placeholder = before.body().parts().isEmpty()
                || (was == Substance.THROWS && Placeholders.isUnimplemented(pair.before()));
        boolean retyped = was != Substance.LOGIC
                && !Placeholders.returnType(pair.before()).equals(Placeholders.returnType(pair.after()));
        return (placeholder || retyped) && Substance.isPlaceholder(after, pair.after());
    }

    /** Parameters are matched by place, or by name where some came, went or changed places. */
    private static boolean same(Form before, Form after) {
        if (before.body().size() != after.body().size()) {
            return false;
        }
        List<CodeTerm> shared = before.parameters().stream()
                .filter(after.parameters()::contains)
                .toList();
        boolean byName = before.parameters().size() != after.parameters().size()
                || shared.size() == after.parameters().size();
        return byName
                ? before.normal(shared).equals(after.normal(shared))
                : before.normal(before.parameters()).equals(after.normal(after.parameters()));
    }

    private static Form reduced(Form form, Inlining inlining) {
        CodeTerm body = Reduction.of(inlining.expand(form.body())).rewrite(MemberComparison::withoutTypeBeforeColons);
        return new Form(form.parameters(), inlining.expand(form.traits()), body);
    }

    private static CodeTerm withoutTypeBeforeColons(CodeTerm term) {
        boolean typed = term.is(Op.OTHER, "::")
                && term.part(0).is(Op.NAME)
                && Character.isUpperCase(term.part(0).label().charAt(0))
                && !term.last().label().equals("new");
        return typed ? term.withParts(List.of(CodeTerm.NOTHING, term.last())) : term;
    }

    /** What exists on one side only, or what only this side uses of its own type. */
    private List<Member> inlinable(String name, Pair pair, boolean old) {
        Member user = old ? pair.before() : pair.after();
        List<Member> found = (old ? goneByName : addedByName).get(name);
        Member owner = user.owner();
        if (found != null) {
            List<Member> near = found.stream()
                    .filter(member -> member.file().equals(user.file()))
                    .toList();
            return near.isEmpty() ? found : near;
        }
        if (owner == null) {
            return List.of();
        }
        List<Member> namesakes = owner.children(name);
        List<Member> siblings = namesakes.isEmpty()
                ? namesakes
                : namesakes.stream()
                        .filter(sibling -> sibling.isCallable() || sibling.has("static"))
                        .toList();
        return siblings.isEmpty()
                        || uses(
                                old ? pair.after() : pair.before(),
                                name,
                                old ? addedByName : goneByName,
                                new HashSet<>())
                ? List.of()
                : siblings;
    }

    /** Whether a member names something, itself or in the methods that exist on its side only. */
    private static boolean uses(Member member, String name, Map<String, List<Member>> unpaired, Set<Member> seen) {
        Set<String> words = member.identifiers();
        return words.contains(name)
                || (!unpaired.isEmpty()
                        && words.stream()
                                .flatMap(word -> unpaired.getOrDefault(word, List.of()).stream())
                                .filter(called -> called.file().equals(member.file()) && seen.add(called))
                                .anyMatch(called -> uses(called, name, unpaired, seen)));
    }

    private Optional<Form> followed(Member member) {
        return form(member).map(this::followed);
    }

    private Form followed(Form form) {
        return pairing.renames().isEmpty() && moved.isEmpty() ? form : form.rewrite(this::follow);
    }

    /** A term with new names for old ones, and with no qualifier on what moved to another type. */
    private CodeTerm follow(CodeTerm term) {
        if (!(term.is(Op.NAME) || term.is(Op.SELECT) || term.is(Op.CALL) || term.is(Op.NEW))) {
            return term;
        }
        String name = pairing.renames().getOrDefault(term.label(), term.label());
        if (term.is(Op.SELECT) && moved.contains(name)) {
            return CodeTerm.leaf(Op.NAME, name);
        }
        List<CodeTerm> parts = new ArrayList<>(term.parts());
        if (term.is(Op.CALL) && moved.contains(name)) {
            parts.set(0, CodeTerm.NOTHING);
        }
        return CodeTerm.of(term.op(), name, parts);
    }

    /** A form whose calls pass only the arguments that both versions of the called member take, in one order. */
    private Form withSharedArguments(Form form, boolean old) {
        return resignatured.isEmpty()
                ? form
                : form.rewrite(term -> {
                    List<Pair> callees = term.is(Op.CALL) || term.is(Op.NEW)
                            ? resignatured.getOrDefault(term.label(), List.of())
                            : List.of();
                    for (Pair callee : callees) {
                        List<CodeTerm> before =
                                form(callee.before()).map(Form::parameters).orElse(List.of());
                        List<CodeTerm> after =
                                form(callee.after()).map(Form::parameters).orElse(List.of());
                        List<CodeTerm> own = old ? before : after;
                        if (own.size() == term.arguments().size()
                                && (before.containsAll(after) || after.containsAll(before))) {
                            Stream<CodeTerm> shared = before.stream()
                                    .filter(after::contains)
                                    .map(parameter -> term.arguments().get(own.indexOf(parameter)));
                            return term.withParts(Stream.concat(
                                            term.parts().stream().limit(term.is(Op.CALL) ? 1 : 0), shared)
                                    .toList());
                        }
                    }
                    return term;
                });
    }

    private boolean changesParameters(Pair pair) {
        List<String> before = pair.before().parameterTypes().stream()
                .map(type -> pairing.renames().getOrDefault(type, type))
                .toList();
        return !before.equals(pair.after().parameterTypes()) || swapsParameters(pair);
    }

    /** Parameters of one type change places with no change to the list of types. */
    private boolean swapsParameters(Pair pair) {
        if (pair.before().parameterTypes().size() < 2
                || pair.before().hash() == pair.after().hash()
                || !Glance.haveShuffledHeaders(pair.before(), pair.after())) {
            return false;
        }
        List<CodeTerm> before = form(pair.before()).map(Form::parameters).orElse(List.of());
        List<CodeTerm> after = form(pair.after()).map(Form::parameters).orElse(List.of());
        return !before.equals(after) && after.containsAll(before);
    }

    private Optional<Form> form(Member member) {
        return forms.computeIfAbsent(member, Lowering::of);
    }
}
