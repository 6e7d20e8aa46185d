package dev.redgreen.atdd.source.tests.read;

import com.github.javaparser.ast.body.BodyDeclaration;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.library.AssertionReader;
import dev.redgreen.atdd.source.tests.model.Origin;
import java.util.Set;

/** Holds together the parts that run one test, and keeps them within a budget. */
final class Interpreter {
    final Codebase codebase;
    final Origin start;
    final Run run;
    final AssertionContext context;
    final AssertionReader assertions;
    final Statements statements = new Statements(this);
    final Expressions expressions = new Expressions(this);
    final NameResolver names = new NameResolver(this);
    final Calls calls = new Calls(this);
    final Lambdas lambdas = new Lambdas(this);
    final Loops loops = new Loops(this);

    private final Budget budget;
    private final Set<Member> visited;

    /** What one test may cost, over all its rows. */
    static final class Budget {
        private static final int EXPRESSIONS = 300_000;

        private final boolean unrolls;
        private int left = EXPRESSIONS;

        /** @param unrolls whether to run a loop once for each element, where those are known */
        Budget(boolean unrolls) {
            this.unrolls = unrolls;
        }
    }

    /** A member is not valid Java, or too costly to follow. */
    static final class UnreadableException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Member member;

        UnreadableException(Member member) {
            super(null, null, false, false);
            this.member = member;
        }

        Member member() {
            return member;
        }
    }

    /** @param visited gets every helper and field that the run goes through */
    Interpreter(Codebase codebase, Origin start, Set<String> assertionMethods, Budget budget, Set<Member> visited) {
        this.codebase = codebase;
        this.start = start;
        DeclaredTypes types = codebase.typesIn(start.member().file());
        this.run = new Run(start, types);
        this.context = new AssertionContext(run, types);
        this.assertions = new AssertionReader(context, assertionMethods);
        this.budget = budget;
        this.visited = visited;
    }

    void spend(Frame frame) {
        if (--budget.left < 0) {
            throw new UnreadableException(frame.member());
        }
    }

    boolean unrolls() {
        return budget.unrolls;
    }

    BodyDeclaration<?> visit(Member member) {
        visited.add(member);
        return codebase.parsedMembers().parse(member).orElseThrow(() -> new UnreadableException(member));
    }
}
