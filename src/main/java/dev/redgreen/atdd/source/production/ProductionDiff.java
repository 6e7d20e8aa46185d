package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Revision;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.ProductionEdits;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Tokens;
import dev.redgreen.atdd.source.production.Edit.Kind;
import dev.redgreen.atdd.source.production.MemberPairs.Pair;
import dev.redgreen.atdd.source.production.ProductionChanges.Constant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what one commit did to production code. */
public final class ProductionDiff {
    private static final Pattern GENERATED = Pattern.compile(
            "(?i)generated (?:by|code|file|from)[\\s\\S]{0,200}do not (?:edit|modify)|do not (?:edit|modify)[\\s\\S]{0,200}generated");
    private static final Pattern EXTENSION = Pattern.compile("\\.\\w+$");
    private static final Pattern BOILERPLATE_FIELD = Pattern.compile("(?i)log|logger|serialVersionUID");
    private static final Set<String> VALUE_METHODS = Set.of("equals", "hashCode", "toString");

    private final Revision revision;
    private final Layout layout;
    private final JavaFiles files;
    private final MemberPairs members = new MemberPairs();
    private final List<Edit> edits = new ArrayList<>();
    private final Set<String> filesWithLogic = new HashSet<>();
    private final Set<String> wordsOfUnparsedCode = new HashSet<>();

    private ProductionDiff(Revision revision, Layout layout, JavaFiles files) {
        this.revision = revision;
        this.layout = layout;
        this.files = files;
    }

    public static ProductionChanges of(Revision revision, Layout layout, JavaFiles files) {
        return new ProductionDiff(revision, layout, files).read();
    }

    /** For a commit that could not be read: each production file that it changes counts as logic. */
    public static ProductionChanges unread(Revision revision, Layout layout) {
        List<Edit> edits = revision.changes().stream()
                .map(change -> Objects.requireNonNullElse(change.after(), change.before()))
                .filter(file -> layout.roleOf(file.path()) == Role.PRODUCTION)
                .map(file -> ofFile(file, Kind.UNREADABLE, "changes"))
                .toList();
        return new ProductionChanges(edits, List.of(), List.of(), List.of(), TestProbes.NONE, ProductionEdits.NONE);
    }

    static String nameOf(Member member) {
        return member.isType() || member.name().isEmpty() ? member.typeName() : member.typeName() + "." + member.name();
    }

    private ProductionChanges read() {
        revision.changes().forEach(change -> collect(production(change.before()), production(change.after())));
        members.pairTheRest();
        MemberComparison comparison = new MemberComparison(members);
        Map<String, String> rewordings = new TreeMap<>();
        for (Pair pair : members.pairs()) {
            judge(pair.before(), pair.after(), () -> changed(pair, comparison));
            if (RuntimeAnnotations.generatedChecks(pair.before()) != RuntimeAnnotations.generatedChecks(pair.after())
                    && pair.before().parameterTypes().size()
                            == pair.after().parameterTypes().size()) {
                judge(
                        pair.before(),
                        pair.after(),
                        () -> new Verdict(
                                Kind.GENERATED_CHECK,
                                BodyKind.LOGIC,
                                "changes the null checks that Lombok writes for"));
            }
            if (pair.before().bodyHash() != pair.after().bodyHash()
                    || !pair.before().annotations().isEmpty()) {
                rewordings.putAll(StringLiterals.reworded(pair.before(), pair.after()));
            }
        }
        members.added().forEach(member -> judge(null, member, () -> added(member, comparison)));
        members.gone()
                .forEach(member -> judge(
                        member, null, () -> new Verdict(Kind.RESTRUCTURE, bodyKind(member, comparison), "deletes")));
        ProductionEdits followable =
                new ProductionEdits(members.renames(), removed(), rewordings, resignatured(comparison));
        NewMemberFinder added = new NewMemberFinder(members, comparison, wordsOfUnparsedCode);
        return new ProductionChanges(
                List.copyOf(edits),
                added.api(),
                added.uncalledLogic(),
                members.pairs().stream()
                        .filter(comparison::changesConstant)
                        .flatMap(ProductionDiff::constants)
                        .toList(),
                TestProbes.of(revision, layout, files),
                followable);
    }

    /** A changed constant, and those of its file that are computed from it. */
    private static Stream<Constant> constants(Pair changed) {
        Excerpt excerpt = Excerpt.of(changed.before(), changed.after());
        return changed.after().file().members().stream()
                .filter(member -> MemberComparison.isConstant(member)
                        && member.identifiers().contains(changed.after().name()))
                .map(member -> new Constant(
                        member.typeName(), member.name(), member.kind() == Member.Kind.ENUM_CONSTANT, excerpt));
    }

    private @Nullable FileVersion production(@Nullable FileVersion version) {
        return version != null && layout.roleOf(version.path()) == Role.PRODUCTION ? version : null;
    }

    private void collect(@Nullable FileVersion before, @Nullable FileVersion after) {
        FileVersion either = after != null ? after : before;
        if (either == null) {
            return;
        }
        Optional<JavaFile> old = files.read(revision.before(), before);
        Optional<JavaFile> current = files.read(revision.after(), after);
        if (either.name().endsWith("-info.java")
                || (before != null ? old : current)
                        .filter(ProductionDiff::isGenerated)
                        .isPresent()) {
            current.ifPresent(file -> wordsOfUnparsedCode.addAll(file.identifiers()));
            wholeFile(either, Kind.MECHANICAL, "changes");
        } else if (before != null && after != null && before.id().equals(after.id())) {
            wholeFile(either, Kind.RESTRUCTURE, "moves");
        } else if (isScanned(before, old) && isScanned(after, current)) {
            members.add(
                    old.map(JavaFile::members).orElse(List.of()),
                    current.map(JavaFile::members).orElse(List.of()));
            wholeFile(either, Kind.MECHANICAL, "changes");
        } else {
            Optional<String> was =
                    before == null ? Optional.of("") : revision.before().text(before);
            Optional<String> is =
                    after == null ? Optional.of("") : revision.after().text(after);
            is.ifPresent(text -> Tokens.of(text).forEach(token -> wordsOfUnparsedCode.add(token.text())));
            wholeFile(
                    either,
                    was.isPresent() && is.isPresent() ? UnparsedCode.kindOf(was.get(), is.get()) : Kind.UNREADABLE,
                    "changes");
        }
    }

    private static boolean isScanned(@Nullable FileVersion version, Optional<JavaFile> file) {
        return version == null || file.filter(JavaFile::isWellFormed).isPresent();
    }

    /** An existing file is judged by what it was, so that marking it as generated hides nothing. */
    private static boolean isGenerated(JavaFile file) {
        return file.members().stream()
                .findFirst()
                .filter(type -> type.annotations().contains("Generated")
                        || GENERATED
                                .matcher(file.text())
                                .region(0, type.start())
                                .find())
                .isPresent();
    }

    private void wholeFile(FileVersion file, Kind kind, String verb) {
        edits.add(ofFile(file, kind, verb));
    }

    private static Edit ofFile(FileVersion file, Kind kind, String verb) {
        String type = EXTENSION.matcher(file.name()).replaceFirst("");
        return new Edit(
                kind,
                kind == Kind.SCAFFOLD ? BodyKind.THROWS : BodyKind.LOGIC,
                type,
                verb + " " + file.name(),
                Excerpt.of(file.path()));
    }

    private record Verdict(Kind kind, BodyKind bodyKind, String verb) {}

    /** Once a file is known to change logic, no more of it is parsed. */
    private void judge(@Nullable Member before, @Nullable Member after, Supplier<Verdict> judgement) {
        Member member = after != null ? after : Objects.requireNonNull(before);
        if (filesWithLogic.contains(member.file().path())) {
            return;
        }
        Verdict verdict;
        try {
            verdict = judgement.get();
        } catch (StackOverflowError endlessExpression) {
            verdict = new Verdict(Kind.UNREADABLE, BodyKind.LOGIC, "changes");
        }
        if (verdict.kind() == Kind.LOGIC) {
            filesWithLogic.add(member.file().path());
        }
        if (verdict.kind() != Kind.MECHANICAL) {
            edits.add(new Edit(
                    verdict.kind(),
                    verdict.bodyKind(),
                    member.file().name(),
                    verdict.verb() + " " + nameOf(member),
                    Excerpt.of(before, after)));
        }
    }

    private Verdict changed(Pair pair, MemberComparison comparison) {
        Kind kind = comparison.kindOf(pair);
        if (kind != Kind.RESTRUCTURE) {
            return new Verdict(
                    kind, kind == Kind.SCAFFOLD ? bodyKind(pair.after(), comparison) : BodyKind.LOGIC, "changes");
        }
        // What moves untouched is not parsed, since a package may move with thousands of members.
        boolean untouched =
                pair.before().hash() == pair.after().hash() && pair.after().isCallable();
        return new Verdict(
                kind,
                untouched ? BodyKind.LOGIC : bodyKind(pair.before(), comparison),
                pair.renamed() ? "renames" : members.isMove(pair) ? "moves" : "restructures");
    }

    private Verdict added(Member member, MemberComparison comparison) {
        if (comparison.wasExtracted(member)) {
            return new Verdict(Kind.RESTRUCTURE, BodyKind.LOGIC, "extracts");
        }
        if (member.kind() == Member.Kind.FIELD
                && BOILERPLATE_FIELD.matcher(member.name()).matches()) {
            return new Verdict(Kind.MECHANICAL, BodyKind.DECLARATION, "adds");
        }
        // A new value class needs these to be compared in a test, and a record would have them unwritten.
        if (VALUE_METHODS.contains(member.name())
                && members.added().contains(member.owner())
                && StringLiterals.of(member).stream().noneMatch(LogsAndMessages::isProse)) {
            return new Verdict(Kind.SCAFFOLD, BodyKind.PLAIN, "adds");
        }
        BodyKind bodyKind = bodyKind(member, comparison);
        Kind kind = members.normalized(member)
                .map(code ->
                        bodyKind != BodyKind.LOGIC ? Kind.SCAFFOLD : Wiring.is(member, code) ? Kind.WIRING : Kind.LOGIC)
                .orElse(Kind.UNREADABLE);
        return new Verdict(kind, bodyKind, "adds");
    }

    private static BodyKind bodyKind(Member member, MemberComparison comparison) {
        return comparison.bodyKind(member).orElse(BodyKind.LOGIC);
    }

    /** To its callers, an overload that only delegated and is gone has gained the parameters of the one that stays. */
    private Set<String> resignatured(MemberComparison comparison) {
        Stream<String> folded =
                members.gone().stream().filter(MethodText::onlyDelegates).map(Member::name);
        Stream<String> generated = Stream.concat(members.added().stream(), members.gone().stream())
                .filter(ProductionDiff::isParameterOfAGeneratedConstructor)
                .filter(field -> !members.added().contains(field.owner()))
                .map(Member::typeName);
        return Stream.of(comparison.resignatured().stream(), folded, generated)
                .flatMap(names -> names)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean isParameterOfAGeneratedConstructor(Member field) {
        Member owner = field.owner();
        return field.kind() == Member.Kind.FIELD
                && !field.has("static")
                && owner != null
                && owner.annotations().stream()
                        .anyMatch(name -> name.equals("AllArgsConstructor")
                                || name.equals("Value")
                                || (field.has("final")
                                        && (name.equals("RequiredArgsConstructor") || name.equals("Data"))));
    }

    private Set<String> removed() {
        Set<String> removed = new TreeSet<>();
        for (Member member : members.gone()) {
            if (member.isType()) {
                removed.add(member.name());
            } else if (!members.gone().contains(member.owner())) {
                removed.add(member.typeName() + "#" + member.name());
            }
        }
        edits.stream()
                .filter(edit -> edit.kind() == Kind.RESTRUCTURE
                        && !edit.excerpt().path().endsWith(".java")
                        && revision.after().file(edit.excerpt().path()).isEmpty())
                .forEach(edit -> removed.add(edit.type()));
        return removed;
    }
}
