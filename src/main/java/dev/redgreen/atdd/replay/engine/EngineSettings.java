package dev.redgreen.atdd.replay.engine;

import java.time.Duration;

/**
 * Where and how a project's commits are run.
 *
 * @param projectPrefix the top POM's folder in the repository with a closing slash, or empty for the root
 * @param warm whether runs may go to the warm engine
 * @param timeout how long one test may run
 */
public record EngineSettings(
        String projectPrefix, OuterBuild outer, RunningMaven maven, boolean warm, Duration timeout) {}
