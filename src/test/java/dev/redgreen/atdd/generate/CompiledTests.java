package dev.redgreen.atdd.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.generate.plan.FileTree;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Compiles generated tests with javac, as Java 8, and runs them with Jupiter. */
final class CompiledTests implements TestExecutionListener {
    private final List<String> outcomes = new ArrayList<>();

    private CompiledTests() {}

    static List<String> of(List<Path> roots, Path output, Charset encoding) throws IOException {
        Path classes = Files.createTempDirectory(Files.createDirectories(output), "run");
        compile(roots, classes, encoding);
        CompiledTests run = new CompiledTests();
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, outer)) {
            thread.setContextClassLoader(loader);
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(classes)))
                                    .filters(EngineFilter.includeEngines("junit-jupiter"))
                                    .configurationParameter("junit.jupiter.params.displayname.default", "row {index}")
                                    .enableImplicitConfigurationParameters(false)
                                    .build(),
                            run);
        } finally {
            thread.setContextClassLoader(outer);
        }
        return run.outcomes.stream().sorted().toList();
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        outcomes.add(test.getDisplayName() + ": skipped");
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest() || result.getThrowable().isPresent()) {
            outcomes.add(test.getDisplayName() + ": "
                    + result.getThrowable().map(Throwable::getMessage).orElse("passed"));
        }
    }

    private static void compile(List<Path> roots, Path classes, Charset encoding) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn", "-source", "8", "-target", "8"));
        arguments.addAll(List.of("-encoding", encoding.name(), "-d", classes.toString()));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
        FileTree.below(roots).stream()
                .map(Path::toString)
                .filter(file -> file.endsWith(".java"))
                .forEach(arguments::add);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(Charset.defaultCharset())).isZero();
    }
}
