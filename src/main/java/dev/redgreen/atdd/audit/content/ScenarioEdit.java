package dev.redgreen.atdd.audit.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario before and after a commit, or a run of commits.
 *
 * @param before null where it is new
 * @param after null where it is gone
 */
public record ScenarioEdit(
        @Nullable Written before, @Nullable Written after) {
    /**
     * A scenario as it is written.
     *
     * @param lines its steps and examples, and a last one where it is pending
     */
    public record Written(String path, int line, String name, List<String> lines) {
        static Written of(ScenarioVersion version) {
            Stream<String> pending = version.item().pending() ? Stream.of("(pending)") : Stream.empty();
            return new Written(
                    version.path(),
                    version.item().line(),
                    version.item().name(),
                    Stream.concat(version.lines().stream(), pending).toList());
        }

        /** What tells it from other scenarios, wherever it stands in its file. */
        List<Object> key() {
            return List.of(path, name, lines);
        }
    }

    /** The edits of successive commits as one for each scenario, less those that ask for the same in the end. */
    public static List<ScenarioEdit> net(Stream<ScenarioEdit> oldestFirst) {
        Map<List<Object>, ScenarioEdit> living = new LinkedHashMap<>();
        List<ScenarioEdit> net = new ArrayList<>();
        oldestFirst.forEach(edit -> {
            ScenarioEdit earlier = edit.before == null ? null : living.remove(edit.before.key());
            ScenarioEdit joined = earlier == null ? edit : new ScenarioEdit(earlier.before, edit.after);
            if (joined.after != null) {
                living.put(joined.after.key(), joined);
            } else if (joined.before != null) {
                net.add(joined);
            }
        });
        net.addAll(living.values());
        net.removeIf(edit -> edit.before != null && edit.after != null && edit.before.lines.equals(edit.after.lines));
        return List.copyOf(net);
    }

    /** The scenario as it is, or as it was if it is gone. */
    public Written latest() {
        return after != null ? after : Objects.requireNonNull(before);
    }
}
