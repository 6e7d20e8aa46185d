package dev.redgreen.atdd.maven;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.prove.Prove;
import dev.redgreen.atdd.prove.ProveContext;
import dev.redgreen.atdd.prove.ProveResult;
import dev.redgreen.atdd.replay.ReplayResult;
import dev.redgreen.atdd.replay.ReplaySettings;
import dev.redgreen.atdd.replay.Shard;
import dev.redgreen.atdd.replay.engine.Engines;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.rtinfo.RuntimeInformation;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/**
 * Replays the range, and then runs the tests at its head with coverage and mutants, to show that the new code is what
 * the tests asked for and no more.
 */
@Mojo(name = "prove", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class ProveMojo extends ReplayMojo {
    private static final int DEFAULT_MAX_MUTANTS = 200;

    /** The most mutants to try on the range's code. The report says how many were left out. */
    @Parameter(property = "atdd.maxMutants", defaultValue = "" + DEFAULT_MAX_MUTANTS)
    int maxMutants;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    PluginDescriptor plugin;

    private @Nullable ProveResult proved;

    @Inject
    public ProveMojo(RepositorySystem resolver, RuntimeInformation maven) {
        super(resolver, maven);
    }

    @Override
    ReplayResult afterReplay(History history, ReplayResult replay, ReplaySettings settings, Engines engines)
            throws IOException {
        if (maxMutants < 0) {
            throw new CannotRunException("atdd.maxMutants is " + maxMutants + ". Give a number, 0 or more.");
        }
        ProveLibraries.addTo(plugin, resolver, session.getRepositorySession(), project.getRemotePluginRepositories());
        boolean agreed = obeys("maxMutants")
                || commandLine("maxMutants")
                        .filter(String.valueOf(maxMutants)::equals)
                        .isPresent();
        int most = agreed ? maxMutants : Math.max(maxMutants, DEFAULT_MAX_MUTANTS);
        proved = Prove.run(new ProveContext(history, settings, most, engines, console()::info), replay);
        return proved.replay();
    }

    @Override
    boolean judges(Rule rule) {
        return super.judges(rule) || (rule.group() == Rule.Group.PROVE && shard().equals(Shard.ALL));
    }

    @Override
    List<String> write(ReplayResult replay) throws IOException {
        ProveResult result = Objects.requireNonNull(proved).withReplay(replay);
        return Stream.concat(Stream.of(result.sentence()), auditReports(reportDirectory()).write(result).stream())
                .toList();
    }
}
