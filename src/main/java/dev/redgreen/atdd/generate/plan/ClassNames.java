package dev.redgreen.atdd.generate.plan;

import com.anyascii.AnyAscii;
import dev.redgreen.atdd.generate.code.JavaNames;
import dev.redgreen.atdd.generate.code.SourceFile;
import dev.redgreen.atdd.spec.Spec;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives each spec a class name that no other class in the package has, even where file names ignore case. */
public final class ClassNames {
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\p{L}&&\\P{IsLatin}][\\p{L}\\p{M}&&\\P{IsLatin}]*+");

    private final Set<String> taken = new HashSet<>();

    ClassNames(List<SourceFile> files, String packageName) {
        Path directory = Path.of(packageName.replace('.', '/'));
        files.stream()
                .filter(file -> file.location().resolveSibling("").endsWith(directory))
                .forEach(file -> taken.add(file.name().toLowerCase(Locale.ROOT)));
    }

    /** The stem that a spec has where nothing is in its way. */
    public static String preferredStem(Spec spec) {
        return stems(spec).findFirst().orElseThrow();
    }

    /** The first stem that is free with each of these endings. It then counts as taken. */
    public String take(Spec spec, String... endings) {
        String preferred = preferredStem(spec);
        Stream<String> numbered = Stream.iterate(2, n -> n + 1).map(n -> preferred + n);
        return Stream.concat(stems(spec), numbered)
                .filter(stem -> claim(stem, endings))
                .findFirst()
                .orElseThrow();
    }

    /** The name itself if it is free, or else the name with a number before its ending. */
    public String take(String stem, String ending) {
        return Stream.iterate(1, n -> n + 1)
                        .map(n -> n == 1 ? stem : stem + n)
                        .filter(numbered -> claim(numbered, ending))
                        .findFirst()
                        .orElseThrow()
                + ending;
    }

    private boolean claim(String stem, String... endings) {
        List<String> names = Arrays.stream(endings)
                .map(ending -> (stem + ending).toLowerCase(Locale.ROOT))
                .toList();
        return names.stream().noneMatch(taken::contains) && taken.addAll(names);
    }

    /** Its title, then its file's name, then those with its folder's. */
    private static Stream<String> stems(Spec spec) {
        List<String> parts = List.of(spec.path().split("/", -1));
        String file = parts.get(parts.size() - 1).replaceFirst("(?i)(\\.feature)?\\.[a-z]+$", "");
        String folder = parts.size() > 1 ? parts.get(parts.size() - 2) : "";
        boolean named = !Set.of("spec", "requirements", "acceptance", "tasks").contains(file);
        String place = named ? file : folder;
        // A name that the author gave in Latin letters reads better than a title spelt out in them.
        boolean placeFirst = !isLatin(spec.name()) && isLatin(place);
        return Stream.of(
                        placeFirst ? place : spec.name(),
                        placeFirst ? spec.name() : place,
                        folder + " " + (named ? spec.name() : file),
                        "Spec")
                .map(text -> JavaNames.classStem(isLatin(text) ? text : inLatinLetters(text)))
                .filter(stem -> !stem.isEmpty());
    }

    private static boolean isLatin(String text) {
        return !OTHER_SCRIPT.matcher(text).find();
    }

    private static String inLatinLetters(String text) {
        return OTHER_SCRIPT
                .matcher(text)
                .replaceAll(word -> " " + AnyAscii.transliterate(word.group()).replaceAll("\\W", "") + " ");
    }
}
