package dev.redgreen.atdd.history;

import dev.redgreen.atdd.finding.CannotRunException;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;

/**
 * What is not committed yet. This alone asks the real git: JGit reads no sparse or split index, and knows nothing of
 * the user's own ignore rules. The commands are plumbing, and write nothing.
 */
record WorkTree(Path root, ObjectStore store, Map<String, String> environment) {
    List<FileChange> changesSince(String commit, Uncommitted.Scope scope) {
        boolean staged = scope == Uncommitted.Scope.INDEX;
        // Each change is ":oldMode newMode oldId newId status" and then its path.
        List<String> fields = git(
                "diff-index",
                "--raw",
                "-z",
                "--no-renames",
                "--no-abbrev",
                staged ? "--cached" : "--ignore-submodules",
                commit);
        Map<String, FileChange> changes = new TreeMap<>();
        Map<String, ObjectId> committed = new HashMap<>();
        for (int i = 0; i + 1 < fields.size(); i += 2) {
            String[] raw = fields.get(i).substring(1).split(" ", -1);
            String path = fields.get(i + 1);
            ObjectId before = fileId(raw[0], raw[2]);
            ObjectId after = fileId(raw[1], raw[3]);
            committed.put(path, before);
            TreeDiff.change(path, before, !staged && TreeDiff.isAbsent(after) ? onDisk(path, before) : after)
                    .ifPresent(change -> changes.put(path, change));
        }
        for (String path : staged ? List.<String>of() : git("ls-files", "-z", "--others", "--exclude-standard")) {
            if (!committed.containsKey(path)) {
                TreeDiff.change(path, ObjectId.zeroId(), onDisk(path, ObjectId.zeroId()))
                        .ifPresent(change -> changes.put(path, change));
            }
        }
        return TreeDiff.withMoves(List.copyOf(changes.values()));
    }

    String author() {
        return settings().getOrDefault("user.email", "").toLowerCase(Locale.ROOT);
    }

    /** By default git strips comments only after an editor, and it sets a hook's editor to a colon where there was none. */
    CommentRules commentRules() {
        Map<String, String> settings = settings();
        String cleanup = settings.getOrDefault("commit.cleanup", "default");
        return new CommentRules(
                settings.getOrDefault("core.commentstring", settings.getOrDefault("core.commentchar", "#")),
                cleanup.equals("strip") || (cleanup.equals("default") && !":".equals(environment.get("GIT_EDITOR"))));
    }

    /** Where git looks for hooks, which the user's own settings may decide. */
    Path hooks() {
        return root.resolve(git("rev-parse", "--git-path", "hooks").get(0).strip())
                .normalize();
    }

    /** All of git's settings, by their names in lower case. The last value of each counts. */
    private Map<String, String> settings() {
        return git("config", "-z", "--list").stream()
                .map(entry -> entry.split("\n", 2))
                .collect(Collectors.toMap(
                        entry -> entry[0], entry -> entry.length > 1 ? entry[1] : "true", (first, last) -> last));
    }

    private ObjectId onDisk(String path, ObjectId committed) {
        return store.read(reader -> {
            Path file = locate(path)
                    .filter(found -> Files.isRegularFile(found, LinkOption.NOFOLLOW_LINKS))
                    .orElse(null);
            if (file == null) {
                return ObjectId.zeroId();
            }
            if (Files.size(file) > ObjectStore.LARGEST_FILE) {
                return committed;
            }
            byte[] content = Files.readAllBytes(file);
            ObjectId id = store.hold(content);
            // With core.autocrlf, the file on disk has other line endings than the same file in git.
            return id.equals(committed) || Text.isBinary(content)
                    ? id
                    : store.hold(new String(content, StandardCharsets.ISO_8859_1)
                            .replace("\r\n", "\n")
                            .getBytes(StandardCharsets.ISO_8859_1));
        });
    }

    /**
     * A name given as text goes through the locale's encoding, which may be ASCII. A URI carries git's own bytes.
     * Empty for a name that this file system cannot hold.
     */
    private Optional<Path> locate(String path) {
        String escaped = URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        try {
            return Optional.of(Path.of(URI.create(root.toUri() + escaped)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static ObjectId fileId(String mode, String id) {
        return Directory.isFile(Integer.parseInt(mode, 8)) ? ObjectId.fromString(id) : ObjectId.zeroId();
    }

    private List<String> git(String... arguments) {
        List<String> command =
                Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(root.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        // In a hook, GIT_INDEX_FILE names the index that is about to be committed.
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().putAll(environment);
        try {
            Process git = builder.start();
            String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (git.waitFor() != 0) {
                throw new CannotRunException(
                        String.join(" ", command) + " failed in " + root + ". Run it there to see why.");
            }
            return Arrays.stream(output.split("\0"))
                    .filter(field -> !field.isEmpty())
                    .toList();
        } catch (IOException e) {
            throw new CannotRunException(
                    "This goal needs the git command, which could not be started. Put it on the PATH.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CannotRunException("The build was interrupted while it waited for git.", e);
        }
    }
}
