package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Picks among methods of one name, by the number of arguments and by what little is known of their types. */
final class Overloads {
    private static final Set<String> NUMBERS =
            Words.of("int long short byte double float Integer Long Short Byte Double Float Number char");
    private static final Set<String> TEXTS = Words.of("String CharSequence char Character");
    private static final int MISFIT = -100;

    private Overloads() {}

    /** It passes over those that are running, so that a recursive call stays a term. */
    static Optional<Member> choose(List<Member> candidates, Set<Member> running, List<Term> arguments) {
        Member best = null;
        int bestFit = MISFIT / 2;
        for (Member candidate : candidates) {
            boolean hasBody = candidate.file().text().startsWith("{", candidate.bodyStart());
            int fit = hasBody && !running.contains(candidate) ? fit(candidate, arguments) : MISFIT;
            if (fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return Optional.ofNullable(best);
    }

    private static int fit(Member candidate, List<Term> arguments) {
        List<String> types = candidate.parameterTypes();
        boolean varargs = !types.isEmpty() && candidate.heading().contains("...");
        if (varargs ? arguments.size() < types.size() - 1 : arguments.size() != types.size()) {
            return MISFIT;
        }
        int fixed = varargs ? types.size() - 1 : types.size();
        int fit = varargs ? -1 : 0;
        for (int i = 0; i < fixed; i++) {
            fit += fit(types.get(i), arguments.get(i));
        }
        return fit;
    }

    private static int fit(String type, Term argument) {
        if (type.equals("Object") || type.length() == 1 || type.equals("Comparable") || type.equals("Serializable")) {
            return 0;
        }
        return switch (argument.kind()) {
            case TEXT ->
                TEXTS.contains(type)
                        ? 2
                        : NUMBERS.contains(type) && argument.name().length() == 1 ? 0 : MISFIT;
            case NUMBER -> NUMBERS.contains(type) ? 2 : MISFIT;
            case KEYWORD -> argument.equals(Term.NULL) ? 0 : type.equalsIgnoreCase("boolean") ? 2 : MISFIT;
            case TYPE -> type.equals("Class") ? 2 : 0;
            case NEW -> type.equals(argument.name()) ? 2 : 0;
            case LIST -> type.endsWith("[]") || type.equals("List") ? 1 : 0;
            default -> 0;
        };
    }
}
