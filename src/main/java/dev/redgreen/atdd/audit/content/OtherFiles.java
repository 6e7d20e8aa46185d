package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Role;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of a commit that can play a part in a cycle, though the audit does not read them.
 *
 * @param resources templates, migrations, settings and other production resources
 * @param tests tests in another language, such as TypeScript or Dart
 * @param hasCode whether it changes other code in such a language
 */
public record OtherFiles(List<String> resources, List<String> tests, boolean hasCode) {
    static final OtherFiles NONE = new OtherFiles(List.of(), List.of(), false);

    private static final Pattern CODE =
            Pattern.compile("\\.(?:[cm]?[jt]sx?|vue|svelte|dart|py|rb|go|rs|swift|cs|php)$");
    private static final Pattern TEST =
            Pattern.compile("(?:^|/)(?:tests?|__tests__|e2e|integration_test)/|/test_|[._-](?:test|spec|cy)\\.\\w+$");

    static OtherFiles of(Revision revision, Layout layout) {
        List<FileChange> changes = revision.changes();
        List<String> code = changes.stream()
                .filter(change -> change.after() != null)
                .map(FileChange::path)
                .filter(path -> CODE.matcher(path).find() && layout.roleOf(path) != Role.TEST_RESOURCE)
                .toList();
        List<String> tests = code.stream().filter(TEST.asPredicate()).toList();
        return new OtherFiles(
                changes.stream()
                        .map(FileChange::path)
                        .filter(path -> layout.roleOf(path) == Role.PRODUCTION_RESOURCE)
                        .toList(),
                tests,
                code.size() > tests.size());
    }

    OtherFiles and(OtherFiles later) {
        return new OtherFiles(
                Stream.concat(resources.stream(), later.resources.stream()).toList(),
                Stream.concat(tests.stream(), later.tests.stream()).toList(),
                hasCode || later.hasCode);
    }
}
