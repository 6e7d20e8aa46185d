package dev.redgreen.atdd.prove.bytecode;

import dev.redgreen.atdd.prove.bytecode.Mutant.Change;
import dev.redgreen.atdd.source.logic.Operation;
import dev.redgreen.atdd.source.logic.Operation.Kind;
import dev.redgreen.atdd.source.logic.Stretch;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitest.mutationtest.engine.MutationDetails;

/** Says as source what one of PIT's mutators did to an operation. */
final class MutantWording {
    private static final Map<String, String> BOUNDARIES = Map.of("<", "<=", "<=", "<", ">", ">=", ">=", ">");
    private static final Map<String, String> OPPOSITES = Map.of(
            "+", "-", "-", "+", "*", "/", "/", "*", "%", "*", "&", "|", "|", "&", "^", "&", "<<", ">>", ">>", "<<");
    private static final Pattern RESULT = Pattern.compile(" with (\\S+) for ");

    private MutantWording() {}

    /** Nothing where the source has no way to say it, as for the removal of a call whose result is used. */
    static Optional<Change> of(MutationDetails details, Operation operation, int line) {
        String mutator = details.getMutator();
        Stretch code = operation.code();
        Stretch operator = operation.operator();
        if (mutator.contains("Boundary")) {
            return Optional.ofNullable(BOUNDARIES.get(operator.text())).map(other -> swapped(line, operator, other));
        }
        return switch (operation.kind()) {
            case ARITHMETIC ->
                Optional.of(swapped(
                        line,
                        operator,
                        operator.text()
                                .replace(
                                        operation.instruction(),
                                        OPPOSITES.getOrDefault(operation.instruction(), "<<"))));
            case JUMP_IF_TRUE, JUMP_IF_FALSE -> {
                boolean alwaysJumps = mutator.endsWith("_ELSE");
                yield Optional.of(
                        swapped(line, code, String.valueOf(alwaysJumps == (operation.kind() == Kind.JUMP_IF_TRUE))));
            }
            case LOOP_CONDITION -> Optional.empty();
            case RETURN ->
                RESULT.matcher(details.getDescription())
                        .results()
                        .map(match -> match.group(1)
                                .replaceFirst(
                                        "(?i)^(true|false)$", match.group(1).toLowerCase(Locale.ROOT)))
                        .map(value -> value.matches("\\w+\\.empty\\w*") ? value + "()" : value)
                        .filter(value -> !value.equals(code.text()))
                        .map(value ->
                                Change.of(line, "with `" + value + "` returned for " + code.quoted(), code, value))
                        .findFirst();
            case STATEMENT -> Optional.of(Change.of(line, "without " + code.quoted(), code, "/* left out */"));
        };
    }

    private static Change swapped(int line, Stretch code, String replacement) {
        return Change.of(line, "with `" + replacement + "` for " + code.quoted(), code, replacement);
    }
}
