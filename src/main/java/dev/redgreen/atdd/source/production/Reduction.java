package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.production.CodeTerm.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Undoes the restructurings within one member, so that the code before and after one comes out equal: locals that only
 * name a value, guard clauses, inverted conditions, and lambdas that only pass their arguments on.
 */
final class Reduction {
    static final int LARGEST_TERM = 5_000;

    /** Folding walks the rest of a block for each statement, so a block of generated size is left as it is. */
    private static final int LONGEST_BLOCK = 200;

    private static final Pattern QUERY = Pattern.compile(
            "(?:get|is|has|to|as)(?:[A-Z]\\w*)?|size|length|equals|contains\\w*|\\w+With|indexOf|charAt|substring|trim|strip|split|compareTo|valueOf|of|min|max|abs|parse\\w+");
    private static final Pattern ADVANCES = Pattern.compile(
            "getAnd\\w+|(?:next|read|poll|pop|take|remove|now|random|increment|decrement|current|nano|new|create)\\w*");
    private static final Pattern CLOCK = Pattern.compile("nanoTime|currentTimeMillis|now");
    private static final CodeTerm ZERO = CodeTerm.leaf(Op.LITERAL, "0");

    private static final CodeTerm CONTINUE = CodeTerm.leaf(Op.OTHER, "ContinueStmt");

    private Reduction() {}

    static CodeTerm of(CodeTerm term) {
        CodeTerm reduced = NewerJava.spelledOut(term).rewrite(Reduction::step).rewrite(Reduction::step);
        return withoutLast(reduced, CodeTerm.of(Op.RETURN, "", CodeTerm.NOTHING));
    }

    /** Whether evaluating it twice, or not at all, would go unnoticed. Calls are judged by their names. */
    static boolean isPure(CodeTerm term) {
        return !term.holds(part -> part.is(Op.ASSIGN)
                || part.is(Op.NEW)
                || (part.is(Op.CALL)
                        && (ADVANCES.matcher(part.label()).matches()
                                || !(part.arguments().isEmpty()
                                        || QUERY.matcher(part.label()).matches()))));
    }

    private static CodeTerm step(CodeTerm term) {
        return switch (term.op()) {
            case BLOCK -> block(term);
            case IF, CHOICE -> merged(branch(term));
            case LOOP -> term.withParts(List.of(term.part(0), withoutLast(term.last(), CONTINUE)));
            case LAMBDA -> lambda(NewerJava.lambda(term));
            case CALL -> NewerJava.call(term);
            case OTHER -> term.label().equals("catches") ? NewerJava.catches(term) : term;
            case BINARY -> emptiness(term);
            case NEW ->
                Wording.isFailure(term.label())
                        ? term.withParts(term.parts().stream()
                                .filter(part -> !ExpressionLowering.isWords(part))
                                .toList())
                        : term;
            case NOT -> ExpressionLowering.not(term.part(0));
            default -> term;
        };
    }

    /** Works from the last statement up, as each rule looks at what follows. */
    private static CodeTerm block(CodeTerm block) {
        if (block.parts().size() > LONGEST_BLOCK) {
            return block;
        }
        List<CodeTerm> rest = List.of();
        for (int i = block.parts().size() - 1; i >= 0; i--) {
            CodeTerm statement = block.part(i);
            if (statement.is(Op.DECLARE)) {
                rest = inlined(statement, rest);
            } else if (statement.is(Op.IF) && !rest.isEmpty() && exits(statement.part(1)) != exits(statement.part(2))) {
                rest = List.of(absorbed(statement, rest));
            } else {
                rest = joined(statement.is(Op.BLOCK) ? statement.parts() : List.of(statement), rest);
            }
        }
        return CodeTerm.block(rest);
    }

    private static List<CodeTerm> inlined(CodeTerm declaration, List<CodeTerm> rest) {
        CodeTerm local = declaration.part(0);
        CodeTerm value = declaration.part(1);
        if (value.is(Op.NOTHING)
                && !rest.isEmpty()
                && rest.get(0).is(Op.ASSIGN)
                && rest.get(0).part(0).equals(local)) {
            return inlined(declaration.withParts(rest.get(0).parts()), rest.subList(1, rest.size()));
        }
        CodeTerm after = CodeTerm.block(rest);
        List<CodeTerm> uses = new ArrayList<>();
        after.forEach(term -> {
            if (term.equals(local)) {
                uses.add(term);
            }
        });
        boolean fixed = !value.is(Op.NOTHING)
                && !after.holds(term -> term.is(Op.ASSIGN) && term.part(0).equals(local));
        boolean usedAtOnce = uses.size() == 1 && evaluatesAtOnce(rest.get(0), local);
        // A reading of the clock that only the log used.
        boolean idle = uses.isEmpty()
                && value.is(Op.CALL)
                && CLOCK.matcher(value.label()).matches();
        if (fixed
                && (long) uses.size() * value.size() + after.size() < LARGEST_TERM
                && (usedAtOnce || idle || staysTheSame(value, after))) {
            return after.replace(local, value).parts();
        }
        return joined(List.of(declaration), rest);
    }

    /** Whether a statement reads a local exactly when it starts: not in a branch, a loop's body or a lambda. */
    private static boolean evaluatesAtOnce(CodeTerm term, CodeTerm local) {
        return switch (term.op()) {
            case IF, CHOICE -> evaluatesAtOnce(term.part(0), local);
            case LOOP -> term.label().equals("ForEachStmt") && evaluatesAtOnce(term.part(0), local);
            case LAMBDA, BLOCK -> false;
            default -> term.equals(local) || term.parts().stream().anyMatch(part -> evaluatesAtOnce(part, local));
        };
    }

    /** Whether a value is the same all through some code, which assigns to nothing in it and tells nothing in it to act. */
    private static boolean staysTheSame(CodeTerm value, CodeTerm code) {
        if (!isPure(value)) {
            return false;
        }
        Set<CodeTerm> read = new HashSet<>();
        value.forEach(read::add);
        boolean asks = value.holds(term -> term.is(Op.CALL));
        return !code.holds(term -> (term.is(Op.ASSIGN) && read.contains(term.part(0)))
                || (asks
                        && term.is(Op.BLOCK)
                        && term.parts().stream()
                                .anyMatch(statement -> statement.is(Op.CALL) && read.contains(statement.part(0)))));
    }

    /** A guard clause and what follows it, as one if with an else. */
    private static CodeTerm absorbed(CodeTerm guard, List<CodeTerm> rest) {
        int open = exits(guard.part(1)) ? 2 : 1;
        List<CodeTerm> parts = new ArrayList<>(guard.parts());
        parts.set(open, block(CodeTerm.block(joined(guard.part(open).parts(), rest))));
        return branch(guard.withParts(parts));
    }

    /** A jump to where the block would end anyway does nothing. */
    private static CodeTerm withoutLast(CodeTerm block, CodeTerm jump) {
        if (!block.is(Op.BLOCK) || block.parts().isEmpty()) {
            return block;
        }
        List<CodeTerm> front = block.parts().subList(0, block.parts().size() - 1);
        CodeTerm last = block.last();
        if (last.is(Op.IF)) {
            CodeTerm bare = CodeTerm.of(
                    Op.IF, "", last.part(0), withoutLast(last.part(1), jump), withoutLast(last.part(2), jump));
            return CodeTerm.block(joined(front, List.of(merged(bare))));
        }
        return last.equals(jump) ? CodeTerm.block(front) : block;
    }

    /** An if that holds nothing but another, and neither has an else, as one. */
    private static CodeTerm merged(CodeTerm branch) {
        return oneArmed(branch)
                .filter(outer -> outer.part(1).parts().size() == 1)
                .flatMap(outer -> oneArmed(outer.part(1).last())
                        .map(inner -> CodeTerm.of(
                                Op.IF,
                                "",
                                CodeTerm.of(Op.BINARY, "&&", outer.part(0), inner.part(0)),
                                inner.part(1),
                                inner.part(2))))
                .orElse(branch);
    }

    /** An if with one empty arm, turned so that this is its else. */
    private static Optional<CodeTerm> oneArmed(CodeTerm term) {
        if (!term.is(Op.IF)
                || term.part(1).parts().isEmpty() == term.part(2).parts().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                term.part(2).parts().isEmpty()
                        ? term
                        : CodeTerm.of(Op.IF, "", ExpressionLowering.not(term.part(0)), term.part(2), term.part(1)));
    }

    static boolean exits(CodeTerm block) {
        if (block.parts().isEmpty()) {
            return false;
        }
        CodeTerm last = block.last();
        return last.is(Op.RETURN)
                || last.is(Op.OTHER, "BreakStmt")
                || last.is(Op.OTHER, "ContinueStmt")
                || last.is(Op.THROW)
                || (last.is(Op.IF) && exits(last.part(1)) && exits(last.part(2)));
    }

    private static CodeTerm branch(CodeTerm branch) {
        CodeTerm condition = branch.part(0);
        CodeTerm then = branch.part(1);
        CodeTerm otherwise = branch.part(2);
        if (condition.is(Op.NOT)) {
            return branch(CodeTerm.of(branch.op(), "", condition.part(0), otherwise, then));
        }
        if (branch.is(Op.IF) && onlyReturns(then) && onlyReturns(otherwise)) {
            return CodeTerm.of(
                    Op.RETURN,
                    "",
                    branch(CodeTerm.of(
                            Op.CHOICE,
                            "",
                            condition,
                            then.part(0).part(0),
                            otherwise.part(0).part(0))));
        }
        if (otherwise.equals(CodeTerm.FALSE)) {
            return then.equals(CodeTerm.TRUE) ? condition : CodeTerm.of(Op.BINARY, "&&", condition, then);
        }
        if (then.equals(CodeTerm.FALSE)) {
            return otherwise.equals(CodeTerm.TRUE)
                    ? ExpressionLowering.not(condition)
                    : CodeTerm.of(Op.BINARY, "&&", ExpressionLowering.not(condition), otherwise);
        }
        return then.equals(CodeTerm.TRUE) ? CodeTerm.of(Op.BINARY, "||", condition, otherwise) : branch;
    }

    private static boolean onlyReturns(CodeTerm block) {
        return block.parts().size() == 1 && block.part(0).is(Op.RETURN);
    }

    /** A lambda that only calls a method, as the method reference. A type before the colons is left out of both. */
    private static CodeTerm lambda(CodeTerm lambda) {
        CodeTerm body = lambda.last();
        List<CodeTerm> parameters = lambda.parts().subList(0, lambda.parts().size() - 1);
        if (body.is(Op.BLOCK) && body.parts().size() == 1 && lambda.label().isEmpty()) {
            CodeTerm only = body.part(0);
            return lambda(lambda.withParts(joined(parameters, List.of(only.is(Op.RETURN) ? only.part(0) : only))));
        }
        if (body.is(Op.CALL)
                && (body.parts().equals(parameters) || body.arguments().equals(parameters))) {
            return CodeTerm.of(
                    Op.OTHER,
                    "::",
                    body.parts().equals(parameters) ? CodeTerm.NOTHING : body.part(0),
                    CodeTerm.leaf(Op.NAME, body.label()));
        }
        return lambda;
    }

    private static CodeTerm emptiness(CodeTerm comparison) {
        boolean none = comparison.label().equals("==") && comparison.part(1).equals(ZERO);
        boolean some = comparison.label().equals("<") && comparison.part(0).equals(ZERO);
        CodeTerm count = comparison.part(none ? 0 : 1);
        if ((none || some) && (count.is(Op.CALL, "size") || count.is(Op.CALL, "length"))) {
            CodeTerm empty = CodeTerm.of(Op.CALL, "isEmpty", count.parts());
            return none ? empty : ExpressionLowering.not(empty);
        }
        return comparison;
    }

    private static List<CodeTerm> joined(List<CodeTerm> first, List<CodeTerm> second) {
        List<CodeTerm> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
