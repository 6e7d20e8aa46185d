package dev.redgreen.atdd.source.pom;

import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Finds the names by which the Java files of a commit use an artifact. No jar is read, so it goes by package names. */
public record ArtifactUses(UpgradedArtifact artifact, Snapshot files) {
    /** What a file imports from the artifact, and its fields of those types. A star may stand for any type from outside. */
    public Set<String> in(JavaFile file) {
        Set<String> names = new HashSet<>();
        for (Import each : file.imports()) {
            if (provides(each, file)) {
                names.addAll(each.isWildcard() ? unimportedTypes(file) : Set.of(each.simpleName()));
            }
        }
        file.members().stream()
                .filter(member ->
                        member.kind() == Member.Kind.FIELD && !Collections.disjoint(member.identifiers(), names))
                .toList()
                .forEach(field -> names.add(field.name()));
        return names;
    }

    public boolean losesAnImport(JavaFile old, JavaFile now) {
        return old.imports().stream()
                .filter(each -> provides(each, old))
                .anyMatch(each ->
                        now.imports().stream().noneMatch(kept -> kept.name().equals(each.name())));
    }

    private boolean provides(Import imported, JavaFile file) {
        boolean jdk = imported.name().startsWith("java.");
        boolean besideOwnCode = root(imported.name()).equals(root(file.packageName()));
        return switch (artifact.kind()) {
            case OWN_MODULE -> false;
            case JAVA -> imported.name().matches("(javax|sun|com\\.sun|jdk)\\..*");
            case PLATFORM -> !jdk && !besideOwnCode;
            case LIBRARY ->
                !jdk && artifact.isNamedIn(imported.qualifier()) && (!besideOwnCode || isNotWritten(imported));
            // What a plugin generates is imported like the project's own code, and is in no commit.
            case PLUGIN -> besideOwnCode ? isNotWritten(imported) : !jdk && artifact.isNamedIn(imported.qualifier());
        };
    }

    private boolean isNotWritten(Import imported) {
        return JavaFile.capitalisedWords(imported.name()).stream()
                .findFirst()
                .filter(type -> files.filesNamed(type + ".java").isEmpty())
                .isPresent();
    }

    private Set<String> unimportedTypes(JavaFile file) {
        Set<String> types = new HashSet<>(JavaFile.capitalisedWords(file.text()));
        file.imports().forEach(each -> types.remove(each.simpleName()));
        types.removeIf(type -> type.matches("String|Object|Integer|Long|Boolean|Math|Override")
                || !files.filesNamed(type + ".java").isEmpty());
        return types;
    }

    /** As {@code com.acme} of {@code com.acme.shop.Cart}. */
    private static String root(String name) {
        return name.replaceFirst("^((?:[a-z]{2,3}\\.)?\\w*).*", "$1");
    }
}
