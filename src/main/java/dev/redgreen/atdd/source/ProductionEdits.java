package dev.redgreen.atdd.source;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The production changes of one commit that tests may follow without expecting anything new.
 *
 * @param renames old to new simple names of types, methods, fields and constants
 * @param removed simple names of the types that are gone, and {@code Type#member} for members that are gone from a
 *     type that stays; what was renamed or moved is not here
 * @param rewordings old to new content of the string literals that were reworded in place
 * @param resignatured simple names of the methods, and of the types with a constructor, whose parameters changed
 */
public record ProductionEdits(
        Map<String, String> renames, Set<String> removed, Map<String, String> rewordings, Set<String> resignatured) {
    public static final ProductionEdits NONE = new ProductionEdits(Map.of(), Set.of(), Map.of(), Set.of());

    /** These edits, where other commits have renamed some things before. */
    public ProductionEdits after(Map<String, String> earlierRenames) {
        Map<String, String> all = new LinkedHashMap<>(earlierRenames);
        all.putAll(renames);
        return new ProductionEdits(all, removed, rewordings, resignatured);
    }
}
