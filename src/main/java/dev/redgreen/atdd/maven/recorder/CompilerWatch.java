package dev.redgreen.atdd.maven.recorder;

import dev.redgreen.atdd.replay.build.BuildStep;
import dev.redgreen.atdd.replay.build.BuildStep.Compilation;
import dev.redgreen.atdd.replay.build.BuildStep.Obstacle;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Stands between the compiler plugin and its compiler, to learn the very arguments that javac gets. */
final class CompilerWatch implements GoalRun.Watch {
    private final GoalRun goal;
    private final List<String> roots;
    private List<String> arguments = List.of();
    private int sourceFiles;
    private boolean otherCompiler;

    CompilerWatch(GoalRun goal) throws ReflectiveOperationException {
        this.goal = goal;
        this.roots = Reflection.texts(Reflection.call(goal.mojo(), "getCompileSourceRoots"));
        Field field = Reflection.field(goal.mojo(), "compilerManager")
                .orElseThrow(() -> new NoSuchFieldException("compilerManager"));
        Object manager = field.get(goal.mojo());
        field.set(goal.mojo(), proxy(field.getType(), (self, method, given) -> {
            Object result = forward(manager, method, given);
            return method.getName().equals("getCompiler") ? watched(method.getReturnType(), result) : result;
        }));
    }

    @Override
    public List<BuildStep> finish() throws ReflectiveOperationException, IOException {
        if (Reflection.isTrue(goal.mojo(), "skip") || Reflection.isTrue(goal.mojo(), "skipMain")) {
            return List.of();
        }
        List<String> options = arguments.stream()
                .filter(argument -> !argument.endsWith(".java"))
                .map(argument -> String.join(File.pathSeparator, goal.withSiblingFolders(parts(argument))))
                .toList();
        int sourcesOption = options.indexOf("-s");
        List<String> generated = sourcesOption < 0 ? List.of() : List.of(goal.folder(options.get(sourcesOption + 1)));
        List<String> sources = roots.stream()
                .map(goal::folder)
                .filter(folder -> !generated.contains(folder))
                .toList();
        List<String> needs = options.stream()
                .flatMap(option -> parts(option).stream())
                .filter(path -> goal.isInside(path) && !path.endsWith(".jar"))
                .map(goal::folder)
                .distinct()
                .toList();
        String output = goal.folder(Reflection.call(goal.mojo(), "getOutputDirectory"));
        Compilation step = new Compilation(goal.module(), sources, output, generated, needs, options);
        if (otherCompiler) {
            return List.of(step, new Obstacle("compiles with another compiler or JDK", false));
        }
        return sourceFiles == countJavaFiles(sources)
                ? List.of(step)
                : List.of(step, new Obstacle("compiles only some of its sources", false));
    }

    private Object watched(Class<?> type, Object compiler) {
        return proxy(type, (self, method, given) -> {
            if (method.getName().equals("performCompile")) {
                otherCompiler = !compiler.getClass().getSimpleName().equals("JavacCompiler")
                        || Reflection.call(given[0], "getExecutable") != null;
                sourceFiles = Reflection.texts(Reflection.call(given[0], "getSourceFiles"))
                        .size();
                Method commandLine = type.getMethod("createCommandLine", method.getParameterTypes());
                arguments = Reflection.texts(forward(compiler, commandLine, given));
            }
            return forward(compiler, method, given);
        });
    }

    private long countJavaFiles(List<String> folders) throws IOException {
        Set<Path> found = new HashSet<>();
        for (String folder : folders) {
            found.addAll(FileWatch.filesIn(goal.root().resolve(folder)).keySet());
        }
        return found.stream().filter(file -> file.toString().endsWith(".java")).count();
    }

    private static List<String> parts(String argument) {
        return List.of(argument.split(File.pathSeparator, -1));
    }

    private static Object proxy(Class<?> type, InvocationHandler handler) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    private static Object forward(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
