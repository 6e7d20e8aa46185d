package dev.redgreen.atdd.source.tests.read;

import dev.redgreen.atdd.source.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What runs around the tests of a class, from the outermost base class inwards. A method that is overridden does not run.
 *
 * @param rowSources the methods whose rows JUnit 4 runs the whole class with
 */
record Lifecycle(List<Member> setUp, List<Member> tearDown, List<Member> rowSources) {
    static Lifecycle of(Member testClass, Codebase codebase) {
        List<Member> found = new ArrayList<>();
        for (Member type = testClass; type != null; type = type.has("static") ? null : type.owner()) {
            Set<String> names = new HashSet<>();
            for (Member holder : codebase.lineage(type)) {
                found.addAll(0, declaredBy(holder, names));
            }
        }
        return new Lifecycle(
                found.stream().filter(TestMethods::isSetUp).toList(),
                found.stream().filter(TestMethods::isTearDown).toList(),
                found.stream().filter(Lifecycle::isRowSource).toList());
    }

    private static List<Member> declaredBy(Member type, Set<String> overridden) {
        List<Member> declared = new ArrayList<>();
        for (Member member : type.children()) {
            boolean runs = TestMethods.isSetUp(member) || TestMethods.isTearDown(member) || isRowSource(member);
            if (runs && (member.name().isEmpty() || overridden.add(member.name()))) {
                declared.add(member);
            }
        }
        return declared;
    }

    private static boolean isRowSource(Member member) {
        return member.annotations().contains("Parameters");
    }
}
