package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.replay.runs.TrialBuild;
import java.util.Set;

/** A claim, what became of it, and the runs that this rests on. */
record CheckedClaim(TestableClaim claim, ClaimResult result, Set<TrialBuild> trials) {}
