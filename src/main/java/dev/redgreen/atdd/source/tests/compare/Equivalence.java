package dev.redgreen.atdd.source.tests.compare;

import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.tests.claim.Getters;
import dev.redgreen.atdd.source.tests.claim.Idioms;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How two terms differ, once the commit's renames, rewordings and changed signatures are allowed for. */
public final class Equivalence {
    private static final int DEEPEST = 300;
    private static final int SHORTEST_FRAGMENT = 4;
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

    /** The line number in a stack frame is no value that a test expects, and its file already tells its class. */
    private static final Pattern STACK_FRAME = Pattern.compile("(?:[\\w$]+\\.)*((?:[\\w$]+\\()?\\w+\\.java:)\\d+");

    private final ProductionEdits edits;
    private final Map<String, String> rewordings;
    private final Map<Both, Difference> known = new HashMap<>();
    private final Map<String, String> renamedTexts = new HashMap<>();

    /** From the least to the greatest. */
    enum Difference {
        NONE,
        /** The same expression, on other values. */
        VALUES,
        FORM
    }

    /** An old term and a new one. */
    record Both(Term old, Term now) {}

    public Equivalence(ProductionEdits edits) {
        this.edits = edits;
        this.rewordings = new TreeMap<>(edits.rewordings());
    }

    public boolean same(Term old, Term now) {
        return between(old, now) == Difference.NONE;
    }

    /** Whether two terms are one expression, on the same values or on others. */
    public boolean sameForm(Term old, Term now) {
        return between(old, now) != Difference.FORM;
    }

    Difference between(Term old, Term now) {
        return between(old, now, 0);
    }

    /** The innermost parts in which two terms differ. */
    List<Both> differences(Term old, Term now) {
        Set<Both> seen = new HashSet<>();
        List<Both> found = new ArrayList<>();
        Deque<Both> open = new ArrayDeque<>(List.of(new Both(old, now)));
        while (!open.isEmpty()) {
            Both next = open.pop();
            if (next.old().equals(next.now()) || !seen.add(next) || same(next.old(), next.now())) {
                continue;
            }
            int size = next.old().arity();
            if (size > 0 && size == next.now().arity() && sameHead(next.old(), next.now())) {
                for (int i = 0; i < size; i++) {
                    open.add(new Both(next.old().part(i), next.now().part(i)));
                }
            } else {
                found.add(next);
            }
        }
        return found;
    }

    boolean sameHead(Term old, Term now) {
        return old.kind() == now.kind()
                && (old.name().equals(now.name()) || renamed(old.name(), now.name()) || Getters.areSame(old, now));
    }

    private Difference between(Term old, Term now, int depth) {
        if (old.equals(now)) {
            return Difference.NONE;
        }
        if (isEq(old) != isEq(now)) {
            return between(isEq(old) ? old.part(0) : old, isEq(now) ? now.part(0) : now, depth);
        }
        if (old.arity() == 0 && now.arity() == 0) {
            return leaves(old, now);
        }
        if (!sameHead(old, now) || depth > DEEPEST) {
            return Difference.FORM;
        }
        if (old.isSmall() && edits.resignatured().isEmpty()) {
            return parts(old, now, depth + 1);
        }
        Both both = new Both(old, now);
        Difference difference = known.get(both);
        if (difference == null) {
            difference = parts(old, now, depth + 1);
            known.put(both, difference);
        }
        return difference;
    }

    /** Mockito wants {@code eq(x)} for {@code x} once another argument is a matcher. */
    private static boolean isEq(Term term) {
        return term.is(Term.Kind.FUNCTION, "eq") && term.arity() == 1;
    }

    private Difference parts(Term old, Term now, int depth) {
        if (old.isOperator(Mocks.ARGUMENT) && isResignatured(old.part(0))) {
            return between(old.part(0), now.part(0), depth);
        }
        if ((isResignatured(old) || isResignatured(now)) && (holdsAll(old, now, depth) || holdsAll(now, old, depth))) {
            return Difference.NONE;
        }
        if (old.is(Term.Kind.NEW)
                && old.arity() != now.arity()
                && withoutNulls(old).equals(withoutNulls(now))) {
            // A constructor that Lombok writes gains a parameter with each field.
            return Difference.NONE;
        }
        if (old.arity() != now.arity()) {
            return old.is(Term.Kind.LIST) || old.isOperator(Idioms.SET) ? Difference.VALUES : Difference.FORM;
        }
        Difference worst = Difference.NONE;
        for (int i = 0; i < old.arity() && worst != Difference.FORM; i++) {
            Difference next = between(old.part(i), now.part(i), depth);
            worst = next.compareTo(worst) > 0 ? next : worst;
        }
        return worst;
    }

    private static List<Term> withoutNulls(Term call) {
        return call.parts().stream().filter(part -> !part.equals(Term.NULL)).toList();
    }

    boolean isResignatured(Term call) {
        return !edits.resignatured().isEmpty()
                && edits.resignatured()
                        .contains(call.name().substring(call.name().lastIndexOf('.') + 1));
    }

    /** A parameter was added, dropped, moved or retyped, and every other argument is still there. */
    private boolean holdsAll(Term longer, Term shorter, int depth) {
        int receivers = longer.is(Term.Kind.METHOD) ? 1 : 0;
        List<Term> arguments = longer.parts().subList(receivers, longer.arity());
        return longer.arity() >= shorter.arity()
                && IntStream.range(0, shorter.arity())
                        .allMatch(i -> longer.parts().stream()
                                        .anyMatch(other -> between(other, shorter.part(i), depth) == Difference.NONE)
                                || (i >= receivers
                                        && arguments.stream()
                                                .anyMatch(other -> converts(other, shorter.part(i), depth))));
    }

    /** As in {@code new Money(900)} or {@code text.getBytes(UTF_8)}: no other value goes into it. */
    private boolean converts(Term call, Term value, int depth) {
        boolean wraps = call.is(Term.Kind.NEW)
                || call.is(Term.Kind.FUNCTION)
                || call.is(Term.Kind.METHOD)
                || call.is(Term.Kind.LIST);
        return wraps
                && call.arity() > 0
                && between(call.part(0), value, depth) == Difference.NONE
                && call.parts().stream()
                        .skip(1)
                        .allMatch(part ->
                                !call.is(Term.Kind.LIST) && (part.is(Term.Kind.CONSTANT) || part.is(Term.Kind.TYPE)));
    }

    private Difference leaves(Term old, Term now) {
        if (old.is(Term.Kind.TEXT) && now.is(Term.Kind.TEXT)) {
            return withBareFrames(old.name()).equals(withBareFrames(now.name()))
                            || follows(old.name(), now.name())
                            || follows(now.name(), old.name())
                    ? Difference.NONE
                    : Difference.VALUES;
        }
        boolean respelt = old.is(Term.Kind.CONSTANT)
                && now.is(Term.Kind.CONSTANT)
                && old.name().replace("_", "").equalsIgnoreCase(now.name().replace("_", ""));
        if (respelt || (!old.isLiteral() && sameHead(old, now))) {
            return Difference.NONE;
        }
        if (!old.isValue() || !now.isValue()) {
            return Difference.FORM;
        }
        Term oldValue = old.resolved();
        Term newValue = now.resolved();
        if (oldValue.equals(newValue)
                || (oldValue.isLiteral()
                        && newValue.isLiteral()
                        && oldValue.kind() != newValue.kind()
                        && oldValue.name().equals(newValue.name()))) {
            return Difference.NONE;
        }
        // A constant from a library may well stand for the literal that it replaced.
        boolean unknown = oldValue.is(Term.Kind.CONSTANT) != newValue.is(Term.Kind.CONSTANT)
                && !oldValue.equals(Term.NULL)
                && !newValue.equals(Term.NULL);
        boolean otherLibrary = oldValue.is(Term.Kind.CONSTANT)
                && newValue.is(Term.Kind.CONSTANT)
                && !old.owner().equals(now.owner());
        return unknown || otherLibrary ? Difference.FORM : Difference.VALUES;
    }

    private static String withBareFrames(String text) {
        return text.contains(".java:") ? STACK_FRAME.matcher(text).replaceAll("$1") : text;
    }

    private boolean renamed(String old, String now) {
        return !edits.renames().isEmpty()
                && (withRenames(old).equals(now) || withRenames(now).equals(old));
    }

    private String withRenames(String text) {
        String renamed = renamedTexts.get(text);
        if (renamed == null) {
            renamed = WORD.matcher(text)
                    .replaceAll(
                            word -> Matcher.quoteReplacement(edits.renames().getOrDefault(word.group(), word.group())));
            renamedTexts.put(text, renamed);
        }
        return renamed;
    }

    /** Whether a text in a test changed just as production's texts or names did. */
    private boolean follows(String old, String now) {
        if (rewordings.isEmpty() && edits.renames().isEmpty()) {
            return false;
        }
        String reworded = old;
        for (Map.Entry<String, String> rewording : rewordings.entrySet()) {
            String from = rewording.getKey();
            String to = rewording.getValue();
            if (old.length() >= SHORTEST_FRAGMENT
                    && now.length() >= SHORTEST_FRAGMENT
                    && from.contains(old)
                    && to.contains(now)
                    && !to.contains(old)) {
                return true;
            }
            reworded = from.isEmpty()
                    ? reworded
                    : reworded.contains(from)
                            ? reworded.replace(from, to)
                            : sameEdit(from, to, reworded, now) ? now : reworded;
        }
        return reworded.equals(now)
                || (!edits.renames().isEmpty() && withRenames(reworded).equals(now));
    }

    /** A format's text is filled in by the time that a test sees it, but the same words change in both. */
    private static boolean sameEdit(String from, String to, String old, String now) {
        return from.contains("%") && edit(from, to).equals(edit(old, now));
    }

    /** What is left of two texts when their common start and end are cut off. */
    static List<String> edit(String old, String now) {
        int shortest = Math.min(old.length(), now.length());
        int start = 0;
        while (start < shortest && old.charAt(start) == now.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shortest - start && old.charAt(old.length() - 1 - end) == now.charAt(now.length() - 1 - end)) {
            end++;
        }
        return List.of(old.substring(start, old.length() - end), now.substring(start, now.length() - end));
    }
}
