package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.audit.AuditResult;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Level;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.replay.engine.Engines;
import dev.redgreen.atdd.replay.runs.Attempt;
import dev.redgreen.atdd.replay.runs.Runs;
import dev.redgreen.atdd.replay.runs.TrialBuild;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs the tests of an audited history at its commits, and adds what they show to the audit. */
public final class Replay {

    private final ReplayedHistory replayed;
    private final Runs runs;
    private final Consumer<String> progress;

    private Replay(ReplayedHistory replayed, Runs runs, Consumer<String> progress) {
        this.replayed = replayed;
        this.runs = runs;
        this.progress = progress;
    }

    /**
     * The audit, with its proofs and the graded findings of replay.
     *
     * @param progress takes a line now and then, from any thread
     */
    public static ReplayResult run(
            History history, AuditResult audit, ReplaySettings settings, Consumer<String> progress) throws IOException {
        try (Engines engines = new Engines(settings.engines(), progress)) {
            return run(history, audit, settings, engines, progress);
        }
    }

    /** As above, on engines that the caller goes on using. */
    public static ReplayResult run(
            History history, AuditResult audit, ReplaySettings settings, Engines engines, Consumer<String> progress)
            throws IOException {
        ReplayedHistory asRead = new ReplayedHistory(history, audit, settings);
        engines.expect(asRead.likelyToBuild(), asRead.classesToRun());
        try {
            Runs runs = new Runs(history, engines, settings.cacheDirectory(), settings.environment());
            ReplayedHistory replayed = new ReplayedHistory(history, MissedReds.addedTo(asRead, runs), settings);
            List<CheckedClaim> checkedClaims = new Replay(replayed, runs, progress).settle(ClaimBatches.of(replayed));
            return new ReplayResultBuilder(replayed, checkedClaims).result(runs.tally());
        } catch (CancellationException e) {
            throw new CannotRunException("The replay was interrupted. The runs that had ended are in its cache.", e);
        }
    }

    /** A failure may be the machine's fault, so what it rests on is not kept: the next build runs it afresh. */
    private List<CheckedClaim> settle(List<List<TestableClaim>> batches) throws IOException {
        List<CheckedClaim> checkedClaims = new ArrayList<>();
        Set<TrialBuild> unsettled = new HashSet<>();
        try {
            for (CheckedClaim first : checkAll(batches)) {
                CheckedClaim last = confirmed(first);
                checkedClaims.add(last);
                if (wouldFail(last) || last.result().findings().stream().anyMatch(Replay::isDoubt)) {
                    unsettled.addAll(first.trials());
                    unsettled.addAll(last.trials());
                }
            }
        } finally {
            runs.forget(unsettled);
        }
        return checkedClaims;
    }

    private List<CheckedClaim> checkAll(List<List<TestableClaim>> batches) {
        ReplayProgress done =
                new ReplayProgress(batches.size(), replayed.settings().threads(), System::nanoTime);
        ExecutorService threads =
                Executors.newFixedThreadPool(replayed.settings().threads());
        try {
            List<Future<List<CheckedClaim>>> running = batches.stream()
                    .map(batch -> threads.submit(() -> {
                        List<CheckedClaim> checked = batch.stream()
                                .map(claim -> check(claim, Attempt.FIRST))
                                .toList();
                        progress.accept("Replayed " + done.finished(name(batch.get(0))));
                        return checked;
                    }))
                    .toList();
            return running.stream().flatMap(batch -> await(batch).stream()).toList();
        } finally {
            threads.shutdownNow();
        }
    }

    /** One claim at a time, so that tests which only clashed with a parallel run are not blamed. */
    private CheckedClaim confirmed(CheckedClaim first) {
        if (!wouldFail(first)) {
            return first;
        }
        progress.accept("Running again what would fail the build: " + name(first.claim()));
        CheckedClaim repeated = check(first.claim(), Attempt.REPEATED);
        return wouldFail(repeated) ? check(first.claim(), Attempt.CONFIRMED) : repeated;
    }

    private CheckedClaim check(TestableClaim claim, Attempt attempt) {
        ClaimRunner runner = new ClaimRunner(runs, attempt, replayed);
        return new CheckedClaim(claim, claim.judge(runner), runner.used());
    }

    /** An error counts even where it fails no build, so that reports are the same whatever {@code failOn} says. */
    private boolean wouldFail(CheckedClaim checked) {
        return replayed.graded(checked.result().findings()).stream()
                .anyMatch(finding -> finding.level() == Level.ERROR
                        || replayed.settings().failOn().fails(finding));
    }

    private static boolean isDoubt(Finding finding) {
        return finding.rule() == Rule.REPLAY_INCONCLUSIVE;
    }

    private static String name(TestableClaim claim) {
        CommitRef commit = claim.commit().commit().ref();
        return commit.shortId() + " " + commit.subject();
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
