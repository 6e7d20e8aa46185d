package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scopes that are open at one point of the document, and the run of steps under way. */
final class Outline {
    final Section root = new Section(null, 0, 1, Title.NONE, Topic.OTHER);
    /** Tags that wait for the title below them. */
    private final List<String> tags = new ArrayList<>();

    private final Clauses clauses;
    private Section current = root;
    private @Nullable StepRun run;

    Outline(Clauses clauses) {
        this.clauses = clauses;
    }

    Section current() {
        return current;
    }

    @Nullable
    StepRun run() {
        return run;
    }

    Section open(int rank, int line, Title title, Topic topic) {
        closeFrom(rank);
        Section scope = new Section(current, rank, line, title, topic);
        scope.tags.addAll(takeTags());
        current.children.add(scope);
        current = scope;
        return scope;
    }

    Section openItem(Block.Statement statement, Title title, Topic topic) {
        Section item = open(Rank.ofItem(statement.depth()), statement.line(), title, topic);
        item.number = statement.numbered() ? statement.marker() : "";
        item.prose.add(statement.plain());
        return item;
    }

    void holdTags(List<String> written) {
        tags.addAll(written);
    }

    List<String> takeTags() {
        List<String> taken = List.copyOf(tags);
        tags.clear();
        return taken;
    }

    /** Closes the scopes of this rank and below. A run outlives the list items that are only its steps. */
    void closeFrom(int rank) {
        while (current.rank >= rank && current.parent != null) {
            boolean onlyAStep = current.isItem() && current.title.equals(Title.NONE);
            if (run != null && !onlyAStep && run.scope.nearest(current::equals).isPresent()) {
                endRun();
            }
            current = current.parent;
        }
    }

    StepRun startRun(String title, int line, int depth) {
        endRun();
        StepRun started = new StepRun(title, current, line, depth);
        started.item.tags.addAll(takeTags());
        current.runs.add(started);
        run = started;
        return started;
    }

    /** Prose ends a run, unless a title holds it together, or it is marked and still awaits its outcome. */
    void endUntitledRun() {
        if (run != null && run.scope.scenario().isEmpty() && (!run.marked || run.has(Step.Kind.THEN))) {
            endRun();
        }
    }

    void endRun() {
        if (run != null) {
            run.close(clauses);
            run = null;
        }
    }
}
