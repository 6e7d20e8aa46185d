package dev.redgreen.atdd.generate.cucumber;

import dev.redgreen.atdd.generate.code.Snippet;
import dev.redgreen.atdd.generate.code.SourceFile;
import dev.redgreen.atdd.generate.plan.Workspace;
import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The arguments of a call or an annotation, as far as they are strings: literals, constants, and sums of those. */
record StringArguments(Workspace workspace) {
    private static final int DEEPEST = 8;

    /**
     * The strings by the name of their element, or else by their position from "0".
     *
     * @param opening the index of the parenthesis that they follow
     */
    Map<String, String> at(List<Token> tokens, int opening, JavaFile file) {
        Map<String, String> arguments = new HashMap<>();
        int start = opening + 1;
        for (int at = start, depth = 1, position = 0; at < tokens.size() && depth > 0; at++) {
            String token = tokens.get(at).text();
            depth += token.equals("(") || token.equals("{") ? 1 : token.equals(")") || token.equals("}") ? -1 : 0;
            if (depth == 0 || (depth == 1 && token.equals(","))) {
                boolean named = at > start + 2 && tokens.get(start + 1).text().equals("=");
                String key = named ? tokens.get(start).text() : String.valueOf(position++);
                value(tokens.subList(named ? start + 2 : start, at), file, 0)
                        .ifPresent(value -> arguments.put(key, value));
                start = at + 1;
            }
        }
        return arguments;
    }

    private Optional<String> value(List<Token> tokens, JavaFile file, int depth) {
        StringBuilder value = new StringBuilder();
        for (int start = 0, end = 0; end <= tokens.size(); end++) {
            if (end == tokens.size() || tokens.get(end).text().equals("+")) {
                Optional<String> term = start == end || depth > DEEPEST
                        ? Optional.empty()
                        : term(tokens.subList(start, end), file, depth);
                if (term.isEmpty()) {
                    return term;
                }
                value.append(term.get());
                start = end + 1;
            }
        }
        return Optional.of(value.toString());
    }

    private Optional<String> term(List<Token> tokens, JavaFile file, int depth) {
        if (tokens.size() == 1 && tokens.get(0).isString()) {
            return Optional.of(Snippet.of(tokens).texts().get(0).value());
        }
        String name = tokens.get(tokens.size() - 1).text();
        Stream<String> owners = tokens.size() > 2
                ? Stream.of(tokens.get(tokens.size() - 3).text())
                : Stream.concat(
                        file.imports().stream()
                                .filter(Import::isStatic)
                                .map(declared -> declared.qualifier().replaceFirst(".*\\.", "")),
                        file.types().stream().flatMap(type -> type.supertypes().stream()));
        Stream<JavaFile> others =
                owners.flatMap(owner -> workspace.filesNamed(owner).stream()).map(SourceFile::java);
        return (tokens.size() > 2 ? Stream.concat(others, Stream.of(file)) : Stream.concat(Stream.of(file), others))
                .flatMap(source -> source.members().stream())
                .filter(member ->
                        member.kind() == Member.Kind.FIELD && member.name().equals(name))
                .findFirst()
                .flatMap(field -> value(initializer(field), field.file(), depth + 1));
    }

    private static List<Token> initializer(Member field) {
        return field.tokens().stream()
                .dropWhile(token -> !token.text().equals("="))
                .skip(1)
                .takeWhile(token -> !token.text().equals(";"))
                .toList();
    }
}
