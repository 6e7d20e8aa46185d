package dev.redgreen.atdd.history;

import dev.redgreen.atdd.finding.CommitRef;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One commit.
 *
 * @param tree the id of its content
 * @param author the author's e-mail address, in lower case
 */
public record Commit(String id, List<String> parents, String tree, String author, String message) {
    public Commit {
        parents = List.copyOf(parents);
    }

    public String subject() {
        return message.stripLeading().lines().findFirst().orElse("").stripTrailing();
    }

    public boolean isMerge() {
        return parents.size() > 1;
    }

    public boolean isRoot() {
        return parents.isEmpty();
    }

    public CommitRef ref() {
        return new CommitRef(id, subject());
    }

    /**
     * The values of a trailer. It may stand on any line of the body, since agents often add a paragraph of their own
     * below it, and it may continue on indented lines.
     */
    public List<String> trailers(String key) {
        Pattern trailer = Pattern.compile(
                "^" + Pattern.quote(key) + "[ \\t]*:(.*(?:\\R[ \\t]+\\S.*)*+)",
                Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
        String body = message.strip().lines().skip(1).collect(Collectors.joining("\n"));
        return trailer.matcher(body)
                .results()
                .map(match -> match.group(1).replaceAll("\\s+", " ").strip())
                .toList();
    }
}
