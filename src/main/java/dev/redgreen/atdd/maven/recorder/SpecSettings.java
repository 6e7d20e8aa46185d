package dev.redgreen.atdd.maven.recorder;

import dev.redgreen.atdd.replay.build.BuildStep;
import dev.redgreen.atdd.replay.build.BuildStep.SpecGeneration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Reads from this plugin's goal {@code generate} what it needs to run again. The commit may name another version of it. */
final class SpecSettings {
    private SpecSettings() {}

    static List<BuildStep> of(GoalRun goal) throws ReflectiveOperationException {
        Object mojo = goal.mojo();
        MavenProject project = goal.project();
        if (Reflection.isTrue(mojo, "skip")
                || Reflection.call(mojo, "runsInsideReplay").equals(false)
                || project.getPackaging().equals("pom")) {
            return List.of();
        }
        Map<String, List<String>> settings = new TreeMap<>();
        for (String parameter : List.of("specs", "excludes", "additionalExcludes", "tags", "style")) {
            settings.put(parameter, Reflection.texts(mojo, parameter));
        }
        settings.put(
                "packageName", Reflection.texts(Reflection.call(Reflection.call(mojo, "testLayout"), "packageName")));
        settings.put("encoding", Reflection.texts(project.getProperties().get("project.build.sourceEncoding")));
        settings.put("buildDirectory", List.of(project.getBuild().getDirectory()));
        settings.put("testSources", List.copyOf(project.getTestCompileSourceRoots()));
        settings.put(
                "testResources",
                project.getTestResources().stream().map(Resource::getDirectory).toList());
        return List.of(
                new SpecGeneration(goal.module(), goal.folder(project.getBuild().getTestOutputDirectory()), settings));
    }
}
