package dev.redgreen.atdd.source.tests.evidence;

import dev.redgreen.atdd.history.FileChange;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.production.GeneratedAccessors;
import dev.redgreen.atdd.source.production.Route;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The production classes, methods and routes that one commit took something from. */
public final class TrimmedCode {
    private static final Set<String> BRANCHING = Words.of("if case catch");
    private static final Pattern UNSUPPORTED =
            Pattern.compile("\\{\\s*throw new UnsupportedOperationException\\([^;]*;\\s*}");

    private final Map<String, String> renames;
    private final List<TrimmedClass> classes = new ArrayList<>();
    private final List<TrimmedMethod> methods = new ArrayList<>();
    private final List<Route> oldRoutes = new ArrayList<>();
    private final List<Route> newRoutes = new ArrayList<>();

    /** A class that lost statements and gained nothing. */
    public record TrimmedClass(String name, boolean lostABranch) {}

    /**
     * A method that lost some names or texts.
     *
     * @param gainedNothing false where it was rewritten
     * @param lostItsWork whether it used a method of its class that is gone, or is left only to say that it is unsupported
     */
    public record TrimmedMethod(
            String type, String name, Set<String> lost, boolean gainedNothing, boolean lostItsWork) {}

    public TrimmedCode(TestEdit edit) {
        this.renames = edit.production().renames();
        for (FileChange change : edit.changes(Role.PRODUCTION)) {
            JavaFile old = edit.oldCode(change);
            JavaFile now = edit.newCode(change);
            oldRoutes.addAll(Route.in(old));
            newRoutes.addAll(Route.in(now));
            readClass(old, now);
            readAccessors(old, now);
            readMethods(old, now, edit.production().removed());
        }
    }

    public List<TrimmedClass> classes() {
        return Collections.unmodifiableList(classes);
    }

    public List<TrimmedMethod> methods() {
        return Collections.unmodifiableList(methods);
    }

    public Stream<Route> goneRoutes() {
        return oldRoutes.stream().filter(route -> newRoutes.stream().noneMatch(route::isSameEndpointAs));
    }

    /** The new route that took over the handler of one that is gone. */
    public Optional<Route> successorOf(Route gone) {
        return newRoutes.stream()
                .filter(route -> (route.handler().equals(gone.handler())
                                || route.handler().equals(renames.get(gone.handler())))
                        && oldRoutes.stream().noneMatch(route::isSameEndpointAs))
                .findFirst();
    }

    /** Taking a condition off a statement that stays removes no behaviour, so a statement must go too. */
    private void readClass(JavaFile old, JavaFile now) {
        List<String> before = code(old);
        List<String> after = code(now);
        int kept = 0;
        for (String token : before) {
            kept += kept < after.size() && token.equals(after.get(kept)) ? 1 : 0;
        }
        if (kept == after.size() && fewer(";"::equals, before, after)) {
            classes.add(new TrimmedClass(old.name(), !after.isEmpty() && fewer(BRANCHING::contains, before, after)));
        }
    }

    private void readMethods(JavaFile old, JavaFile now, Set<String> removed) {
        Map<String, Member> successors = now.members().stream()
                .collect(Collectors.toMap(Member::key, member -> member, (first, second) -> first));
        Set<String> gone = old.members().stream()
                .filter(member -> member.isCallable() && removed.contains(member.typeName() + "#" + member.name()))
                .map(Member::name)
                .collect(Collectors.toCollection(HashSet::new));
        now.members().forEach(member -> gone.remove(member.name()));
        for (Member method : old.members()) {
            Member successor = successors.get(method.key());
            if (method.isCallable() && successor != null && successor.hash() != method.hash()) {
                Set<String> lost = words(method);
                Set<String> kept = words(successor);
                boolean unsupported = isUnsupported(successor) && !isUnsupported(method);
                boolean gainedNothing = unsupported || lost.containsAll(kept);
                lost.removeAll(kept);
                methods.add(new TrimmedMethod(
                        old.name(),
                        method.name(),
                        Set.copyOf(lost),
                        gainedNothing,
                        unsupported || lost.stream().anyMatch(gone::contains)));
            }
        }
    }

    /** A record's component or a field takes with it the methods that Java or Lombok wrote for it. */
    private void readAccessors(JavaFile old, JavaFile now) {
        for (Member type : old.types()) {
            List<String> kept =
                    now.type(type.name()).map(TrimmedCode::properties).orElse(List.of());
            List<String> had = properties(type);
            for (String gone : had.containsAll(kept) ? had : List.<String>of()) {
                String property = gone.substring(0, 1).toUpperCase(Locale.ROOT) + gone.substring(1);
                Stream.of(gone, "get" + property, "is" + property, "set" + property)
                        .filter(name -> !kept.contains(gone)
                                && now.members().stream()
                                        .noneMatch(member -> member.name().equals(name)))
                        .forEach(name -> methods.add(new TrimmedMethod(type.name(), name, Set.of(), true, true)));
            }
        }
    }

    private static List<String> properties(Member type) {
        Stream<String> fields = type.children().stream()
                .filter(member -> member.kind() == Member.Kind.FIELD && !member.has("static"))
                .filter(field -> !type.annotations().isEmpty())
                .map(Member::name);
        return Stream.concat(GeneratedAccessors.of(type), fields).toList();
    }

    private static boolean isUnsupported(Member method) {
        return UNSUPPORTED
                .matcher(method.file().text())
                .region(method.bodyStart(), method.end())
                .matches();
    }

    private static boolean fewer(Predicate<String> wanted, List<String> before, List<String> after) {
        return after.stream().filter(wanted).count()
                < before.stream().filter(wanted).count();
    }

    /** Its tokens, less its package and imports. */
    static List<String> code(JavaFile file) {
        int start = file.members().stream().findFirst().map(Member::start).orElse(0);
        return file.tokens(start, file.text().length()).stream()
                .map(Token::text)
                .toList();
    }

    private static Set<String> words(Member method) {
        return method.file().tokens(method.bodyStart(), method.end()).stream()
                .filter(token -> token.isString() || token.isIdentifier())
                .map(token -> token.text().replaceAll("^\"|\"$", ""))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
