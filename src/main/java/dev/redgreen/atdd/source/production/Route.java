package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP endpoint, as the annotations of Spring or JAX-RS declare it.
 *
 * @param verb in lower case, or empty where it takes any
 * @param path with each variable written as {@code {}}
 * @param handler the name of its method
 */
public record Route(String verb, String path, String handler) {
    private static final Pattern VERB = Pattern.compile(
            "@(?:(?:Get|Post|Put|Patch|Delete)Mapping|GET|POST|PUT|PATCH|DELETE)\\b|RequestMethod\\.\\w+");
    private static final Pattern PATH =
            Pattern.compile("@(?:\\w+Mapping|Path)\\s*\\((?:[^()]*?\\b(?:value|path)\\s*=)?[\\s{]*\"([^\"]*)\"");
    private static final Pattern VARIABLE = Pattern.compile("\\{[^/]*}");

    public static List<Route> in(JavaFile file) {
        return file.members().stream()
                .filter(member -> member.kind() == Member.Kind.METHOD
                        && member.annotations().stream().anyMatch(Route::declaresARoute))
                .map(Route::of)
                .toList();
    }

    /** Whether a request to this address gets here. A variable may be missing, as where a test appends it. */
    public boolean matches(String uri) {
        String requested = uri.replaceAll("^https?://[^/]*|\\?.*", "");
        return requested.matches(Pattern.quote(path).replace("{}", "\\E[^/]*\\Q") + "/?");
    }

    public boolean isSameEndpointAs(Route other) {
        return verb.equals(other.verb) && path.equals(other.path);
    }

    @Override
    public String toString() {
        return (verb.toUpperCase(Locale.ROOT) + " " + path).strip();
    }

    private static boolean declaresARoute(String annotation) {
        return annotation.equals("RequestMapping")
                || VERB.matcher("@" + annotation).matches();
    }

    private static Route of(Member method) {
        Matcher verb = VERB.matcher(method.heading());
        String path = ("/" + pathOn(method.owner()) + "/" + pathOn(method))
                .replaceAll("/+", "/")
                .replaceFirst("(?<=.)/$", "");
        return new Route(
                verb.find()
                        ? verb.group()
                                .replaceAll("@|RequestMethod\\.|Mapping", "")
                                .toLowerCase(Locale.ROOT)
                        : "",
                VARIABLE.matcher(path).replaceAll("{}"),
                method.name());
    }

    private static String pathOn(@Nullable Member member) {
        Matcher path = PATH.matcher(member == null ? "" : member.heading());
        return path.find() ? path.group(1) : "";
    }
}
