package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.source.Member;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The requests that some tests make, as far as their words and strings tell, and the handlers that serve them. */
record Routes(Set<String> segments, Set<String> words) {
    /** Spring's and JAX-RS's annotations, with the verb and the first path. */
    private static final Pattern MAPPING =
            Pattern.compile("@(?:(Get|Post|Put|Patch|Delete)Mapping|RequestMapping|Path|GET|POST|PUT|PATCH|DELETE)\\b"
                    + "(?:\\s*\\((?:[^)]*?\\b(?:value|path)\\s*=)?[\\s{]*\"([^\"]*)\")?");

    static Routes of(Collection<String> strings, Set<String> words) {
        return new Routes(
                strings.stream()
                        .filter(text -> text.contains("/"))
                        .flatMap(Routes::split)
                        .collect(Collectors.toSet()),
                words.stream().map(word -> word.toLowerCase(Locale.ROOT)).collect(Collectors.toSet()));
    }

    /** A path may be put together from pieces, so it is enough that the tests mention each fixed segment. */
    boolean reach(Member method) {
        Member owner = method.owner();
        if (owner == null || method.kind() != Member.Kind.METHOD) {
            return false;
        }
        List<MatchResult> mappings = MAPPING.matcher(method.heading()).results().toList();
        if (mappings.isEmpty()) {
            // Its mapping may stand in a generated interface.
            return method.annotations().contains("Override")
                    && owner.annotations().contains("RestController");
        }
        String verb = Objects.toString(mappings.get(0).group(1), "").toLowerCase(Locale.ROOT);
        return segments.isEmpty()
                || (words.stream().anyMatch(word -> word.contains(verb))
                        && Stream.concat(fixedSegments(owner), fixedSegments(method))
                                .allMatch(segments::contains));
    }

    /** Whether the tests request this very handler, and not just another of its controller. */
    boolean single(Member method) {
        return !segments.isEmpty() && fixedSegments(method).findAny().isPresent() && reach(method);
    }

    private static Stream<String> fixedSegments(Member member) {
        return MAPPING.matcher(member.heading())
                .results()
                .flatMap(mapping -> Stream.ofNullable(mapping.group(2)))
                .flatMap(path -> split(path.replaceAll("[^/]*[{*][^/]*", "")));
    }

    private static Stream<String> split(String path) {
        return Arrays.stream(path.split("[/?\"'`\\s]")).filter(segment -> !segment.isEmpty());
    }
}
