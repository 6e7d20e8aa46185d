package dev.redgreen.atdd.trace;

import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ids and titles by which a test may name a scenario. Where they repeat, the test's other tags name the spec. */
final class ItemNames {
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** As in {@code SPEC-012-checkout} and {@code 003-login}. */
    private static final Pattern NUMBERED = Pattern.compile("\\D*\\d+");

    private final Map<String, Set<ItemKey>> ids = new HashMap<>();
    private final Map<String, Set<ItemKey>> titles = new HashMap<>();
    private final Map<String, Set<String>> specs = new HashMap<>();

    ItemNames(List<Spec> all) {
        for (Spec spec : all) {
            namesOf(spec).forEach(name -> add(specs, name, spec.path()));
            for (SpecItem item : spec.items()) {
                ItemKey key = new ItemKey(spec.path(), item.id());
                // A one-word title makes an id such as "checkout", which any test may have as a plain category.
                ItemIndex.idsOf(item)
                        .filter(id -> id.equals(item.header().declaredId())
                                || !id.chars().allMatch(Character::isLetter))
                        .forEach(id -> add(ids, id, key));
                ItemIndex.idsOf(item)
                        .flatMap(id -> Stream.of(id, id + " " + item.name(), item.name()))
                        .forEach(title -> add(titles, title, key));
            }
        }
    }

    List<ItemKey> byId(String id, DeclaredTest test) {
        return within(ids.getOrDefault(words(id), Set.of()), test);
    }

    List<ItemKey> byTitle(String title, DeclaredTest test) {
        return within(titles.getOrDefault(words(title), Set.of()), test);
    }

    private List<ItemKey> within(Set<ItemKey> items, DeclaredTest test) {
        List<Set<String>> named = test.tags().stream()
                .map(tag -> specs.get(words(tag)))
                .filter(Objects::nonNull)
                .toList();
        return items.stream()
                .filter(item -> named.isEmpty() || named.stream().anyMatch(paths -> paths.contains(item.path())))
                .toList();
    }

    /** Its title, its file's name and, where the file's says nothing, its folder's; each also cut after its number. */
    private static Stream<String> namesOf(Spec spec) {
        List<String> parts = List.of(spec.path().split("/"));
        String file = parts.get(parts.size() - 1).split("\\.", 2)[0];
        boolean plain = parts.size() > 1
                && Set.of("spec", "requirements", "acceptance", "tasks").contains(file);
        return Stream.of(spec.name(), plain ? parts.get(parts.size() - 2) : file)
                .flatMap(name -> {
                    Matcher number = NUMBERED.matcher(name);
                    return number.lookingAt() ? Stream.of(name, number.group()) : Stream.of(name);
                });
    }

    private static <T> void add(Map<String, Set<T>> index, String name, T value) {
        index.computeIfAbsent(words(name), key -> new LinkedHashSet<>()).add(value);
    }

    private static String words(String text) {
        return NOT_A_WORD.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    }
}
