package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.production.Excerpt;
import dev.redgreen.atdd.source.tests.match.DeclaredTest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The comments that tie scaffolds and tests to a spec, and what a commit does to them. */
final class Markers {
    private static final Pattern TODO = Pattern.compile("TODO\\(impl-[^)\\n]*\\)");
    private static final Pattern CRITERION = Pattern.compile("//\\s*AC:.*");
    private static final Pattern TEST_MARKER = Pattern.compile("//\\s*SCENARIO:.*|" + TODO.pattern());

    private Markers() {}

    static List<BrokenAgreement> broken(Revision revision, Layout layout, JavaFiles files) {
        List<JavaFile> marked = revision.changes().stream()
                .filter(FileChange::changesContent)
                .flatMap(change -> files.read(revision.before(), change.before()).stream())
                .filter(file ->
                        file.text().contains("TODO(impl-") || file.text().contains("SCENARIO:"))
                .toList();
        if (marked.isEmpty()) {
            return List.of();
        }
        List<JavaFile> after = revision.changes().stream()
                .flatMap(change -> files.read(revision.after(), change.after()).stream())
                .toList();
        Set<String> kept = after.stream()
                .flatMap(file -> found(TEST_MARKER, file.comments(), file.text()))
                .collect(Collectors.toSet());
        Map<String, Member> members = after.stream()
                .flatMap(file -> file.members().stream())
                .collect(Collectors.toMap(Member::key, member -> member, (first, second) -> first));
        return marked.stream()
                .flatMap(file -> switch (layout.roleOf(file.path())) {
                    case PRODUCTION ->
                        file.members().stream()
                                .filter(Markers::isMarkedScaffold)
                                .flatMap(scaffold -> altered(scaffold, members.get(scaffold.key())).stream());
                    case TEST -> dropped(file, kept);
                    default -> Stream.empty();
                })
                .toList();
    }

    private static boolean isMarkedScaffold(Member member) {
        return member.isCallable()
                && TODO.matcher(member.file().text())
                        .region(member.leadStart(), member.end())
                        .find();
    }

    private static Optional<BrokenAgreement> altered(Member scaffold, @Nullable Member now) {
        String name = scaffold.typeName() + "." + scaffold.name();
        if (now == null || !signature(scaffold).equals(signature(now))) {
            return Optional.of(new BrokenAgreement(
                    "changes the signature of the marked scaffold " + name,
                    excerpt(scaffold, heading(scaffold), now == null ? "" : heading(now))));
        }
        List<String> before = found(CRITERION, scaffold.comments(), "").toList();
        List<String> after = found(CRITERION, now.comments(), "").toList();
        return after.containsAll(before)
                ? Optional.empty()
                : Optional.of(new BrokenAgreement(
                        "changes the AC line of " + name,
                        excerpt(now, String.join("\n", before), String.join("\n", after))));
    }

    /** An unbound stub is free to go, and its markers with it. */
    private static Stream<BrokenAgreement> dropped(JavaFile file, Set<String> kept) {
        Set<Member> stubs = DeclaredTest.in(file).stream()
                .filter(DeclaredTest::unbound)
                .map(DeclaredTest::member)
                .collect(Collectors.toSet());
        return file.members().stream()
                .filter(member -> !stubs.contains(member))
                .flatMap(member -> found(TEST_MARKER, member.comments(), member.isType() ? "" : member.text())
                        .filter(marker -> !kept.contains(marker))
                        .limit(1)
                        .map(marker -> new BrokenAgreement(
                                "drops a marker of " + member.name(), excerpt(member, marker, ""))));
    }

    /** Markers in comments, and the TODO kind in code too, where it is often the message of an exception. */
    private static Stream<String> found(Pattern marker, List<Token> comments, String code) {
        Stream<MatchResult> inComments = comments.stream()
                .flatMap(comment -> marker.matcher(comment.text()).results());
        return Stream.concat(inComments, TODO.matcher(code).results())
                .map(match -> match.group().replaceAll("\\s+", " ").strip());
    }

    /** Its visibility and return type. The key holds the name and the parameter types. */
    private static List<String> signature(Member member) {
        List<Token> head = member.file().tokens(member.start(), member.bodyStart());
        int name = IntStream.range(0, head.size() - 1)
                .filter(i -> head.get(i).text().equals(member.name())
                        && head.get(i + 1).text().equals("("))
                .findFirst()
                .orElse(0);
        return head.subList(0, name).stream()
                .map(Token::text)
                .dropWhile(word -> !member.annotations().isEmpty() && !member.has(word))
                .filter(word -> !word.equals("synchronized") && !word.equals("final"))
                .toList();
    }

    private static String heading(Member member) {
        return member.heading().replaceAll("\\s+", " ").strip();
    }

    private static Excerpt excerpt(Member at, String before, String after) {
        return new Excerpt(at.file().path(), at.line(), before, after);
    }
}
