package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeTerm.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the bodies of some methods and constants where they are used, which undoes their extraction. */
final class Inlining {
    private static final int DEEPEST_CALL = 4;

    private final Function<String, List<Member>> candidates;
    private final Function<Member, Optional<Form>> forms;
    private final Set<Member> used = new HashSet<>();
    private int copies;
    private long spent;

    /** Takes the members that may be inlined, by name. */
    Inlining(Function<String, List<Member>> candidates, Function<Member, Optional<Form>> forms) {
        Map<String, List<Member>> known = new HashMap<>();
        this.candidates = name -> known.computeIfAbsent(name, candidates);
        this.forms = forms;
    }

    CodeTerm expand(CodeTerm term) {
        return expand(term, 0);
    }

    Set<Member> used() {
        return used;
    }

    private CodeTerm expand(CodeTerm term, int depth) {
        if (depth > DEEPEST_CALL) {
            return term;
        }
        return term.rewrite(part -> switch (part.op()) {
            case NAME, SELECT -> mayInline(part) ? constant(part, depth) : part;
            case CALL ->
                !mayInline(part)
                        ? part
                        : body(part, depth)
                                .map(Reduction::of)
                                .filter(body ->
                                        body.parts().size() == 1 && body.last().is(Op.RETURN))
                                .map(body -> body.last().part(0))
                                .orElse(part);
            case BLOCK -> block(part, depth);
            case OTHER -> part.label().equals("::") ? asLambda(part, depth) : part;
            default -> part;
        });
    }

    private boolean mayInline(CodeTerm use) {
        return !candidates.apply(use.label()).isEmpty();
    }

    private CodeTerm block(CodeTerm block, int depth) {
        List<CodeTerm> statements = new ArrayList<>();
        for (CodeTerm statement : block.parts()) {
            statements.addAll(spliced(statement, depth));
        }
        return CodeTerm.block(statements);
    }

    /** A reference to a method that may be inlined, as the lambda that the method was taken out of. */
    private CodeTerm asLambda(CodeTerm reference, int depth) {
        List<Member> methods = candidates.apply(reference.last().label());
        if (!reference.part(0).is(Op.NOTHING) || methods.size() != 1) {
            return reference;
        }
        String copy = "'" + copies++;
        List<CodeTerm> parameters = IntStream.range(
                        0, methods.get(0).parameterTypes().size())
                .mapToObj(place -> CodeTerm.leaf(Op.LOCAL, "::" + place + copy))
                .toList();
        CodeTerm call = CodeTerm.of(
                Op.CALL,
                reference.last().label(),
                Stream.concat(Stream.of(CodeTerm.NOTHING), parameters.stream()).toList());
        return body(call, depth)
                .map(body -> CodeTerm.of(
                        Op.LAMBDA,
                        "",
                        Stream.concat(parameters.stream(), Stream.of(body)).toList()))
                .orElse(reference);
    }

    private CodeTerm constant(CodeTerm name, int depth) {
        return only(name.label(), member -> member.kind() == Member.Kind.FIELD && member.has("final"))
                .map(Form::body)
                .filter(value -> !value.is(Op.NOTHING))
                .filter(this::affords)
                .map(value -> expand(value, depth + 1))
                .orElse(name);
    }

    /** A statement whose value is a call to a method of several statements, with those put before it. */
    private List<CodeTerm> spliced(CodeTerm statement, int depth) {
        boolean takesValue = statement.is(Op.RETURN) || statement.is(Op.DECLARE) || statement.is(Op.ASSIGN);
        CodeTerm call = takesValue ? statement.last() : statement;
        Optional<CodeTerm> found = call.is(Op.CALL) && mayInline(call) ? body(call, depth) : Optional.empty();
        if (found.isEmpty()) {
            return List.of(statement);
        }
        List<CodeTerm> body = new ArrayList<>(found.get().parts());
        if (takesValue && !statement.is(Op.RETURN)) {
            if (body.isEmpty() || !found.get().last().is(Op.RETURN)) {
                return List.of(statement);
            }
            CodeTerm result = body.remove(body.size() - 1).part(0);
            if (statement.is(Op.DECLARE) && result.is(Op.LOCAL)) {
                body.replaceAll(step -> step.replace(result, statement.part(0)));
            } else {
                body.add(statement.withParts(List.of(statement.part(0), result)));
            }
        }
        boolean returnsEarly = !statement.is(Op.RETURN) && body.stream().anyMatch(Inlining::returns);
        return returnsEarly ? List.of(statement) : body;
    }

    private static boolean returns(CodeTerm term) {
        return term.is(Op.RETURN)
                || (!term.is(Op.LAMBDA) && term.parts().stream().anyMatch(Inlining::returns));
    }

    /** The called method's statements, with locals of their own and the arguments in place of the parameters. */
    private Optional<CodeTerm> body(CodeTerm call, int depth) {
        List<CodeTerm> arguments = call.arguments();
        return only(
                        call.label(),
                        member -> member.kind() == Member.Kind.METHOD
                                && member.parameterTypes().size() == arguments.size())
                .filter(form -> form.body().is(Op.BLOCK)
                        && form.traits().parts().isEmpty()
                        && form.parameters().size() == arguments.size())
                .filter(form -> affords(form.body()))
                .map(form -> {
                    String copy = "'" + copies++;
                    return expand(form.body(), depth + 1).rewrite(term -> switch (term.op()) {
                        case LOCAL -> CodeTerm.leaf(Op.LOCAL, term.label() + copy);
                        case PARAMETER ->
                            form.parameters().contains(term)
                                    ? arguments.get(form.parameters().indexOf(term))
                                    : term;
                        default -> term;
                    });
                })
                .filter(this::affords);
    }

    /** Methods that call one another can double a term at every level, so all that is put in comes out of one budget. */
    private boolean affords(CodeTerm term) {
        spent += term.size();
        return spent < Reduction.LARGEST_TERM;
    }

    private Optional<Form> only(String name, Predicate<Member> fits) {
        List<Member> named = candidates.apply(name);
        List<Member> found =
                named.isEmpty() ? named : named.stream().filter(fits).toList();
        if (found.size() != 1) {
            return Optional.empty();
        }
        used.add(found.get(0));
        return forms.apply(found.get(0));
    }
}
