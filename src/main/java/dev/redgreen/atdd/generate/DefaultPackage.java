package dev.redgreen.atdd.generate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.plan.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where generated tests go if the team names no package. {@code @SpringBootTest} looks only in a test's package and above it. */
public final class DefaultPackage {
    private static final String ENDING = ".acceptance";
    private static final Pattern APPLICATION = Pattern.compile(
            "(?ms)^package\\s++([\\w.]++).*?^[ \\t]*+(?:@[\\w.]++ ++)?@(?:[\\w.]+\\.)?SpringBoot(?:Application|Configuration)\\b");

    /** An application class stands at the top of its packages, so a large module need not be read whole. */
    private static final int MOST_FILES = 200;

    private DefaultPackage() {}

    /**
     * The group id's package, unless the application lies outside it and no test is there yet.
     *
     * @param sourceRoots where to look for the application, the nearest first
     */
    public static String of(String groupId, Path testRoot, List<Path> sourceRoots) throws IOException {
        String usual = JavaNames.packageName(groupId + ENDING);
        if (!FileTree.below(List.of(testRoot.resolve(usual.replace('.', '/')))).isEmpty()) {
            return usual;
        }
        for (Path root : sourceRoots) {
            for (Path file : topmostSources(root)) {
                String text = Files.readString(file, ISO_8859_1);
                Matcher application = APPLICATION.matcher(text.contains("SpringBoot") ? text : "");
                if (application.find()) {
                    return (usual + ".").startsWith(application.group(1) + ".") ? usual : application.group(1) + ENDING;
                }
            }
        }
        return usual;
    }

    private static List<Path> topmostSources(Path root) throws IOException {
        return FileTree.below(List.of(root)).stream()
                .filter(file ->
                        file.toString().endsWith(".java") || file.toString().endsWith(".kt"))
                .sorted(Comparator.comparingInt(Path::getNameCount))
                .limit(MOST_FILES)
                .toList();
    }
}
