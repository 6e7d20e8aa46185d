package dev.redgreen.atdd.source.tests.evidence;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.Tokens;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** How the set-up of a test differs between two versions: in annotations, steps and settings. */
public final class SetUpChanges {
    /** The annotations that tell a framework what to set up. */
    public static final Set<String> CONFIGURING = Words.of("""
            SpringBootTest WebMvcTest WebFluxTest AutoConfigureMockMvc ContextConfiguration Import ActiveProfiles
            TestPropertySource Sql WithMockUser WithUserDetails WithAnonymousUser TestProfile TestSecurity
            SetSystemProperty SetEnvironmentVariable DefaultLocale DefaultTimeZone""");

    private static final Pattern SETTING = Pattern.compile("(\\s*)([\\w.\\[\\]-]+)\\s*[=:]\\s*(.*?)(\\s+#.*)?");

    private SetUpChanges() {}

    /** What one list has beyond another, where it has all of the other's elements in their order. */
    public static <T> Optional<List<T>> added(List<T> before, List<T> after, BiPredicate<T, T> same) {
        List<T> added = new ArrayList<>();
        int kept = 0;
        for (T element : after) {
            if (kept < before.size() && same.test(before.get(kept), element)) {
                kept++;
            } else {
                added.add(element);
            }
        }
        return kept == before.size() ? Optional.of(added) : Optional.empty();
    }

    /** The tokens of the annotations that configure a test, by the annotation's name. */
    public static Map<String, List<String>> annotations(Member test) {
        Map<String, List<String>> byName = new TreeMap<>();
        for (String annotation : TestMethods.annotated(test, CONFIGURING)) {
            List<String> tokens =
                    Tokens.of(annotation).stream().map(Token::text).toList();
            byName.computeIfAbsent(tokens.get(0), none -> new ArrayList<>()).addAll(tokens);
        }
        return byName;
    }

    /** The values of a properties or YAML file, by their whole keys. A line that is no setting belongs to the one before. */
    public static Map<String, String> settings(String text) {
        Map<String, String> settings = new TreeMap<>();
        TreeMap<Integer, String> keysByIndent = new TreeMap<>();
        for (String line : text.lines()
                .filter(each -> !each.isBlank() && !each.strip().startsWith("#"))
                .toList()) {
            Matcher setting = SETTING.matcher(line);
            if (setting.matches()) {
                keysByIndent.tailMap(setting.group(1).length()).clear();
                keysByIndent.put(setting.group(1).length(), setting.group(2));
            }
            String value = setting.matches() ? setting.group(3).replaceFirst("^#.*", "") : line.strip();
            if (!value.isEmpty()) {
                settings.merge(String.join(".", keysByIndent.values()), value, String::concat);
            }
        }
        return settings;
    }

    /** Whether a production file that a commit changes holds a name more often than it did. */
    public static boolean isNewlyUsed(String name, TestEdit edit) {
        return gainsOf(name, edit).anyMatch(gain -> gain > 0);
    }

    public static boolean isUsedLess(String name, TestEdit edit) {
        return gainsOf(name, edit).anyMatch(gain -> gain < 0);
    }

    private static LongStream gainsOf(String name, TestEdit edit) {
        Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
        return edit.changes(Role.PRODUCTION).stream()
                .mapToLong(change -> word.matcher(edit.after().text(change.after()))
                                .results()
                                .count()
                        - word.matcher(edit.before().text(change.before()))
                                .results()
                                .count());
    }
}
