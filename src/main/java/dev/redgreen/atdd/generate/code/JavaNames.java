package dev.redgreen.atdd.generate.code;

import dev.redgreen.atdd.spec.draft.DefaultNames;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Legal Java names from prose. A method keeps the letters of any script that the source encoding can hold. */
public final class JavaNames {
    private static final int LONGEST = 80;
    private static final int LONGEST_CLASS = 50;
    private static final Set<String> LOOSE_ENDS = Set.of(
            "a", "an", "and", "at", "by", "for", "from", "in", "is", "of", "on", "or", "that", "the", "then", "to",
            "with", "no");
    private static final Pattern CLASS_ENDING = Pattern.compile("(?<=.)Acceptance(?:Tests?|Criteria)?$");
    private static final Set<String> RESERVED = Set.of(
            "clone",
            "equals",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait",
            "yield",
            "fail",
            "asList",
            "java",
            "org");

    private final CharsetEncoder encoder;

    public JavaNames(Charset encoding) {
        this.encoder = encoding.newEncoder();
    }

    /** A name that is legal for a package, and that can only be a path below a source root. */
    public static String packageName(String wanted) {
        String legal = Arrays.stream(withoutAccents(wanted.strip()).split("[./\\\\]"))
                .filter(part -> !part.isEmpty())
                .map(part -> part.replaceAll("[^A-Za-z0-9_]", "_"))
                .map(part -> Character.isDigit(part.charAt(0)) ? "_" + part : part)
                .map(part -> SourceVersion.isKeyword(part) ? part + "_" : part)
                .collect(Collectors.joining("."));
        return legal.isEmpty() ? "acceptance" : legal.replaceFirst("^java(?=\\.|$)", "java_");
    }

    /** The start of a class name, or empty. It is ASCII, as it names files on every platform. */
    public static String classStem(String text) {
        List<String> words = shortened(new JavaNames(StandardCharsets.US_ASCII).words(text), LONGEST_CLASS);
        String stem = CLASS_ENDING.matcher(camel(words)).replaceFirst("");
        if (stem.chars().noneMatch(Character::isLetter)) {
            return "";
        }
        return Character.isDigit(stem.charAt(0)) ? "Spec" + stem : DefaultNames.capitalized(stem);
    }

    /** The name itself or, if that is taken, the name with the next free number. It then counts as taken. */
    public static String unique(String name, Set<String> taken) {
        if (taken.add(name)) {
            return name;
        }
        // Bisection keeps thousands of equal titles from taking quadratic time.
        int used = 1;
        int free = 2;
        while (taken.contains(name + free)) {
            used = free;
            free *= 2;
        }
        while (free - used > 1) {
            int middle = (used + free) / 2;
            if (taken.contains(name + middle)) {
                used = middle;
            } else {
                free = middle;
            }
        }
        taken.add(name + free);
        return name + free;
    }

    /**
     * A name for a method or a variable.
     *
     * @param noun what the thing is, for text that gives no legal name by itself
     */
    public String camelCase(String text, String noun) {
        return camel(legal(shortened(words(text), LONGEST), noun));
    }

    public String snakeCase(String text, String noun) {
        return String.join("_", legal(shortened(words(text), LONGEST), noun)).toLowerCase(Locale.ROOT);
    }

    /** A name that only equal words share. Where it cannot hold them all, a checksum stands for the rest. */
    public String distinct(String text) {
        List<String> words = words(text);
        List<String> kept = shortened(words, LONGEST);
        boolean whole = kept.size() == words.size()
                && String.join("", kept).length()
                        >= text.codePoints().filter(Character::isLetterOrDigit).count();
        return whole
                ? camel(kept)
                : camel(kept) + "_" + Checksum.of(text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", ""));
    }

    private List<String> words(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (char c : (Normalizer.normalize(text, Normalizer.Form.NFC) + " ").toCharArray()) {
            char plain = c <= '~' || encoder.canEncode(c) ? c : (withoutAccents(String.valueOf(c)) + " ").charAt(0);
            if (isWordPart(plain, word.isEmpty()) && (plain <= '~' || encoder.canEncode(plain))) {
                word.append(plain);
            } else if (c != '\'' && c != '’' && !word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    private static boolean isWordPart(char c, boolean first) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || (!first && (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK));
    }

    private static List<String> shortened(List<String> words, int longest) {
        int count = 0;
        int length = 0;
        while (count < words.size() && length + words.get(count).length() <= longest) {
            length += words.get(count++).length();
        }
        List<String> kept = new ArrayList<>(words.subList(0, count));
        if (count < words.size() && length < longest / 2) {
            // Text with no spaces, as in Chinese, is one long word.
            kept.add(words.get(count).substring(0, longest - length));
        }
        while (count < words.size() && kept.size() > 1 && LOOSE_ENDS.contains(kept.get(kept.size() - 1))) {
            kept.remove(kept.size() - 1);
        }
        return kept;
    }

    private static List<String> legal(List<String> words, String noun) {
        List<String> legal = new ArrayList<>(words);
        String name = camel(words);
        if (words.isEmpty() || !Character.isLetter(name.charAt(0))) {
            legal.add(0, noun);
        } else if (isReserved(name) || isReserved(String.join("_", words).toLowerCase(Locale.ROOT))) {
            legal.add(noun);
        }
        return legal;
    }

    private static boolean isReserved(String name) {
        return RESERVED.contains(name) || SourceVersion.isKeyword(name);
    }

    private static String camel(List<String> words) {
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            String calm = word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
            name.append(
                    name.isEmpty()
                            ? Character.toLowerCase(calm.charAt(0)) + calm.substring(1)
                            : DefaultNames.capitalized(calm));
        }
        return name.toString();
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }
}
