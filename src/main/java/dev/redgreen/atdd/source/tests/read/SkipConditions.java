package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.model.Guard;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The annotations that may keep a test from running, or hide its failure. */
record SkipConditions(Codebase codebase) {
    private static final Set<String> REASONS = Words.of("disabledReason reason");
    private static final Set<String> HIDING = Words.of("TestExecutionExceptionHandler InvocationInterceptor");

    List<Guard> on(Member test) {
        return TestMethods.outwards(test)
                .flatMap(member -> AnnotationTokens.on(member).stream())
                .flatMap(annotation -> guards(annotation, test.file()))
                .toList();
    }

    private Stream<Guard> guards(AnnotationTokens annotation, JavaFile file) {
        String name = annotation.name();
        if (name.startsWith("DisabledOn")) {
            return Stream.concat(annotation.values("value").stream(), annotation.values("architectures").stream())
                    .map(value -> skip(name + " " + value));
        }
        if (isCondition(name)) {
            return Stream.of(skip(name + " "
                    + String.join(
                                    "",
                                    annotation.arguments().stream()
                                            .takeWhile(token -> !REASONS.contains(token))
                                            .toList())
                            .replaceAll(",$", "")));
        }
        if (name.equals("ExtendWith")) {
            return annotation.values("value").stream()
                    .flatMap(extension -> codebase.testType(file, extension).stream())
                    .flatMap(SkipConditions::extension);
        }
        return codebase
                .testType(file, name)
                .filter(type ->
                        type.annotations().stream().anyMatch(meta -> meta.equals("Disabled") || isCondition(meta)))
                .map(type -> skip(name))
                .stream();
    }

    private static Stream<Guard> extension(Member type) {
        if (type.supertypes().contains("ExecutionCondition")) {
            return Stream.of(skip(type.name()));
        }
        boolean hides = type.supertypes().stream().anyMatch(HIDING::contains)
                && !type.text().contains("throw ")
                && (type.supertypes().contains("TestExecutionExceptionHandler")
                        || type.text().contains("catch")
                        || type.text().contains("skip()"));
        return hides ? Stream.of(new Guard(Guard.Kind.SWALLOW, Term.type(type.name()))) : Stream.empty();
    }

    /** Spring's {@code DisabledInAotMode} and JUnit's {@code DisabledInNativeImage} leave the usual build alone. */
    private static boolean isCondition(String name) {
        return (name.startsWith("Disabled") && !name.equals("Disabled") && !name.startsWith("DisabledIn"))
                || name.startsWith("Enabled")
                || name.equals("IfProfileValue");
    }

    private static Guard skip(String condition) {
        return new Guard(Guard.Kind.SKIP, Term.symbol("@" + condition.strip()));
    }
}
