package dev.redgreen.atdd.source.tests.claim;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An expression with its locals, constants and helpers resolved, so that two ways to write one value give one term.
 * Terms share their parts, and compare by a hash of their whole structure.
 */
public final class Term {
    public enum Kind {
        TEXT,
        NUMBER,
        /** {@code true}, {@code false} or {@code null}. */
        KEYWORD,
        TYPE,
        /** A constant that the tests do not define themselves. */
        CONSTANT,
        /** A value of which nothing is known, such as an injected field. */
        SYMBOL,
        LIST,
        /** A call whose first part is its receiver. */
        METHOD,
        /** A call with no receiver. */
        FUNCTION,
        NEW,
        OPERATOR,
        /** A lambda that has not been run yet. */
        CLOSURE
    }

    public static final Term TRUE = leaf(Kind.KEYWORD, "true");
    public static final Term FALSE = leaf(Kind.KEYWORD, "false");
    public static final Term NULL = leaf(Kind.KEYWORD, "null");
    public static final Term NOTHING = symbol("nothing");

    private static final int LARGEST_EXPONENT = 400;
    private static final int DEEPEST_REPLACED = 100;

    /** Shared parts may make a term exponentially large, so past this size a walk must remember where it has been. */
    private static final int SMALL = 100;

    private final Kind kind;
    private final String name;
    private final List<Term> parts;
    private final String owner;
    private final @Nullable Function<List<Term>, Term> deferred;
    private final long hash;
    private final int size;

    private Term(
            Kind kind, String name, List<Term> parts, String owner, @Nullable Function<List<Term>, Term> deferred) {
        this.kind = kind;
        this.name = name;
        this.parts = List.copyOf(parts);
        this.owner = owner;
        this.deferred = deferred;
        long mixed = Hashes.mix(Hashes.of(name), kind.name().hashCode());
        int all = 1;
        for (Term part : parts) {
            mixed = Hashes.mix(mixed, part.hash);
            all = Math.min(all + part.size, SMALL + 1);
        }
        this.hash = mixed;
        this.size = all;
    }

    public static Term of(Kind kind, String name, List<Term> parts) {
        return new Term(kind, name, parts, "", null);
    }

    private static Term leaf(Kind kind, String name) {
        return of(kind, name, List.of());
    }

    public static Term text(String value) {
        return leaf(Kind.TEXT, value);
    }

    public static Term number(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        return leaf(Kind.NUMBER, Math.abs(plain.scale()) > LARGEST_EXPONENT ? plain.toString() : plain.toPlainString());
    }

    public static Term number(long value) {
        return leaf(Kind.NUMBER, Long.toString(value));
    }

    public static Term truth(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Term type(String name) {
        return leaf(Kind.TYPE, name);
    }

    public static Term symbol(String name) {
        return leaf(Kind.SYMBOL, name);
    }

    /** An injected field or parameter. It is compared by its type, so that renaming it changes nothing, and shown by its name. */
    public static Term injected(String type, String name) {
        return new Term(Kind.SYMBOL, type, List.of(), name, null);
    }

    public static Term list(List<Term> elements) {
        return of(Kind.LIST, "", elements);
    }

    public static Term operator(String name, Term... operands) {
        return of(Kind.OPERATOR, name, List.of(operands));
    }

    /** A static call. Its owner is ignored by {@code equals}, so that a static import changes nothing. */
    public static Term function(String owner, String name, List<Term> arguments) {
        return new Term(Kind.FUNCTION, name, arguments, owner, null);
    }

    /** A call of a method, with a note on how it was written. As with a function, {@code equals} ignores that. */
    static Term method(String owner, String name, Term receiver) {
        return new Term(Kind.METHOD, name, List.of(receiver), owner, null);
    }

    /** Its value is looked up only when a comparison needs it. */
    public static Term constant(String owner, String name, Supplier<Term> value) {
        return new Term(Kind.CONSTANT, name, List.of(), owner, none -> value.get());
    }

    public static Term closure(Function<List<Term>, Term> body) {
        return new Term(Kind.CLOSURE, "", List.of(), "", body);
    }

    /** The term at an index, or {@link #NOTHING} if the list is too short. */
    public static Term at(List<Term> terms, int index) {
        return index >= 0 && index < terms.size() ? terms.get(index) : NOTHING;
    }

    public Term call(String method, List<Term> arguments) {
        return of(
                Kind.METHOD,
                method,
                Stream.concat(Stream.of(this), arguments.stream()).toList());
    }

    public Term call(String method, Term... arguments) {
        return call(method, List.of(arguments));
    }

    /** The same term, with another in place of one of its parts, wherever that occurs. */
    public Term replace(Term old, Term now) {
        return replace(new HashMap<>(Map.of(old, now)), 0);
    }

    private Term replace(Map<Term, Term> done, int depth) {
        if (!done.containsKey(this) && depth < DEEPEST_REPLACED) {
            List<Term> replaced =
                    parts.stream().map(part -> part.replace(done, depth + 1)).toList();
            done.put(this, replaced.equals(parts) ? this : new Term(kind, name, replaced, owner, deferred));
        }
        return done.getOrDefault(this, this);
    }

    /** Runs a closure. Any other function gives a term that stands for its result. */
    public Term apply(Term... arguments) {
        return kind == Kind.CLOSURE && deferred != null ? deferred.apply(List.of(arguments)) : call("apply", arguments);
    }

    /** The literal that a constant stands for, if that is known, and otherwise this term. */
    public Term resolved() {
        Term value = kind == Kind.CONSTANT && deferred != null ? deferred.apply(List.of()) : this;
        return value.isLiteral() ? value : this;
    }

    public Optional<BigDecimal> asNumber() {
        Term value = resolved();
        return value.kind == Kind.NUMBER ? Optional.of(new BigDecimal(value.name)) : Optional.empty();
    }

    public Kind kind() {
        return kind;
    }

    /** A literal's value, or the name of a call, type, constant or operator. */
    public String name() {
        return name;
    }

    /** The type that a function or constant was written with, the name of an injected value, or nothing. */
    public String owner() {
        return owner;
    }

    public List<Term> parts() {
        return parts;
    }

    /** The parts of a call, less its receiver. */
    public List<Term> arguments() {
        return kind == Kind.METHOD ? parts.subList(1, parts.size()) : parts;
    }

    public Term part(int index) {
        return at(parts, index);
    }

    public boolean is(Kind kind) {
        return this.kind == kind;
    }

    public boolean is(Kind kind, String name) {
        return this.kind == kind && this.name.equals(name);
    }

    public boolean isOperator(String name) {
        return is(Kind.OPERATOR, name);
    }

    public boolean isLiteral() {
        return kind == Kind.TEXT || kind == Kind.NUMBER || kind == Kind.KEYWORD;
    }

    /** Whether it is written out in full: a literal, a type, a constant or a list of those. */
    public boolean isValue() {
        if (kind != Kind.LIST) {
            return isLiteral() || kind == Kind.TYPE || kind == Kind.CONSTANT;
        }
        return parts.stream()
                .allMatch(part -> part.is(Kind.LIST) ? part.parts.stream().allMatch(Term::isLiteral) : part.isValue());
    }

    /** This term and everything in it, each once. */
    public Set<Term> subterms() {
        Set<Term> seen = new LinkedHashSet<>();
        Deque<Term> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Term next = open.remove();
            if (seen.add(next)) {
                open.addAll(next.parts);
            }
        }
        return seen;
    }

    /** Whether it, or anything in it, passes a test. */
    public boolean holds(Predicate<Term> test) {
        return subterms().stream().anyMatch(test);
    }

    public boolean contains(Term other) {
        return holds(other::equals);
    }

    /** Whether it has so few parts that a recursive walk over it is safe. */
    public boolean isSmall() {
        return size <= SMALL;
    }

    public int arity() {
        return parts.size();
    }

    /** The object that a chain of calls starts from. */
    public Term root() {
        Term root = this;
        while (root.kind == Kind.METHOD || root.isOperator(Operators.SIZE)) {
            root = root.part(0);
        }
        return root;
    }

    /** As {@link #toString()}, but a long text starts shortly before where it differs from the other. */
    public String against(Term other) {
        return TermText.against(this, other);
    }

    /** Two {@code new Cart()} expressions give equal terms. This tells them apart. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSameObjectAs(Term other) {
        return this == other;
    }

    public long hash() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term && term.hash == hash;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }

    @Override
    public String toString() {
        return TermText.of(this);
    }
}
