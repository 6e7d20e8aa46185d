package dev.redgreen.atdd.spec.draft;

import dev.redgreen.atdd.spec.Header;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Tells items with one id apart: by their section, then by their content, and only then by their order. */
final class UniqueIds {
    private UniqueIds() {}

    static List<SpecItem> of(List<SpecItem> items) {
        List<SpecItem> bySection = qualified(
                items,
                item -> item.header().section().isEmpty()
                        ? item.id()
                        : DefaultNames.slug(item.header().section()) + "/" + item.id());
        List<SpecItem> byContent = qualified(
                bySection,
                item -> item.id() + "-"
                        + HexFormat.of().toHexDigits(item.content().hashCode()));
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<SpecItem> unique = new ArrayList<>();
        for (SpecItem item : byContent) {
            String id = item.id();
            while (!taken.add(id)) {
                id = item.id() + "-" + (repeats.merge(item.id(), 1, Integer::sum) + 1);
            }
            unique.add(id.equals(item.id()) ? item : withId(item, id));
        }
        return unique;
    }

    private static List<SpecItem> qualified(List<SpecItem> items, Function<SpecItem, String> longerId) {
        Map<String, Integer> uses = new HashMap<>();
        items.forEach(item -> uses.merge(item.id(), 1, Integer::sum));
        return uses.size() == items.size()
                ? items
                : items.stream()
                        .map(item -> uses.getOrDefault(item.id(), 0) > 1 ? withId(item, longerId.apply(item)) : item)
                        .toList();
    }

    private static SpecItem withId(SpecItem item, String id) {
        Header old = item.header();
        return item.withHeader(new Header(
                id, old.declaredId(), old.name(), old.line(), old.section(), old.tags(), old.pending(), old.links()));
    }
}
