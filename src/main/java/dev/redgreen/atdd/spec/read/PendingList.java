package dev.redgreen.atdd.spec.read;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Glob;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import dev.redgreen.atdd.spec.tidy.Damage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The scenarios that a project lists as not yet due. An entry is a spec's path, a directory or a glob, and may end in
 * {@code #id} to name one scenario.
 */
public final class PendingList {
    public static final String FILE = ".atdd/pending.txt";
    public static final String SPEC_TREE_FILE = "spx/EXCLUDE";

    private static final List<Glob> ALWAYS = Glob.all(List.of("**/spec/todo", "**/specs/todo"));

    private static final Pattern COMMENT_MARK = Pattern.compile("(?<!\\S)#");

    private final Set<String> entries = new HashSet<>();

    /** By what follows the glob: {@code #id}, or nothing. */
    private final Map<String, List<Glob>> globs = new HashMap<>(Map.of("", new ArrayList<>(ALWAYS)));

    private final List<Finding> damage = new ArrayList<>();
    private boolean namesIds;

    private PendingList() {}

    /**
     * Reads the lists that the project has.
     *
     * @param files the content of a file by its path from the project's directory, if it is there
     */
    public static PendingList read(Function<String, Optional<byte[]>> files) {
        PendingList list = new PendingList();
        files.apply(FILE).ifPresent(content -> list.entries(FILE, content).forEach(list::add));
        files.apply(SPEC_TREE_FILE)
                .ifPresent(content -> list.entries(SPEC_TREE_FILE, content)
                        .forEach(node -> list.add(node.startsWith("spx/") ? node : "spx/" + node)));
        return list;
    }

    /** What keeps a list from being read as it was meant. Not yet graded. */
    List<Finding> damage() {
        return List.copyOf(damage);
    }

    /** The line that names the spec at this path. A wildcard stands in for a # that would start a comment. */
    public static String entryFor(String path) {
        return COMMENT_MARK.matcher(path).replaceAll("?");
    }

    /**
     * The spec, with the items that this list names marked as pending.
     *
     * @param earlier how an earlier release read it, since the list may hold an id from then
     */
    public Spec mark(Spec spec, Supplier<List<Spec>> earlier) {
        boolean whole = covers(spec.path(), "");
        List<SpecItem> named = (namesIds && !whole ? earlier.get() : List.<Spec>of())
                .stream()
                        .flatMap(reading -> reading.items().stream())
                        .filter(old -> covers(spec.path(), "#" + old.id()))
                        .filter(old -> spec.items().stream()
                                .noneMatch(item -> item.id().equals(old.id())))
                        .toList();
        return spec.withItems(spec.items().stream()
                .map(item -> whole
                                || covers(spec.path(), "#" + item.id())
                                || named.stream().anyMatch(item::sharesLinesWith)
                        ? item.withHeader(item.header().asPending())
                        : item)
                .toList());
    }

    private boolean covers(String path, String suffix) {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
            if (entries.contains(path.substring(0, end) + suffix)) {
                return true;
            }
        }
        return Glob.anyMatches(globs.getOrDefault(suffix, List.of()), path);
    }

    private void add(String entry) {
        namesIds |= entry.contains("#");
        if (entry.contains("*") || entry.contains("?")) {
            // A # may also be part of a path, so both readings count.
            addGlob(entry, "");
            int id = entry.lastIndexOf('#');
            if (id > 0) {
                addGlob(entry.substring(0, id), entry.substring(id));
            }
        } else {
            entries.add(entry.replace('\\', '/').replaceAll("^\\./|/$", ""));
        }
    }

    private void addGlob(String glob, String suffix) {
        globs.computeIfAbsent(suffix, unused -> new ArrayList<>()).add(Glob.of(glob));
    }

    private Stream<String> entries(String path, byte[] content) {
        String text = SpecReader.textOf(content);
        SpecDraft list = new SpecDraft(path, Edition.CURRENT);
        if (Decoding.decode(content, new SpecDraft(path, Edition.CURRENT)).isEmpty()) {
            list.report(
                    Rule.SPEC_SHAPE,
                    1,
                    "This list is not text in a known encoding, so what it names may not count as pending. Save it as UTF-8.");
        }
        Damage.reportConflict(text.replace("\r", ""), list);
        damage.addAll(list.findings());
        return text.lines().map(line -> COMMENT_MARK.split(line, 2)[0].strip()).filter(line -> !line.isEmpty());
    }
}
