package dev.redgreen.atdd.audit.phase;

import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.Role;
import dev.redgreen.atdd.source.Token;
import dev.redgreen.atdd.source.production.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The members that some tests run, found by following names from member to member, and through what a framework calls
 * for them. It is stricter than {@link Reach}: that a test starts the application shows nothing here.
 */
final class CalledMembers {
    /** Annotations of methods that are called without being named, once their class is in use. */
    private static final Pattern CALLBACK = Pattern.compile(
            "(?:Before|After|Json|Pre(?!Authorize)|Post(?!Mapping)).*|.*Listener|Bean|Scheduled|Around|ExceptionHandler"
                    + "|ModelAttribute|InitBinder|Assert(?:True|False)|DynamicPropertySource|Autowired");

    private static final Set<String> CALLED_BY_JAVA = Set.of("equals", "hashCode", "toString", "compareTo");
    private static final Set<String> CONTROLLERS = Set.of("Controller", "RestController", "RequestMapping", "Path");

    /** Type names that mark code which any request passes through. */
    private static final Pattern ON_EVERY_ROUTE = Pattern.compile(
            ".*(?:ControllerAdvice|FilterChain|Interceptor|Configurer|Converter|ArgumentResolver)|Formatter"
                    + "|RouterFunction|UserDetailsService|AuthenticationProvider|ExceptionMapper");

    /** Type names that mark code which a running application calls by itself. */
    private static final Pattern SELF_STARTING =
            Pattern.compile(".*Listener|(?:Application|CommandLine)Runner|Scheduled|Bean");

    private final Sources sources;
    private final Snapshot snapshot;
    private final String testPath;
    private final Set<String> words = new HashSet<>();
    private final Set<String> strings = new HashSet<>();
    private final Set<FileVersion> loaded = new HashSet<>();
    private final Map<String, List<Member>> uncalled = new HashMap<>();
    private final Set<Member> running = new HashSet<>();
    private final Deque<Member> unread = new ArrayDeque<>();
    private final Set<String> testWords;
    private final Set<String> testedTypes;
    private final boolean startsApplication;
    private final Optional<HttpRequests> requests;

    /**
     * Reads the test code, as a later commit has it.
     *
     * @param paths the files of the tests, or of a scenario and its steps
     * @param isMeant which of their test methods to start from
     */
    CalledMembers(Sources sources, Snapshot snapshot, List<String> paths, Predicate<Member> isMeant) {
        this.sources = sources;
        this.snapshot = snapshot;
        this.testPath = paths.get(0);
        for (FileVersion file :
                paths.stream().flatMap(path -> snapshot.file(path).stream()).toList()) {
            if (sources.layout().roleOf(file.path()) == Role.SPEC) {
                snapshot.text(file).ifPresent(text -> text.lines().forEach(strings::add));
            }
            members(file).filter(isMeant).forEach(this::run);
            load(file);
        }
        follow(Role.TEST, member -> false);
        testWords = Set.copyOf(words);
        testedTypes = words.stream()
                .filter(word -> !named(word, Role.PRODUCTION).isEmpty())
                .collect(Collectors.toSet());
        boolean overHttp = !Collections.disjoint(words, Reach.HTTP_CLIENTS);
        startsApplication = overHttp || !Collections.disjoint(words, Reach.WHOLE_APPLICATION);
        requests = Optional.of(HttpRequests.of(strings, testWords))
                .filter(found ->
                        overHttp || (startsApplication && !found.paths().isEmpty()));
    }

    /** Whether the tests run code that a commit changes. A black-box test, or code that is not Java, gets the benefit of the doubt. */
    boolean runCodeOf(ReadCommit commit) {
        List<Member> changed = new ChangedMembers(sources, commit).all();
        if (changed.isEmpty() || (testedTypes.isEmpty() && !startsApplication)) {
            return true;
        }
        Set<String> ids = changed.stream().map(CalledMembers::id).collect(Collectors.toSet());
        return search(member -> ids.contains(id(member)));
    }

    /** Whether they use what was missing or stubbed until this commit, so that they cannot have passed before it. */
    boolean waitFor(ReadCommit commit) {
        ChangedMembers changed = new ChangedMembers(sources, commit);
        return changed.missingBefore().anyMatch(member -> isNamed(member) || isRequested(member))
                || changed.all().stream()
                        .filter(member -> testWords.contains(member.typeName()))
                        .flatMap(changed::newAccessors)
                        .anyMatch(testWords::contains);
    }

    private boolean isNamed(Member member) {
        return (member.kind() != Member.Kind.FIELD || member.has("static"))
                && testWords.contains(member.name())
                && testWords.contains(member.file().name());
    }

    private boolean isRequested(Member member) {
        return Route.in(member.file()).stream()
                .anyMatch(route -> route.handler().equals(member.name())
                        && requests.filter(made -> made.include(route)).isPresent());
    }

    /** Whether they may load one of some resources: they start the application, or a string in what they run names it. */
    boolean mayLoad(List<String> paths) {
        Predicate<String> namesOne = text -> paths.stream()
                .map(path -> path.replaceAll(".*/", "").replaceFirst("(?<=.)[._-].*", ""))
                .anyMatch(text::contains);
        return startsApplication
                || strings.stream().anyMatch(namesOne)
                || search(member -> stringsIn(member).anyMatch(namesOne));
    }

    /** Follows the names first. Only if that finds nothing does it look through all files for what no name leads to. */
    private boolean search(Predicate<Member> wanted) {
        testedTypes.forEach(type -> named(type, Role.PRODUCTION).forEach(this::load));
        if (follow(Role.PRODUCTION, wanted)) {
            return true;
        }
        List<FileVersion> application = application();
        while (true) {
            application.forEach(this::loadIfCalledIndirectly);
            if (unread.isEmpty()) {
                return false;
            }
            if (follow(Role.PRODUCTION, wanted)) {
                return true;
            }
        }
    }

    private void loadIfCalledIndirectly(FileVersion file) {
        List<String> names = sources.typeNames(snapshot, file);
        if (requests.isPresent() && !Collections.disjoint(names, CONTROLLERS)) {
            List<Member> handlers = sources.files().read(snapshot, file).stream()
                    .flatMap(requests.get()::handlersIn)
                    .toList();
            handlers.forEach(this::run);
            handlers.stream().limit(1).forEach(handler -> load(file));
        }
        boolean indirect = !loaded.contains(file)
                && ((requests.isPresent() && names.stream().anyMatch(ON_EVERY_ROUTE.asMatchPredicate()))
                        || (startsApplication
                                && !Collections.disjoint(names, testedTypes)
                                && names.stream().anyMatch(SELF_STARTING.asMatchPredicate()))
                        || names.contains("Aspect")
                        || (names.stream().anyMatch(this::isInUse)
                                && members(file)
                                        .flatMap(type -> type.supertypes().stream())
                                        .anyMatch(this::isInUse)));
        if (indirect) {
            load(file);
        }
    }

    /** The production files, less those of modules that are applications beside the one under test. */
    private List<FileVersion> application() {
        List<FileVersion> all = snapshot.files().stream()
                .filter(file -> sources.layout().roleOf(file.path()) == Role.PRODUCTION)
                .toList();
        Set<String> applications = all.stream()
                .filter(file -> sources.typeNames(snapshot, file).contains("SpringBootApplication"))
                .map(file -> module(file.path()))
                .collect(Collectors.toCollection(HashSet::new));
        return applications.remove(module(testPath))
                ? all.stream()
                        .filter(file -> !applications.contains(module(file.path())))
                        .toList()
                : all;
    }

    /** Reads members, and loads the files of one role that they name, until it meets one that is wanted. */
    private boolean follow(Role role, Predicate<Member> wanted) {
        while (!unread.isEmpty() && !wanted.test(unread.peek())) {
            Member member = unread.poll();
            if (role == Role.TEST) {
                stringsIn(member).forEach(strings::add);
            }
            for (String word : member.identifiers()) {
                if (words.add(word)) {
                    uncalled.getOrDefault(word, List.of()).forEach(this::run);
                    named(word, role).forEach(this::load);
                }
            }
        }
        return !unread.isEmpty();
    }

    private void load(FileVersion file) {
        if (loaded.add(file)) {
            members(file).forEach(member -> {
                if (words.contains(member.name()) || runsUnnamed(member)) {
                    run(member);
                } else {
                    uncalled.computeIfAbsent(member.name(), unused -> new ArrayList<>())
                            .add(member);
                }
            });
        }
    }

    private void run(Member member) {
        if (running.add(member)) {
            unread.add(member);
        }
    }

    private boolean runsUnnamed(Member member) {
        if (member.kind() != Member.Kind.METHOD) {
            return member.kind() != Member.Kind.FIELD
                    || !member.has("static")
                    || !member.annotations().isEmpty();
        }
        boolean calledByALibrary = member.annotations().contains("Override")
                && Stream.ofNullable(member.owner())
                        .flatMap(type -> type.supertypes().stream())
                        .anyMatch(type -> named(type, Role.PRODUCTION).isEmpty());
        boolean readByAView = startsApplication
                && member.parameterTypes().isEmpty()
                && member.name().matches("(?:get|is)[A-Z].*");
        return calledByALibrary
                || readByAView
                || CALLED_BY_JAVA.contains(member.name())
                || member.annotations().stream().anyMatch(CALLBACK.asMatchPredicate());
    }

    private boolean isInUse(String type) {
        return words.contains(type) && !named(type, Role.PRODUCTION).isEmpty();
    }

    private List<FileVersion> named(String word, Role role) {
        return Character.isUpperCase(word.charAt(0)) ? sources.named(snapshot, word, role) : List.of();
    }

    private Stream<Member> members(FileVersion file) {
        return sources.files().read(snapshot, file).stream().flatMap(java -> java.members().stream());
    }

    private static Stream<String> stringsIn(Member member) {
        return member.tokens().stream().filter(Token::isString).map(Token::text);
    }

    private static String module(String path) {
        return path.substring(0, Math.max(0, path.indexOf("src/")));
    }

    private static String id(Member member) {
        return member.file().path() + " " + member.key();
    }
}
