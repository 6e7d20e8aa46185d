package dev.redgreen.atdd.init;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The git hooks. One that someone else wrote or manages stays, and the user is told what to add to it. */
final class Hooks {
    private static final String MARK = "# Written by atdd:init.";
    private static final Map<String, String> COMMANDS = new TreeMap<>(Map.of(
            "commit-msg", "@maven@ -q atdd:status -Datdd.staged -Datdd.messageFile=\"$1\"",
            "pre-push", "@maven@ -q atdd:audit -Datdd.pushed=\"$(cat)\""));

    /** Where the POM lacks the plugin, as on an older branch, Maven's failure is no refusal. */
    private static final String OR_REFUSE = " || ! grep -qs atdd-maven-plugin @pom@ || exit 1";

    private static final List<String> LEFTHOOK_FILES = Stream.of("lefthook", ".lefthook", ".config/lefthook")
            .flatMap(name -> Stream.of(".yml", ".yaml", ".toml", ".json").map(name::concat))
            .toList();

    private Hooks() {}

    /** @param directory empty where it lies outside the repository, and so may serve others too */
    static void addTo(SetupPlan plan, Path root, Optional<Path> directory, Templates templates) throws IOException {
        Optional<String> lefthook = LEFTHOOK_FILES.stream()
                .filter(file -> Files.exists(root.resolve(file)))
                .findFirst();
        for (Map.Entry<String, String> hook : COMMANDS.entrySet()) {
            String name = hook.getKey();
            String add = ", add: " + templates.expand(hook.getValue() + OR_REFUSE);
            Path file = directory.map(hooks -> hooks.resolve(name)).orElse(null);
            if (lefthook.isPresent()) {
                // It writes the hooks anew, and hands on git's arguments and input only where it is asked to.
                plan.remark("Lefthook manages this repository's hooks. In " + lefthook.get() + ", to the jobs of "
                        + name + (name.equals("pre-push") ? ", with use_stdin: true" : "") + add.replace("$1", "{1}"));
            } else if (file == null) {
                plan.remark("core.hooksPath lies outside this repository, and is left alone. To its " + name + " hook"
                        + add);
            } else if (file.endsWith("_/" + name)) {
                // Husky writes the files in its folder "_" anew at each install, and they call the team's in the folder
                // above.
                plan.remark("Husky manages this repository's hooks. To "
                        + root.relativize(file.resolve("../../" + name).normalize()) + add);
            } else if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                plan.create(file, templates.fill(name), "a git hook");
            } else if (!textOf(file).contains(MARK)) {
                plan.remark(
                        "There is a " + name + " hook already, and it stays as it is. To use this plugin there" + add);
            } else if (!textOf(file).equals(templates.fill(name))) {
                plan.remark(
                        "The " + name
                                + " hook was edited or is from another version, and stays as it is. For this version's, delete it and run init again.");
            }
        }
    }

    private static String textOf(Path hook) throws IOException {
        return Files.isRegularFile(hook) ? new String(Files.readAllBytes(hook), StandardCharsets.UTF_8) : "";
    }
}
