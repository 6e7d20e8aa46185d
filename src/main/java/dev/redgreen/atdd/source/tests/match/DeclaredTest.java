package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.TestId;
import dev.redgreen.atdd.source.TestRef;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.List;

/**
 * A test method as its source declares it.
 *
 * @param tags its own and those of the classes around it
 * @param unbound whether it is a generated stub that still fails as "not yet bound"
 */
public record DeclaredTest(TestRef ref, Member member, List<String> tags, boolean unbound) {
    /** The tests of a file, in order. */
    public static List<DeclaredTest> in(JavaFile file) {
        return TestMethods.in(file).stream()
                .map(member ->
                        new DeclaredTest(ref(member), member, TestMethods.tags(member), TestMethods.isUnbound(member)))
                .toList();
    }

    /** Whether nothing in its source keeps a test from running. */
    public static boolean runs(Member test) {
        return TestMethods.parkedBy(test).isEmpty()
                && TestMethods.obstacle(test).isEmpty();
    }

    public static TestId id(Member test) {
        return new TestId(test.className(), test.name());
    }

    /** Stands for all the tests of a file, where their names are not known. */
    public static TestRef wholeFile(String path, String className) {
        return new TestRef(new TestId(className, ""), path, 1, false);
    }

    public static TestRef ref(Member test) {
        return new TestRef(
                id(test),
                test.file().path(),
                test.line(),
                TestMethods.parkedBy(test).isPresent());
    }
}
