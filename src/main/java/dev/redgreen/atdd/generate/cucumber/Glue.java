package dev.redgreen.atdd.generate.cucumber;

import dev.redgreen.atdd.generate.code.Snippet;
import dev.redgreen.atdd.generate.code.SourceFile;
import dev.redgreen.atdd.generate.plan.Workspace;
import dev.redgreen.atdd.source.Import;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a project has for Cucumber in its test sources.
 *
 * @param customTypes the regular expression of each {@code @ParameterType}, by its name
 * @param packages those with step definitions or hooks
 * @param suite a class of the team's own that runs Cucumber
 */
record Glue(
        List<Definition> definitions,
        Map<String, String> customTypes,
        SortedSet<String> packages,
        Optional<Member> suite) {
    private static final Set<String> KEYWORDS = Set.of("Given", "When", "Then", "And", "But");
    private static final Pattern GLUE_PACKAGE =
            Pattern.compile("(?:io\\.cucumber|cucumber\\.api)\\.(?:java8?|spring)(\\.\\w+)?");

    /** An import of Cucumber's glue API, or one of its types written in full. */
    private static final Pattern GLUE_NAME =
            Pattern.compile("(?:import|@|implements|,)\\s*+" + GLUE_PACKAGE.pattern() + "\\.[A-Z*]");

    /** What else takes a string in a class of definitions, and needs no import by name. */
    private static final Pattern NO_STEP =
            Pattern.compile("(?:Before|After)(?:Step)?|\\w+(?:Type|Transformer)|SuppressWarnings|Deprecated");

    private static final Pattern RUNNER = Pattern.compile(
            "@IncludeEngines\\([^)]*cucumber|Cucumber\\.class|@Cucumber\\b|AbstractTestNGCucumberTests");

    /** @param member a method with a step annotation, or whatever registers a lambda */
    record Definition(String expression, Member member) {}

    static Glue in(List<SourceFile> files, Workspace workspace) {
        StringArguments arguments = new StringArguments(workspace);
        List<Definition> definitions = new ArrayList<>();
        Map<String, String> customTypes = new HashMap<>();
        SortedSet<String> packages = new TreeSet<>();
        for (SourceFile file : files) {
            JavaFile java = file.java();
            if (GLUE_NAME.matcher(file.text()).find()) {
                packages.add(java.packageName());
            }
            java.members().stream()
                    .filter(member -> !member.isType())
                    .forEach(member -> read(member, arguments, definitions, customTypes));
        }
        Optional<Member> suite = files.stream()
                .flatMap(file -> file.type().stream())
                .filter(type -> RUNNER.matcher(
                                Snippet.of(type.tokens()).normalForm().replace("class" + type.name(), " "))
                        .find())
                .findFirst();
        return new Glue(definitions, customTypes, packages, suite);
    }

    private static void read(
            Member member, StringArguments arguments, List<Definition> definitions, Map<String, String> customTypes) {
        List<Token> tokens = member.tokens();
        boolean lambdas = member.file().text().contains("java8");
        for (int at = 0; at + 1 < tokens.size(); at++) {
            String name = tokens.get(at).text();
            if (!tokens.get(at + 1).text().equals("(")
                    || !Character.isLetter(name.charAt(0))
                    || Character.isLowerCase(name.charAt(0))) {
                continue;
            }
            String written = qualified(tokens, at);
            Map<String, String> strings = arguments.at(tokens, at + 1, member.file());
            String first = strings.getOrDefault("0", strings.get("value"));
            boolean annotation = written.startsWith("@");
            if (first == null || !(annotation || (lambdas && !written.startsWith("new ")))) {
                continue;
            }
            if (name.equals("ParameterType") && annotation) {
                customTypes.put(strings.getOrDefault("name", member.name()), first);
            } else if (name.equals("ParameterType")) {
                customTypes.put(first, strings.getOrDefault("1", ".*"));
            } else if (annotation
                    ? isStep(name, written, member.file())
                    : !NO_STEP.matcher(name).matches()) {
                definitions.add(new Definition(first, member));
            }
        }
    }

    /** The name at this index with what qualifies it, and with the {@code @} or the {@code new} before that. */
    private static String qualified(List<Token> tokens, int last) {
        int first = last;
        while (first >= 2 && tokens.get(first - 1).text().equals(".")) {
            first -= 2;
        }
        String before = first == 0 ? "" : tokens.get(first - 1).text();
        return (before.equals("@") ? "@" : before.equals("new") ? "new " : "")
                + Snippet.of(tokens.subList(first, last + 1)).normalForm();
    }

    /** The annotations for steps stand in one package for each language. */
    private static boolean isStep(String annotation, String written, JavaFile file) {
        if (KEYWORDS.contains(annotation)
                || written.matches("@(?:io\\.cucumber|cucumber\\.api)\\.java\\.[a-z_]+\\.[^.]+")) {
            return true;
        }
        return file.imports().stream()
                .filter(declared -> declared.simpleName().equals(annotation))
                .findFirst()
                .map(Glue::isFromOtherLanguage)
                .orElseGet(() -> !NO_STEP.matcher(annotation).matches()
                        && file.imports().stream().filter(Import::isWildcard).anyMatch(Glue::isFromOtherLanguage));
    }

    private static boolean isFromOtherLanguage(Import declared) {
        Matcher source = GLUE_PACKAGE.matcher(declared.qualifier());
        return source.matches() && source.group(1) != null && !source.group(1).equals(".en");
    }
}
