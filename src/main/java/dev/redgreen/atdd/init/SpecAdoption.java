package dev.redgreen.atdd.init;

import dev.redgreen.atdd.audit.waiver.Waivers;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import dev.redgreen.atdd.spec.lint.SpecLint;
import dev.redgreen.atdd.spec.read.PendingList;
import dev.redgreen.atdd.spec.read.ProjectSpecs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;

/** What a project's specs need when the goals are first bound: a pardon for those it has, or else a first one. */
record SpecAdoption(SetupPlan plan) {
    /** Plugins that fail a build over the format or the header of a source file. */
    private static final Pattern SOURCE_CHECK =
            Pattern.compile(".*(format|fmt|spotless|checkstyle|prettier|license|apache-rat).*");

    private static final Pattern LIST_ENTRY = Pattern.compile("(?m)^( *+)- ");

    /** An error in a spec that fails the build although the spec is pending. */
    private record Fault(String rule, String path) {
        String waiver() {
            return "- rule: " + rule + "\n  target: '" + path.replace("'", "''")
                    + "'\n  reason: The spec had this error when the plugin was adopted.\n";
        }
    }

    /** @param modules where none has specs, the first gets one */
    void addSpecs(List<BuildModule> modules) throws IOException {
        for (BuildModule module : modules) {
            excuse(module.directory(), module.specs());
        }
        List<String> checks = modules.stream()
                .flatMap(module -> module.plugins().stream())
                .distinct()
                .filter(SOURCE_CHECK.asMatchPredicate())
                .toList();
        if (!checks.isEmpty()) {
            plan.remark("Generated tests are source files, and this build checks those with "
                    + String.join(" and ", checks) + ". Run your formatter after mvn atdd:generate.");
        }
        if (!modules.isEmpty() && modules.stream().noneMatch(BuildModule::hasSpecs)) {
            BuildModule first = modules.get(0);
            addFirstSpec(
                    first.directory().resolve(first.specs().locations().roots().get(0)), !checks.isEmpty());
        }
    }

    /** A template is not read, so it yields no test until the team is there to format one. */
    private void addFirstSpec(Path directory, boolean asTemplate) throws IOException {
        Path file = directory.resolve(asTemplate ? "template.feature" : "first.feature");
        if (!Files.exists(file)) {
            plan.create(
                    file,
                    (asTemplate ? SpecLocations.TEMPLATE_NOTICE + "\n" : "") + Templates.read("first.feature"),
                    asTemplate
                            ? "a spec to start from, not read until you rename it"
                            : "a first spec, pending until you take its tag off");
        }
    }

    /** Specs from before the adoption are not due yet, so that it breaks no build. */
    private void excuse(Path module, ProjectSpecs specs) throws IOException {
        List<String> due = Stream.concat(
                        specs.all().stream()
                                .filter(spec -> !spec.items().stream().allMatch(SpecItem::pending))
                                .map(Spec::path),
                        specs.unreadable().stream())
                .distinct()
                .sorted()
                .map(PendingList::entryFor)
                .toList();
        if (!due.isEmpty()) {
            Path file = module.resolve(PendingList.FILE);
            plan.create(
                    file,
                    textOf(file) + "# Specs from before the plugin. Take a line out when its scenarios are due.\n"
                            + String.join("\n", due) + "\n",
                    "the specs that were there already, as pending");
        }
        List<Fault> faults = Stream.concat(specs.syntaxErrors().stream(), SpecLint.checkIds(specs).stream())
                .map(finding -> new Fault(finding.rule().id(), Objects.requireNonNull(finding.path())))
                .distinct()
                .toList();
        if (!faults.isEmpty()) {
            waive(module.resolve(Waivers.FILE), faults);
        }
    }

    /** One line out of place would void every waiver in the file. */
    private void waive(Path file, List<Fault> faults) throws IOException {
        String old = textOf(file);
        Matcher entry = LIST_ENTRY.matcher(old);
        String text = old
                + faults.stream()
                        .map(Fault::waiver)
                        .collect(Collectors.joining())
                        .indent(entry.find() ? entry.group(1).length() : 0);
        if (isYaml(text)) {
            plan.create(file, text, "waivers for the errors that the specs have already");
        } else {
            plan.remark(file + " does not end in a list that lines can be added to, and stays as it is."
                    + " Mend these errors, or waive them there: "
                    + faults.stream()
                            .map(fault -> fault.rule() + " in " + fault.path())
                            .collect(Collectors.joining(", ")));
        }
    }

    private static boolean isYaml(String text) {
        try {
            return new Yaml().compose(new StringReader(text)) != null;
        } catch (YAMLException e) {
            return false;
        }
    }

    /** What a file holds so far, ready for another line. */
    private static String textOf(Path file) throws IOException {
        try {
            String text = Files.exists(file) ? Files.readString(file) : "";
            return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
        } catch (CharacterCodingException e) {
            throw new CannotRunException(file + " needs more lines, and is not in UTF-8. Save it as UTF-8.", e);
        }
    }
}
