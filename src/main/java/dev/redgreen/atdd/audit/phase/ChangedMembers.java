package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.production.GeneratedAccessors;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The production members that a commit adds or changes. */
record ChangedMembers(Sources sources, ReadCommit commit) {
    private static final Pattern STUB =
            Pattern.compile("\\{(?:thrownew[^;]*;|return(?:null|false|0L?|\"\"|\\w+\\.(?:of|empty\\w*)\\(\\));)?}");

    /** Those that differ in the files of its edits. None where one of those files is not Java. */
    List<Member> all() {
        List<String> paths = commit.weightiestEdits().stream()
                .map(edit -> edit.excerpt().path())
                .distinct()
                .toList();
        boolean allJava = paths.stream().allMatch(path -> path.endsWith(".java"));
        return allJava ? paths.stream().flatMap(this::changedIn).toList() : List.of();
    }

    private Stream<Member> changedIn(String path) {
        List<Member> old = before(path.replaceAll(".*/|\\.java$", ""));
        Set<Long> hashes = old.stream().map(Member::hash).collect(Collectors.toSet());
        return sources.files().read(sources.after(commit), path).stream()
                .flatMap(file -> file.members().stream())
                .filter(member -> !hashes.contains(member.hash()));
    }

    /** Those that the commit's parent lacks, or has only as stubs. */
    Stream<Member> missingBefore() {
        return all().stream()
                .filter(member -> before(member.file().name()).stream()
                        .filter(old -> old.name().equals(member.name()))
                        .allMatch(ChangedMembers::isStub));
    }

    /** The accessors that a member gains without their being written out. */
    Stream<String> newAccessors(Member member) {
        return GeneratedAccessors.of(member)
                .filter(name -> before(member.file().name()).stream()
                        .noneMatch(old -> old.name().equals(name)
                                || GeneratedAccessors.of(old).anyMatch(name::equals)));
    }

    /** By the file's name, since the commit may have moved it. */
    private List<Member> before(String type) {
        return sources.before(commit)
                .flatMap(parent -> sources.named(parent, type, Role.PRODUCTION).stream()
                        .flatMap(file -> sources.files().read(parent, file).stream()))
                .flatMap(file -> file.members().stream())
                .toList();
    }

    private static boolean isStub(Member member) {
        return member.kind() == Member.Kind.METHOD
                && STUB.matcher(member.file().tokens(member.bodyStart(), member.end()).stream()
                                .map(Token::text)
                                .collect(Collectors.joining()))
                        .matches();
    }
}
