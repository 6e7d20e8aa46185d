package dev.redgreen.atdd.audit.doubt;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.claim.Mocks;
import dev.redgreen.atdd.source.tests.claim.Term;
import dev.redgreen.atdd.source.tests.claim.Words;
import dev.redgreen.atdd.source.tests.compare.Equivalence;
import dev.redgreen.atdd.source.tests.evidence.CheckWords;
import dev.redgreen.atdd.source.tests.evidence.SetUpChanges;
import dev.redgreen.atdd.source.tests.evidence.TestVersions;
import dev.redgreen.atdd.source.tests.match.TestEdit;
import dev.redgreen.atdd.source.tests.model.Check;
import dev.redgreen.atdd.source.tests.model.ProblemKind;
import dev.redgreen.atdd.source.tests.model.Requirements;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A green may add what lets its test start: containers, profiles, clean-up, infrastructure settings, or a stub for a call
 * that the green itself introduces. It may not change the question, or take production code out of the test's path.
 */
record SupportAdded(NearbyCommits nearby) implements Doubt {
    private static final Set<String> STARTING = Words.of(
            "SpringBootTest WebMvcTest WebFluxTest AutoConfigureMockMvc ContextConfiguration Import ActiveProfiles TestPropertySource TestProfile");
    private static final Pattern CLEAN_UP =
            Pattern.compile("(delete|remove)All\\w*|(clear|clean|flush|truncate|purge|reset)\\w*|deleteFromTables");
    private static final Pattern STARTS_BY_EMPTYING_TABLES =
            Pattern.compile("\\)[^{]*\\{(\\s*\\w+\\.deleteAll\\w*\\(\\);)+");
    private static final Pattern INFRASTRUCTURE = Pattern.compile(
            "(?i)(spring|server|management|logging|quarkus|micronaut|resilience4j|eureka|testcontainers)\\..*|.*(url|uri|host|port|secret|password|timeout|topic|queue)s?");
    /** Settings and code that switch security, filters or parts of the application off, or put a double in their place. */
    private static final Pattern BYPASS = Pattern.compile(
            "(?i)autoconfigure\\.exclude|\\bexclude\\w*|(security|csrf|auth|filter|validat)\\S*\\s*=\\s*(false|none|off)|permitAll|ignoring\\(|disable\\(|\\bmock\\w*\\(|@Mock\\w*|@Primary|no-?(security|auth)");

    @Override
    public String id() {
        return "support-added";
    }

    @Override
    public boolean appliesInsideACycle() {
        return true;
    }

    @Override
    public Optional<String> about(CommittedProblem found) {
        if (found.ownRed().isEmpty()
                || !(found.is(ProblemKind.SET_UP_CHANGED) || found.is(ProblemKind.INPUT_CHANGED))) {
            return Optional.empty();
        }
        TestEdit edit = nearby.evidence(found.commit()).edit();
        Optional<TestVersions> versions = nearby.versions(found);
        return (versions.isPresent()
                        ? addedToTest(versions.get(), edit)
                        : addedToFile(found.problem().site().path(), edit))
                .filter(added -> !added.isEmpty())
                .map(added -> "Possibly fine: this green only adds what lets the test run: "
                        + String.join(", ", added.stream().distinct().limit(3).toList()) + ".");
    }

    /** Nothing unless every check is as it was, and all that differs is support. */
    private static Optional<List<String>> addedToTest(TestVersions test, TestEdit edit) {
        Member now = test.now();
        Equivalence terms = new Equivalence(edit.production());
        boolean sameChecks = SetUpChanges.added(
                        test.before().checks(),
                        test.after().checks(),
                        (old, check) -> old.guards().equals(check.guards())
                                && terms.same(
                                        old.claim().subject(), check.claim().subject())
                                && terms.same(
                                        old.claim().expected(), check.claim().expected()))
                .isPresent();
        if (now == null || !sameChecks) {
            return Optional.empty();
        }
        Optional<List<String>> steps = SetUpChanges.added(
                        test.before().steps().stream()
                                .filter(step -> !stubsWhatWent(step, test.after(), edit))
                                .toList(),
                        test.after().steps(),
                        terms::same)
                .filter(added -> added.stream()
                        .allMatch(step -> isSupport(step, test.after(), edit)
                                || cleansUp(step, now)
                                || buildsANewObject(step, test.before())))
                .map(added -> added.stream().map(Term::toString).toList());
        return steps.flatMap(added -> addedAnnotations(test.old(), now, edit)
                .map(annotations ->
                        Stream.concat(annotations.stream(), added.stream()).toList()));
    }

    /** A stub goes with its call, as when that moves to a new collaborator. */
    private static boolean stubsWhatWent(Term step, Requirements now, TestEdit edit) {
        return !now.steps().contains(step)
                && Mocks.stubbedBy(step)
                        .filter(call -> SetUpChanges.isUsedLess(call.name(), edit))
                        .isPresent();
    }

    private static boolean isSupport(Term step, Requirements test, TestEdit edit) {
        Optional<Term> stubbed = Mocks.stubbedBy(step);
        if (stubbed.isPresent()) {
            // The answer is what the step has beyond the call that it stubs.
            Predicate<Term> answers =
                    value -> step.contains(value) && !stubbed.get().contains(value);
            return SetUpChanges.isNewlyUsed(stubbed.get().name(), edit)
                    && test.checks().stream()
                            .map(Check::claim)
                            .noneMatch(claim -> claim.holds()
                                    && !claim.subject().isOperator(Mocks.CALLS)
                                    && (!claim.expected().is(Term.Kind.KEYWORD)
                                            || test.checks().size() == 1)
                                    && answers.test(claim.expected()));
        }
        boolean setting = (step.name().equals("add") || step.name().equals("setProperty"))
                && step.arity() > 1
                && isInfrastructure(
                        step.part(step.arity() - 2).name(),
                        step.part(step.arity() - 1).name());
        boolean injectsANewField = step.name().endsWith("setField")
                && SetUpChanges.isNewlyUsed(step.part(1).name(), edit)
                && test.checks().stream()
                        .map(Check::claim)
                        .noneMatch(claim -> claim.expected().contains(step.part(2)));
        boolean opensMocks = step.name().matches(".*(open|init)Mocks");
        return setting || injectsANewField || opensMocks || step.root().name().endsWith("Container");
    }

    /** A shared set-up may gain objects for other tests. A step that hands one to this test is judged by itself. */
    private static boolean buildsANewObject(Term step, Requirements before) {
        Term object = step.name().matches("set\\p{Lu}.*") ? step.part(0) : step;
        Predicate<Term> wasInUse = part -> before.steps().stream().anyMatch(old -> old.contains(part))
                || before.checks().stream()
                        .anyMatch(old -> CheckWords.whole(old).contains(part));
        return object.is(Term.Kind.NEW)
                && !wasInUse.test(object)
                && object.parts().stream().allMatch(part -> part.isValue() || !wasInUse.test(part));
    }

    /** In the midst of the test itself, the same call would change what it checks. */
    private static boolean cleansUp(Term step, Member test) {
        return CLEAN_UP.matcher(step.name()).matches()
                && !STARTS_BY_EMPTYING_TABLES
                        .matcher(test.text())
                        .replaceFirst("")
                        .contains(step.name() + "(");
    }

    private static Optional<List<String>> addedAnnotations(Member old, Member now, TestEdit edit) {
        Map<String, List<String>> before = SetUpChanges.annotations(old);
        Map<String, List<String>> after = SetUpChanges.annotations(now);
        List<String> changed = after.keySet().stream()
                .filter(name -> !Objects.equals(after.get(name), before.get(name)))
                .toList();
        boolean support = after.keySet().containsAll(before.keySet())
                && changed.stream()
                        .allMatch(name -> STARTING.contains(name)
                                && SetUpChanges.added(
                                                before.getOrDefault(name, List.of()),
                                                after.getOrDefault(name, List.of()),
                                                String::equals)
                                        .filter(tokens -> isHarmless(tokens, edit))
                                        .isPresent());
        return support ? Optional.of(changed.stream().map(name -> "@" + name).toList()) : Optional.empty();
    }

    /** What an annotation gains, with the settings that it holds and the test classes that it names. */
    private static boolean isHarmless(List<String> tokens, TestEdit edit) {
        return !BYPASS.matcher(String.join(" ", tokens)).find()
                && tokens.stream()
                        .filter(token -> token.startsWith("\"") && (token.contains("=") || token.contains(".")))
                        .map(token -> token.replace("\"", "").split("\\s*=\\s*", 2))
                        .allMatch(setting -> setting.length == 2 && isInfrastructure(setting[0], setting[1]))
                && tokens.stream()
                        .flatMap(token -> edit.after().snapshot().filesNamed(token + ".java").stream())
                        .noneMatch(file -> edit.isTest(file)
                                && BYPASS.matcher(edit.after().text(file)).find());
    }

    private static Optional<List<String>> addedToFile(String path, TestEdit edit) {
        String before = edit.before().text(edit.before().snapshot().file(path).orElse(null));
        String after = edit.after().text(edit.after().snapshot().file(path).orElse(null));
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (!name.matches(".*\\.(properties|ya?ml)")) {
            boolean containers = before.isEmpty()
                    && name.endsWith(".java")
                    && after.contains("Container")
                    && !BYPASS.matcher(after).find();
            return containers || name.matches("schema.*\\.sql") ? Optional.of(List.of(name)) : Optional.empty();
        }
        Map<String, String> old = SetUpChanges.settings(before);
        Map<String, String> now = SetUpChanges.settings(after);
        List<String> changed = Stream.concat(now.keySet().stream(), old.keySet().stream())
                .filter(key -> !Objects.equals(old.get(key), now.get(key)))
                .toList();
        return Optional.of(changed)
                .filter(keys -> keys.stream()
                        .allMatch(key -> isInfrastructure(key, now.getOrDefault(key, ""))
                                || (!old.containsKey(key)
                                        && SetUpChanges.isNewlyUsed(key, edit)
                                        && !BYPASS.matcher(key + "=" + now.get(key))
                                                .find())));
    }

    private static boolean isInfrastructure(String key, String value) {
        return INFRASTRUCTURE.matcher(key).matches()
                && !BYPASS.matcher(key + "=" + value).find();
    }
}
