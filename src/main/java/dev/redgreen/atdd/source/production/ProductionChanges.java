package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one commit did to production code. It holds no syntax trees and no files.
 *
 * @param edits of each file, all up to the first that changes logic
 * @param newApi the new public members
 * @param uncalledLogic the new methods with logic that nothing calls
 * @param followable the renames, removals and rewordings, which tests may follow without expecting anything new
 */
public record ProductionChanges(
        List<Edit> edits,
        List<NewMember> newApi,
        List<NewMember> uncalledLogic,
        List<Constant> changedConstants,
        TestProbes testProbes,
        ProductionEdits followable) {
    public static final ProductionChanges NONE =
            new ProductionChanges(List.of(), List.of(), List.of(), List.of(), TestProbes.NONE, ProductionEdits.NONE);

    /** A constant, by the simple name of its type and its own, and the change that gave it another value. */
    public record Constant(String type, String name, boolean isEnumConstant, Excerpt excerpt) {}

    public boolean has(Kind kind) {
        return edits.stream().anyMatch(edit -> edit.kind() == kind);
    }

    public List<Edit> logic() {
        return edits.stream().filter(Edit::isLogic).toList();
    }

    public boolean hasLogic() {
        return edits.stream().anyMatch(Edit::isLogic);
    }

    /** Whether it changes anything that a test could notice, or need in order to compile. */
    public boolean matters() {
        return edits.stream().anyMatch(edit -> edit.kind() != Kind.MECHANICAL);
    }

    /** Whether it has no logic and yet might make a test pass, as a new record or a reworded error can. */
    public boolean mightSatisfyATest() {
        boolean unfinished =
                edits.stream().anyMatch(edit -> edit.kind() == Kind.SCAFFOLD && edit.bodyKind() == BodyKind.THROWS);
        return matters() && !unfinished;
    }

    public ProductionChanges and(ProductionChanges other) {
        return new ProductionChanges(
                both(edits, other.edits),
                both(newApi, other.newApi),
                both(uncalledLogic, other.uncalledLogic),
                both(changedConstants, other.changedConstants),
                new TestProbes(
                        both(testProbes.added(), other.testProbes.added()),
                        both(testProbes.removed(), other.testProbes.removed())),
                followable);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
