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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Runs the tests of an audited history at its commits, and adds what they show to the audit. */
public final class Replay {

    private final ReplayedHistory story;
    private final Runs runs;
    private final Consumer<String> progress;

    private Replay(ReplayedHistory story, Runs runs, Consumer<String> progress) {
        this.story = story;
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
        ReplayedHistory story = new ReplayedHistory(history, audit, settings);
        engines.expect(story.likelyToBuild(), story.classesToRun());
        try {
            Runs runs = new Runs(history, engines, settings.cacheDirectory(), settings.environment());
            List<CheckedClaim> checkedClaims = new Replay(story, runs, progress).settle(ClaimBatches.of(story));
            return new Conclusion(story, checkedClaims).result(runs.tally());
        } catch (CancellationException e) {
            throw new CannotRunException("The replay was interrupted. The runs that had ended are in its cache.", e);
        }
    }

    /** A failure may be the machine's fault, so what it rests on is not kept: the next build runs it afresh. */
    private List<CheckedClaim> settle(List<List<TestableClaim>> agenda) throws IOException {
        List<CheckedClaim> checkedClaims = new ArrayList<>();
        Set<TrialBuild> unsettled = new HashSet<>();
        try {
            for (CheckedClaim first : hearAll(agenda)) {
                CheckedClaim last = confirmed(first);
                checkedClaims.add(last);
                if (isGrave(last) || last.ruling().findings().stream().anyMatch(Replay::isDoubt)) {
                    unsettled.addAll(first.trials());
                    unsettled.addAll(last.trials());
                }
            }
        } finally {
            runs.forget(unsettled);
        }
        return checkedClaims;
    }

    private List<CheckedClaim> hearAll(List<List<TestableClaim>> agenda) {
        AtomicInteger done = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(story.settings().threads());
        try {
            List<Future<List<CheckedClaim>>> bundles = agenda.stream()
                    .map(bundle -> threads.submit(() -> {
                        List<CheckedClaim> heard = bundle.stream()
                                .map(claim -> hear(claim, Attempt.FIRST))
                                .toList();
                        progress.accept("Replayed " + done.incrementAndGet() + "/" + agenda.size() + ": "
                                + name(bundle.get(0)));
                        return heard;
                    }))
                    .toList();
            return bundles.stream().flatMap(bundle -> await(bundle).stream()).toList();
        } finally {
            threads.shutdownNow();
        }
    }

    /** One claim at a time, so that tests which only clashed with a parallel run are not blamed. */
    private CheckedClaim confirmed(CheckedClaim first) {
        if (!isGrave(first)) {
            return first;
        }
        progress.accept("Running again what would fail the build: " + name(first.claim()));
        CheckedClaim repeated = hear(first.claim(), Attempt.REPEATED);
        return isGrave(repeated) ? hear(first.claim(), Attempt.CONFIRMED) : repeated;
    }

    private CheckedClaim hear(TestableClaim claim, Attempt attempt) {
        Observer observer = new Observer(runs, attempt, story);
        return new CheckedClaim(claim, claim.judge(observer), observer.used());
    }

    /** An error counts even where it fails no build, so that reports are the same whatever {@code failOn} says. */
    private boolean isGrave(CheckedClaim checked) {
        return story.graded(checked.ruling().findings()).stream()
                .anyMatch(finding -> finding.level() == Level.ERROR
                        || story.settings().failOn().fails(finding));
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
