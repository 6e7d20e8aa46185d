package dev.redgreen.atdd.trace.workflow;

import dev.redgreen.atdd.audit.steplog.ExecutionLog;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The files that workflow tools keep in a module, found in one walk. Paths are from its directory, and in order.
 *
 * @param workItems folders such as {@code story-54_login}
 */
record WorkflowFiles(Path directory, Set<String> taskLists, Set<String> logs, Set<String> workItems) {
    static final Pattern WORK_ITEM = Pattern.compile("(capability|feature|story)-(\\d{1,6})_(.+)");

    private static final Set<String> SKIPPED =
            Set.of("target", "node_modules", "archive", "_archive", "_abandoned", "templates", "java", "resources");
    private static final Set<String> HIDDEN_BUT_READ =
            Set.of(".kiro", ".specs", ".specweave", ".spec-workflow", ".nwave");

    static WorkflowFiles in(Path directory) {
        WorkflowFiles found = new WorkflowFiles(directory, new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
        try {
            Files.walkFileTree(directory, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return folder.equals(directory) || found.enter(folder)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()) {
                        found.note(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                /** A module may hold what the build's user cannot open, such as a database's files. */
                @Override
                public FileVisitResult visitFileFailed(Path file, IOException e) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found;
    }

    static String relative(Path directory, Path file) {
        return directory.relativize(file).toString().replace(File.separatorChar, '/');
    }

    byte[] read(String path) {
        try {
            return Files.readAllBytes(directory.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A folder with a POM is another module, which is checked on its own. */
    private boolean enter(Path folder) {
        String name = String.valueOf(folder.getFileName());
        if (WORK_ITEM.matcher(name).matches()) {
            workItems.add(relative(directory, folder));
        }
        return !SKIPPED.contains(name)
                && (!name.startsWith(".") || HIDDEN_BUT_READ.contains(name))
                && !Files.exists(folder.resolve("pom.xml"));
    }

    private void note(Path file) {
        String name = String.valueOf(file.getFileName());
        if (SpecDraft.isTaskList(name) && !name.startsWith("._")) {
            taskLists.add(relative(directory, file));
        } else if (name.equals(ExecutionLog.FILE_NAME)) {
            logs.add(relative(directory, file));
        }
    }
}
