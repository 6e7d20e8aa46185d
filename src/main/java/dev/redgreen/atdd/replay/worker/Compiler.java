package dev.redgreen.atdd.replay.worker;

import com.sun.source.util.JavacTask;
import dev.redgreen.atdd.replay.outcome.CompileError;
import dev.redgreen.atdd.replay.outcome.Outcome;
import dev.redgreen.atdd.replay.outcome.TestResult;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** javac, with the indexes of all jars and the classes of annotation processors kept from one job to the next. */
final class Compiler {
    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    private final Map<List<String>, KeptProcessors> fileManagers = new HashMap<>();
    private final Map<List<String>, ClassLoader> processorJars = new HashMap<>();

    /** Loads most of javac while the worker has nothing else to do. */
    void warmUp() throws IOException {
        JavaFileObject source = new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return "class A { @Deprecated Object a() { return java.util.stream.Stream.of(1).map(n -> n + \"\"); } }";
            }
        };
        ((JavacTask) javac.getTask(Writer.nullWriter(), null, null, List.of("-proc:none"), null, List.of(source)))
                .analyze();
    }

    /** The first error, if the sources do not compile. */
    Optional<TestResult> compile(Job.Compile job) {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        KeptProcessors files = fileManagers.computeIfAbsent(job.options(), options -> new KeptProcessors());
        if (javac.getTask(Writer.nullWriter(), files, diagnostics, job.options(), null, files.sources(job.files()))
                .call()) {
            return Optional.empty();
        }
        return Optional.of(diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .findFirst()
                .filter(error -> error.getSource() != null)
                .map(error -> new CompileError(
                                error.getSource().getName(), error.getLineNumber(), error.getMessage(Locale.ROOT))
                        .result())
                .orElse(new TestResult(Outcome.NOT_BUILT, "javac failed, but not on a source file.")));
    }

    private StandardJavaFileManager standardFiles() {
        return javac.getStandardFileManager(null, Locale.ROOT, null);
    }

    /** A processor in a jar is loaded once. One in a sibling module's folder is loaded anew, as it may have changed. */
    private final class KeptProcessors extends ForwardingJavaFileManager<StandardJavaFileManager> {
        KeptProcessors() {
            super(standardFiles());
        }

        Iterable<? extends JavaFileObject> sources(List<String> files) {
            return fileManager.getJavaFileObjectsFromStrings(files);
        }

        @Override
        public ClassLoader getClassLoader(Location location) {
            List<String> jars = new ArrayList<>();
            List<String> folders = new ArrayList<>();
            fileManager.getLocation(location).forEach(entry -> (entry.isFile() ? jars : folders).add(entry.getPath()));
            ClassLoader kept = processorJars.computeIfAbsent(
                    jars, key -> new URLClassLoader(OwnFirstLoader.urls(key), ClassLoader.getSystemClassLoader()));
            return new URLClassLoader(OwnFirstLoader.urls(folders), kept);
        }
    }
}
