package dev.redgreen.atdd.source.tests.claim;

/**
 * One thing that a check says. {@link Claims} makes them, in a form that is the same for every library.
 *
 * @param holds false where the relation must not hold
 */
public record Claim(Term subject, Relation relation, Term expected, boolean holds) {
    /** What an unconditional {@code fail} says. */
    public static final Claim IMPOSSIBLE = new Claim(Term.FALSE, Relation.EQUAL, Term.TRUE, true);

    public static Claim completes(Term step) {
        return new Claim(step, Relation.COMPLETES, Term.NOTHING, true);
    }

    public static Claim notNull(Term subject) {
        return new Claim(subject, Relation.EQUAL, Term.NULL, false);
    }

    public boolean is(Relation relation) {
        return holds && this.relation == relation;
    }

    public boolean isNotNull() {
        return !holds && relation == Relation.EQUAL && expected.equals(Term.NULL);
    }

    /** Whether no production code could make it fail. */
    public boolean isTrivial() {
        boolean literals = subject.isLiteral()
                && expected.isValue()
                && relation != Relation.MATCHES
                && !expected.is(Term.Kind.CONSTANT)
                && !expected.is(Term.Kind.LIST);
        boolean anySize = (subject.isOperator(Operators.SIZE) || subject.isOperator(Mocks.CALLS))
                && is(Relation.AT_LEAST)
                && expected.is(Term.Kind.NUMBER, "0");

        boolean throwsItself = is(Relation.INSTANCE_OF)
                && subject.isOperator(Operators.THROWN)
                && subject.part(0).is(Term.Kind.NEW, expected.name());
        return (literals && relation != Relation.OTHER && !equals(IMPOSSIBLE))
                || anySize
                || throwsItself
                || (isNotNull() && isAssertion(subject))
                || relation == Relation.ANYTHING;
    }

    private static boolean isAssertion(Term term) {
        return term.is(Term.Kind.FUNCTION) && term.name().startsWith("assertThat");
    }

    /** Whether it compares a value with itself, as only a test of {@code equals} has cause to. */
    public boolean isReflexive() {
        return holds
                && subject.equals(expected)
                && (!subject.root().is(Term.Kind.NEW) || subject.root().isSameObjectAs(expected.root()));
    }

    public Claim about(Term other) {
        return new Claim(other, relation, expected, holds);
    }

    public long hash() {
        return Hashes.mix(
                Hashes.mix(subject.hash(), expected.hash()), relation.name().hashCode() * 2L + (holds ? 1 : 0));
    }

    /** As in "to equal 900". Of a long text it shows the part in which the other claim differs. */
    public String expectation(Claim other) {
        if (is(Relation.EQUAL) && expected.is(Term.Kind.KEYWORD)) {
            return "to be " + expected;
        }
        if (is(Relation.CLOSE_TO)) {
            return "to be within " + (expected.arity() > 2 ? "less than " : "") + expected.part(1) + " of "
                    + expected.part(0);
        }
        return isNotNull()
                ? "not to be null"
                : (holds ? "to " : "not to ")
                        + relation.phrase()
                        + (expected.equals(Term.NOTHING) ? "" : " " + expected.against(other.expected));
    }

    @Override
    public String toString() {
        return subject + " " + expectation(this);
    }
}
