package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.Route;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The requests that some tests make, as far as their strings and words tell. */
record HttpRequests(List<String> paths, Set<String> segments, Set<String> words) {
    static HttpRequests of(Collection<String> strings, Set<String> words) {
        List<String> paths = strings.stream()
                .flatMap(text -> Arrays.stream(text.split("[\"'`\\s]")))
                .filter(text -> text.contains("/"))
                .toList();
        return new HttpRequests(
                paths,
                paths.stream()
                        .flatMap(path -> Arrays.stream(path.split("[/?]")))
                        .collect(Collectors.toSet()),
                words.stream().map(word -> word.toLowerCase(Locale.ROOT)).collect(Collectors.toSet()));
    }

    /** The methods of a file that may serve them. */
    Stream<Member> handlersIn(JavaFile file) {
        List<Route> routes = Route.in(file);
        Set<String> handlers =
                routes.stream().filter(this::mayReach).map(Route::handler).collect(Collectors.toSet());
        // A controller's mappings may stand in a generated interface.
        boolean unmapped = routes.isEmpty() && file.identifiers().contains("RestController");
        return file.members().stream()
                .filter(member -> member.isCallable() && (unmapped || handlers.contains(member.name())));
    }

    /** Whether they request this very route, and not just the one above it. */
    boolean include(Route route) {
        return !paths.isEmpty()
                && mayReach(route)
                && (!route.path().endsWith("{}") || paths.stream().anyMatch(route::matches));
    }

    /** A path may be put together from pieces, so it is enough that the tests mention each fixed segment. */
    private boolean mayReach(Route route) {
        return paths.isEmpty()
                || (words.stream().anyMatch(word -> word.contains(route.verb()))
                        && Arrays.stream(route.path().split("/"))
                                .filter(segment -> !segment.matches("|.*[{*].*"))
                                .allMatch(segments::contains));
    }
}
