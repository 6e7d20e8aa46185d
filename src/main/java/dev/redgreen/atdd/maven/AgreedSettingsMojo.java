package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.audit.policy.Gate;
import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.FailOn;
import dev.redgreen.atdd.history.GitRepository;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A goal that gives a verdict does not obey a setting that the range itself has loosened. An argument on the command
 * line is the user's, and always holds.
 */
abstract class AgreedSettingsMojo extends RepositoryMojo {
    @Override
    final boolean obeys(String setting) {
        AtomicReference<@Nullable Set<String>> unagreed =
                BuildData.shared(session, "atdd.unagreed " + reportDirectory(), new AtomicReference<>());
        return !Objects.requireNonNull(unagreed.updateAndGet(known -> known != null ? known : unagreedSettings()))
                .contains(setting);
    }

    @Override
    final boolean skipped() {
        return skip && holds("skip", "true");
    }

    @Override
    final boolean insideReplay() {
        return super.insideReplay() && holds("replaying", "true");
    }

    @Override
    final FailOn failOn() {
        return super.failOn() != FailOn.NEVER || holds("failOn", "never") ? super.failOn() : FailOn.ERROR;
    }

    private boolean holds(String setting, String value) {
        return commandLine(setting).filter(value::equalsIgnoreCase).isPresent() || obeys(setting);
    }

    /** Asks the range as it is found with no help from the project's files, which may have moved it out of sight. */
    private Set<String> unagreedSettings() {
        return unagreedSettings(setting -> false)
                .or(() -> unagreedSettings(setting -> true))
                .orElse(Set.of());
    }

    private Optional<Set<String>> unagreedSettings(Predicate<String> obeyed) {
        try (GitRepository git = GitRepository.open(repositoryDirectory(obeyed))) {
            return Optional.of(new Gate(git.findHistory(rangeQuery(git, obeyed)), waiverMode(), projectPath(git))
                    .unagreedSettings());
        } catch (CannotRunException e) {
            // Skipping must work with no repository, and a run that needs one meets this error again.
            getLog().debug(e);
            return Optional.empty();
        }
    }
}
