package dev.redgreen.atdd.replay.engine;

import dev.redgreen.atdd.replay.build.BuildStep.Compilation;
import dev.redgreen.atdd.replay.build.BuildStep.SpecGeneration;
import dev.redgreen.atdd.replay.build.BuildStep.TestExecution;
import dev.redgreen.atdd.replay.export.Checkout;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.RunResults;
import dev.redgreen.atdd.replay.outcome.TestResult;
import dev.redgreen.atdd.replay.worker.Job;
import dev.redgreen.atdd.source.TestId;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.shared.utils.cli.CommandLineException;
import org.apache.maven.shared.utils.cli.CommandLineUtils;
import org.apache.maven.surefire.api.testset.TestListResolver;
import org.jspecify.annotations.Nullable;

/** Repeats a recorded build's compilations and test runs in one checkout, in JVMs that stay warm. For one thread at a time. */
final class WarmEngine {
    private static final String CLASS = ".class";

    /** Options for javac's JVM, and Error Prone, which judges style and needs them. */
    private static final Pattern LEFT_OUT = Pattern.compile("-J.*|-Xplugin:ErrorProne.*", Pattern.DOTALL);

    private final Checkout checkout;
    private final RunningMaven maven;
    private final Timeouts timeouts;
    private final WorkerPool workers;
    private final Map<TestExecution, JUnitJars> jars = new HashMap<>();
    private @Nullable String poms;

    WarmEngine(WorkerPool workers, Checkout checkout, RunningMaven maven, Timeouts timeouts) {
        this.checkout = checkout;
        this.maven = maven;
        this.timeouts = timeouts;
        this.workers = workers;
    }

    /** Starts the compiler, which warms up while Maven records. Other POMs need other JVMs. */
    void prepareFor(String poms) throws IOException {
        if (!poms.equals(this.poms)) {
            workers.stopAll();
            this.poms = poms;
        }
        workers.start(compiler());
    }

    /**
     * Compiles and tests as Maven would: a module that does not compile stops only those that need it.
     *
     * @param only the top-level classes to run, or none for all
     * @param known the results of modules that have run before, by all that they depend on; this run adds its own
     */
    RunResults run(BuildPlan plan, Set<String> only, DifferingClasses differing, Map<String, RunResults> known)
            throws IOException, NotWarmException {
        List<TestExecution> executions = plan.testExecutions().stream()
                .filter(tests -> only.isEmpty() || plan.mayHold(tests, only))
                .toList();
        Map<Compilation, TestResult> errors = compile(
                plan,
                only.isEmpty()
                        ? plan.compilations()
                        : plan.providing(executions.stream()
                                .flatMap(tests -> tests.folders().stream())
                                .toList()));
        RunResults all =
                new RunResults(Map.of(), errors.values().stream().findFirst().orElse(TestResult.MISSING));
        TestRequest request = new TestRequest(
                only.stream().sorted().map(name -> new TestId(name, "")).toList(), Map.of(), false, timeouts.test());
        for (TestExecution tests : executions) {
            if (all.isComplete() && plan.providing(tests.folders()).stream().noneMatch(errors::containsKey)) {
                String id = plan.idOf(tests) + request.tests();
                RunResults results = known.get(id);
                if (results == null) {
                    results = test(plan, tests, request, differing);
                }
                if (results.isComplete()) {
                    known.put(id, results);
                }
                all = all.and(results);
            }
        }
        return all;
    }

    /** Puts the plan's files in the checkout, and compiles those of these steps that are not there yet. Gives the errors. */
    Map<Compilation, TestResult> compile(BuildPlan plan, List<Compilation> wanted)
            throws IOException, NotWarmException {
        checkout.hold(plan.files(), plan.compilations().stream().map(plan::idOf).toList());
        Set<Compilation> needed = new HashSet<>(wanted);
        for (int i = plan.compilations().size() - 1; i >= 0; i--) {
            Compilation step = plan.compilations().get(i);
            if (needed.contains(step)) {
                needed.addAll(plan.providing(step.needs()));
            }
        }
        Map<Compilation, TestResult> errors = new LinkedHashMap<>();
        for (Compilation step : plan.compilations()) {
            if (needed.contains(step) && !checkout.hasOutputOf(plan.idOf(step))) {
                Optional<TestResult> upstream = plan.providing(step.needs()).stream()
                        .flatMap(other -> Stream.ofNullable(errors.get(other)))
                        .findFirst();
                (upstream.isPresent() ? upstream : compile(plan, step)).ifPresent(error -> errors.put(step, error));
            }
        }
        return errors;
    }

    /** Runs tests of a module that is compiled. */
    RunResults test(BuildPlan plan, TestExecution tests, TestRequest request, DifferingClasses differing)
            throws IOException, NotWarmException {
        List<String> classes = classesOf(tests, request.tests()).stream()
                .filter(name -> !differing.leftToMaven().contains(name))
                .toList();
        // Classes with the same key share a class loader.
        Map<String, List<String>> batches = classes.stream()
                .collect(Collectors.groupingBy(
                        name -> tests.jvmPerClass()
                                ? name
                                : String.valueOf(differing.isolated().contains(name)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        RunResults all = new RunResults(Map.of(), TestResult.MISSING);
        for (List<String> batch : batches.values()) {
            if (all.isComplete() && !(request.stopAtFirstFailure() && all.hasFailure())) {
                WorkerPool.Kind jvm = jvmOf(plan.build(), tests);
                boolean isolated = differing.isolated().contains(batch.get(0));
                Job job = job(plan.build(), tests, jvm, batch, request, isolated);
                all = all.and(workers.run(jvm, job, new Timeouts(request.timeout())));
            }
        }
        return all;
    }

    /** The classes that Surefire selects among those that are compiled; if some tests are asked for, only theirs. */
    List<String> classesOf(TestExecution tests, List<TestId> asked) throws IOException {
        Path root = checkout.root().resolve(tests.testClasses());
        TestListResolver selection = new TestListResolver(tests.selection());
        List<String> selected = checkout.filesIn(List.of(tests.testClasses())).stream()
                .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                .filter(path -> path.endsWith(CLASS) && selection.shouldRun(path, null))
                .map(path -> path.substring(0, path.length() - CLASS.length()).replace('/', '.'))
                .toList();
        return asked.isEmpty()
                ? selected
                : asked.stream()
                        .map(RunResults::topLevelClass)
                        .distinct()
                        .flatMap(top -> selected.stream().filter(name -> (name + "$").startsWith(top + "$")))
                        .toList();
    }

    private Optional<TestResult> compile(BuildPlan plan, Compilation step) throws IOException, NotWarmException {
        RecordedBuild build = plan.build();
        for (SpecGeneration specs : plan.specsFor(step)) {
            if (!maven.generateTests(
                    checkout.root().resolve(specs.module()),
                    name -> build.moved(specs.settings().getOrDefault(name, List.of()), checkout))) {
                throw NotWarmException.build("cannot generate tests from its specs");
            }
        }
        List<String> sources = checkout.filesIn(step.sources()).stream()
                .map(Path::toString)
                .filter(file -> file.endsWith(".java"))
                .toList();
        if (!sources.isEmpty()) {
            if (step.options().isEmpty()) {
                throw NotWarmException.build("had nothing to compile into " + step.output() + " when it was recorded");
            }
            // javac remembers a folder that it once missed as empty.
            folders(step.needs());
            Job job = new Job.Compile(javacOptions(build.moved(step.options(), checkout)), sources);
            TestResult result = workers.run(compiler(), job, timeouts).rest();
            if (result.is(Outcome.NOT_COMPILED)) {
                return Optional.of(result);
            }
        }
        checkout.keepAsOutputOf(
                plan.idOf(step),
                Stream.of(step.sources(), step.generated(), List.of(step.output()))
                        .flatMap(List::stream)
                        .toList());
        return Optional.empty();
    }

    private static List<String> javacOptions(List<String> recorded) {
        List<String> options = new ArrayList<>(recorded);
        options.removeIf(LEFT_OUT.asMatchPredicate());
        // For the JDK's own release the option changes nothing but the time, which it doubles.
        int release = Collections.indexOfSubList(
                options, List.of("--release", "" + Runtime.version().feature()));
        if (release >= 0 && !options.contains("--enable-preview")) {
            options.subList(release, release + 2).clear();
        }
        return options;
    }

    private WorkerPool.Kind compiler() throws IOException {
        Path directory = checkout.workingDirectory(checkout.projectPrefix());
        return new WorkerPool.Kind("compile", List.of(), List.of(), List.of(), directory, Map.of());
    }

    private WorkerPool.Kind jvmOf(RecordedBuild build, TestExecution tests) throws IOException, NotWarmException {
        JUnitJars split = jars.get(tests);
        if (split == null) {
            split = JUnitJars.of(tests, maven);
            jars.put(tests, split);
        }
        Map<String, String> environment = new HashMap<>(tests.environment());
        environment.replaceAll((name, value) -> build.moved(value, checkout));
        try {
            return new WorkerPool.Kind(
                    "test",
                    Stream.of(CommandLineUtils.translateCommandline(
                                    tests.argLine().replaceAll("\\s", " ")))
                            .filter(option -> !option.matches("-javaagent:.*jacoco.*"))
                            .map(option -> build.moved(option, checkout))
                            .toList(),
                    build.moved(split.platform(), checkout),
                    build.moved(split.others(), checkout),
                    checkout.workingDirectory(tests.workingDirectory()),
                    environment);
        } catch (CommandLineException e) {
            throw NotWarmException.build("has an argLine that cannot be read");
        }
    }

    private Job job(
            RecordedBuild build,
            TestExecution tests,
            WorkerPool.Kind jvm,
            List<String> classes,
            TestRequest request,
            boolean isolated)
            throws IOException {
        List<String> folders = folders(tests.folders());
        Map<String, String> properties = new TreeMap<>(tests.properties());
        properties.put(
                "java.class.path",
                Stream.of(folders, jvm.libraries(), jvm.classPath())
                        .flatMap(List::stream)
                        .collect(Collectors.joining(File.pathSeparator)));
        Set<Job.Option> options = new HashSet<>();
        if (isolated) {
            options.add(Job.Option.ISOLATED);
        }
        if (request.stopAtFirstFailure()) {
            options.add(Job.Option.STOP_AT_FIRST_FAILURE);
        }
        boolean wholeClasses =
                request.tests().stream().allMatch(test -> test.toString().equals(RunResults.topLevelClass(test)));
        return new Job.RunTests(
                folders,
                jvm.libraries(),
                classes,
                wholeClasses
                        ? List.of()
                        : request.tests().stream().map(TestId::toString).toList(),
                tags(tests.groups()),
                tags(tests.excludedGroups()),
                tests.configuration(),
                properties.entrySet().stream()
                        .map(property -> property.getKey() + "=" + build.moved(property.getValue(), checkout))
                        .toList(),
                options);
    }

    /** Creates these folders of the checkout, and gives their full paths. */
    private List<String> folders(List<String> folders) throws IOException {
        List<String> paths = new ArrayList<>();
        for (String folder : folders) {
            Path path = checkout.root().resolve(folder);
            paths.add((Files.exists(path) ? path : Files.createDirectories(path)).toString());
        }
        return paths;
    }

    private static List<String> tags(String groups) {
        return Stream.of(groups.split(",", -1))
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .toList();
    }
}
