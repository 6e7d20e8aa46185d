package dev.redgreen.atdd.generate.steps;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.code.MethodParameter;
import dev.redgreen.atdd.generate.plan.ExampleTable;
import dev.redgreen.atdd.generate.plan.StepList;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.spec.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One step as a call of its method. */
record StepCall(Phrase phrase, ExampleTable examples, String method, List<Argument> arguments) {
    static StepCall of(Step step, ExampleTable examples, JavaNames names) {
        Phrase phrase = Phrase.of(step, examples);
        return new StepCall(phrase, examples, StepNames.method(phrase, names), Argument.of(phrase, examples));
    }

    /** The method that takes these arguments best, if any does. Of equal ones the first wins. */
    Optional<Member> choose(List<Member> candidates) {
        return candidates.stream()
                .filter(candidate -> fits(candidate.parameterTypes()))
                .reduce((best, next) -> fit(next.parameterTypes()) > fit(best.parameterTypes()) ? next : best);
    }

    private int fit(List<String> types) {
        return IntStream.range(0, types.size())
                .map(i -> arguments.get(i).fit(types.get(i)))
                .sum();
    }

    private boolean fits(List<String> types) {
        return types.size() == arguments.size()
                && IntStream.range(0, types.size())
                        .allMatch(i -> arguments.get(i).as(types.get(i)).isPresent());
    }

    /** What the calls have in common that one new method can serve. */
    String shape() {
        return method
                + arguments.stream()
                        .map(argument -> argument.isNumber() ? "number" : argument.type())
                        .toList();
    }

    /** The types for a method that serves this call and those that had {@code others}. */
    List<String> widen(List<String> others) {
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> arguments.get(i).as(others.get(i)).isPresent()
                        ? others.get(i)
                        : arguments.get(i).type())
                .toList();
    }

    List<String> types() {
        return arguments.stream().map(Argument::type).toList();
    }

    String statement(List<String> types) {
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> arguments.get(i).as(types.get(i)).orElseThrow())
                .collect(Collectors.joining(", ", method + "(", ");"));
    }

    /** An unbound method for it. */
    String declaration(List<String> types, JavaNames names) {
        List<String> parameters = new ArrayList<>(StepNames.parameters(phrase, examples, names));
        String step = phrase.step().kind().keyword() + " "
                + phrase.render(words -> words, i -> "<" + parameters.get(i) + ">");
        if (!phrase.step().table().isEmpty()) {
            parameters.add("table");
        }
        if (phrase.step().docString() != null) {
            parameters.add("docString");
        }
        List<MethodParameter> declared = IntStream.range(0, types.size())
                .mapToObj(i -> new MethodParameter(types.get(i), parameters.get(i)))
                .toList();
        return UnboundStep.text(
                StepList.wrapped(step), "void " + method + "(" + MethodParameter.declare(declared) + ")", step);
    }
}
