package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one commit did to production code. It holds no syntax trees and no files.
 *
 * @param edits of each file, all up to the first that changes logic
 * @param followable the renames, removals and rewordings, which tests may follow without expecting anything new
 */
public record ProductionChanges(List<Edit> edits, List<NewApi> newApi, ProductionEdits followable) {
    public static final ProductionChanges NONE = new ProductionChanges(List.of(), List.of(), ProductionEdits.NONE);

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
                Stream.concat(edits.stream(), other.edits.stream()).toList(),
                Stream.concat(newApi.stream(), other.newApi.stream()).toList(),
                followable);
    }
}
