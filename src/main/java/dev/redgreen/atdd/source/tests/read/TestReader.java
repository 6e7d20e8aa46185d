package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Claim;
import dev.redgreen.atdd.source.tests.claim.Claims;
import dev.redgreen.atdd.source.tests.claim.Operators;
import dev.redgreen.atdd.source.tests.claim.Relation;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.Guard;
import dev.redgreen.atdd.source.tests.model.Origin;
import dev.redgreen.atdd.source.tests.model.Requirements;
import dev.redgreen.atdd.source.tests.read.Interpreter.Budget;
import dev.redgreen.atdd.source.tests.read.Interpreter.UnreadableException;
import dev.redgreen.atdd.source.tests.read.Run.Flow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what the tests of one snapshot require. For one thread. */
public final class TestReader {
    private final Codebase codebase;
    private final Set<String> assertionMethods;
    private final SkipConditions conditions;
    private final Set<Member> visited = new HashSet<>();
    private final Map<Member, Requirements> readAlone = new HashMap<>();
    private final Map<Member, Lifecycle> lifecycles = new HashMap<>();

    /** @param assertionMethods the names of the team's own methods that check something */
    public TestReader(Codebase codebase, Set<String> assertionMethods) {
        this.codebase = codebase;
        this.assertionMethods = assertionMethods;
        this.conditions = new SkipConditions(codebase);
    }

    public Codebase codebase() {
        return codebase;
    }

    /** What the annotations of a test and of its classes make it depend on. */
    public List<Guard> conditions(Member test) {
        return conditions.on(test);
    }

    /** Whether an annotation of the team's own making marks the method as a test. */
    public boolean isMarkedAsTest(Member method) {
        return method.annotations().stream()
                .flatMap(name -> codebase.testType(method.file(), name).stream())
                .anyMatch(type -> type.annotations().stream().anyMatch(TestMethods::marksTest));
    }

    /** Whether a test that was read went through this helper or field. */
    public boolean hasVisited(Member member) {
        return visited.contains(member);
    }

    /** A test with its set-up and tear-down, once for each of its rows. */
    public Requirements test(Member test) {

        Optional<MethodDeclaration> method =
                codebase.parsedMembers().parseOnce(test).flatMap(BodyDeclaration::toMethodDeclaration);
        return method.isEmpty()
                ? new Requirements(List.of(), List.of(), test)
                : within(test, budget -> rows(test, method.get(), budget));
    }

    /** A method or field that no test is known to use, with arguments of which nothing is known. */
    public Requirements alone(Member member) {
        return readAlone.computeIfAbsent(member, this::readAlone);
    }

    private Requirements readAlone(Member member) {
        return within(member, budget -> {
            Interpreter in = new Interpreter(codebase, Origin.of(member), assertionMethods, budget, new HashSet<>());
            Frame frame = new Frame(member, 0);
            Run.Mark start = in.run.mark();
            if (member.kind() == Member.Kind.FIELD) {
                frame.returns(in.names.field(member, frame).value());
            } else {
                in.calls.execute(in.visit(member), List.of(), frame);
            }
            if (in.run.flow() == Flow.FAIL) {
                in.run.failedSince(start, Claim.IMPOSSIBLE);
            }
            in.run.flow(Flow.NEXT);
            Term result = in.context.withoutClosures(frame.result());
            List<Term> steps = Stream.of(
                            Stream.of(result),
                            in.run.stepsTaken.steps().stream(),
                            in.names.assigned(),
                            in.run.guards().stream().map(Guard::condition))
                    .flatMap(terms -> terms)
                    .toList();
            return new Requirements(
                    in.run.checksMade.all().stream()
                            .filter(check -> check.claim().relation() != Relation.COMPLETES)
                            .toList(),
                    steps,
                    null);
        });
    }

    /** Where running every round of its loops costs too much, a test is read with one round for all. */
    private static Requirements within(Member member, Function<Budget, Requirements> reading) {
        Member unreadable = member;
        for (boolean unrolls : List.of(true, false)) {
            try {
                return reading.apply(new Budget(unrolls));
            } catch (UnreadableException e) {
                unreadable = e.member();
            } catch (StackOverflowError e) {
                break;
            }
        }
        return new Requirements(List.of(), List.of(), unreadable);
    }

    private Requirements rows(Member test, MethodDeclaration method, Budget budget) {
        Interpreter sources = new Interpreter(codebase, Origin.of(test), assertionMethods, budget, visited);
        sources.run.guard(conditions.on(test));
        Lifecycle lifecycle = lifecycles.computeIfAbsent(
                Objects.requireNonNullElse(test.owner(), test), owner -> Lifecycle.of(owner, codebase));
        List<Check> checks = new ArrayList<>();
        List<Term> steps = new ArrayList<>();
        for (List<Term> row : new ParameterRows(sources, test, method).read()) {
            Interpreter in = new Interpreter(codebase, sources.start, assertionMethods, budget, visited);
            in.run.guard(sources.run.guards());
            shared(in, lifecycle.setUp());
            body(in, test, method, row);
            shared(in, lifecycle.tearDown());
            checks.addAll(in.run.checksMade.all());
            steps.addAll(in.run.stepsTaken.steps());
        }
        for (Member source : lifecycle.rowSources()) {
            checks.addAll(classRows(sources, source));
        }
        return new Requirements(checks, steps, null);
    }

    private static void body(Interpreter in, Member test, MethodDeclaration method, List<Term> row) {
        in.run.place(new Run.Place(in.start, in.start, false));
        Run.Mark start = in.run.mark();
        for (AnnotationExpr annotation : method.getAnnotations()) {
            if (annotation.isNormalAnnotationExpr()
                    && annotation.getName().getIdentifier().equals("Test")) {
                expectations(in, new ParameterRows(in, test, method), annotation);
            }
        }
        Frame frame = new Frame(test, 0);
        in.calls.execute(method, row, frame);
        if (!frame.result().equals(Term.NOTHING) && method.getType().isPrimitiveType()) {
            in.run.flow(Flow.NEXT);
            in.context.require(Claims.truth(frame.result(), true));
        }
        in.run.finish(start);
    }

    private static void expectations(Interpreter in, ParameterRows attributes, AnnotationExpr test) {
        List<Term> types = Stream.of("expected", "expectedExceptions")
                .flatMap(name -> attributes.attribute(test, name).stream())
                .toList();
        if (!types.isEmpty()) {
            in.context.expectAtEnd(thrown -> Claims.truth(
                    Operators.or(types.stream().map(type -> Term.operator("instanceof", thrown, type))), true));
        }
        attributes
                .attribute(test, "expectedExceptionsMessageRegExp")
                .forEach(pattern -> in.context.expectAtEnd(
                        thrown -> Claims.of(thrown.call("getMessage"), Relation.MATCHES, pattern)));
    }

    private static void shared(Interpreter in, List<Member> methods) {
        for (Member method : methods) {
            Origin origin = Origin.of(method);
            in.run.place(new Run.Place(origin, origin, true));
            in.calls.invoke(method, List.of(), 0);
            in.run.flow(Flow.NEXT);
        }
    }

    /** JUnit 4 runs a whole class once for each row, and each row is taken as one check. */
    private static List<Check> classRows(Interpreter in, Member source) {
        return in.loops.elements(in.calls.invoke(source, List.of(), 0)).orElse(List.of()).stream()
                .map(row -> new Check(
                        new Claim(Requirements.CLASS_ROWS, Relation.CONTAINS, row, true),
                        List.of(),
                        Term.NOTHING,
                        Origin.of(source),
                        Origin.of(source),
                        true))
                .toList();
    }
}
