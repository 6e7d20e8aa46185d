package dev.redgreen.atdd.spec.draft;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.Format;
import dev.redgreen.atdd.spec.Requirement;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A spec while it is being read, with what the reader found wrong in it. */
public final class SpecDraft {
    /** File names that say nothing of the feature, so that the folder names it. */
    private static final Set<String> GENERIC_NAMES =
            Set.of("spec", "requirements", "acceptance", "tasks", "bugfix", "index", "tests", "design", "plan");

    private static final int COST_OF_A_COPY = 64;

    public final String path;
    public final Edition edition;
    public final List<ItemDraft> items = new ArrayList<>();
    public final List<Requirement> requirements = new ArrayList<>();
    public String name = "";
    public String description = "";
    public String language = "en";
    public String status = "";

    private final List<Finding> findings = new ArrayList<>();
    private long size;

    public SpecDraft(String path, Edition edition) {
        this.path = path;
        this.edition = edition;
    }

    public ItemDraft add(String title, int line) {
        ItemDraft item = new ItemDraft(title, line);
        add(item);
        return item;
    }

    public void add(ItemDraft item) {
        Limit.SCENARIOS.check(items.size() + 1L, item.line);
        countLastItem();
        items.add(item);
    }

    /** Counts what is copied to each scenario, since a small file can multiply that past any heap. */
    public void count(Stream<String> copied, int line) {
        size += copied.mapToLong(text -> COST_OF_A_COPY + text.length()).sum();
        Limit.SHARED.check(size, line);
    }

    /** A link from this spec, as a path from the project's directory. A URL stays as it is. */
    public String resolve(String link) {
        if (link.contains("://")) {
            return link;
        }
        String from = link.startsWith("/") ? "" : path.substring(0, path.lastIndexOf('/') + 1);
        Deque<String> names = new ArrayDeque<>();
        for (String name : (from + link.replace("%20", " ")).split("/", -1)) {
            if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.addLast(name);
            }
        }
        return String.join("/", names);
    }

    /** Whether the file's name says that it is a task list, which has test cases at most. */
    public static boolean isTaskList(String path) {
        return path.matches("(?is)(?:.*[/.])?tasks\\.md");
    }

    /** Reports text that looks like a step and lands in no scenario. */
    public void reportStray(int line, String cure) {
        report(
                Rule.SPEC_SHAPE,
                line,
                "This looks like part of a scenario, but belongs to none, so no test covers it. " + cure);
    }

    public void report(Rule rule, int line, String message) {
        findings.add(Finding.of(rule, message).at(path, line));
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    public Spec toSpec(Format format) {
        countLastItem();
        List<SpecItem> finished =
                UniqueIds.of(items.stream().map(ItemDraft::toItem).toList());
        return new Spec(
                path,
                format,
                name.isBlank() ? nameFromPath() : name,
                description,
                language,
                status,
                finished,
                requirements);
    }

    /** A reader fills an item after adding it, so it is counted only once the next one starts, or the file ends. */
    private void countLastItem() {
        if (!items.isEmpty()) {
            ItemDraft last = items.get(items.size() - 1);
            count(last.shared(), last.line);
        }
    }

    private String nameFromPath() {
        String[] parts = path.split("/", -1);
        String stem = parts[parts.length - 1].replaceFirst("(\\.feature)?\\.\\w+$", "");
        boolean generic = parts.length > 1 && GENERIC_NAMES.contains(stem.toLowerCase(Locale.ROOT));
        return DefaultNames.capitalized((generic ? parts[parts.length - 2] : stem)
                .replaceAll("[-_]+", " ")
                .strip());
    }
}
