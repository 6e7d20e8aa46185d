package dev.redgreen.atdd.replay.runs;

import dev.redgreen.atdd.replay.outcome.RunResults;

/**
 * A run as the cache keeps it.
 *
 * @param warm whether the warm engine ran it, and not Maven
 */
public record EngineRun(RunResults run, boolean warm) {}
