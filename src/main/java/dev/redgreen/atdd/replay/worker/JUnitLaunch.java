package dev.redgreen.atdd.replay.worker;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs a job's tests through the thread's class loader. It calls only what every JUnit Platform has. */
record JUnitLaunch(Job.RunTests job, Consumer<Event> events) {
    void run() throws IOException {
        AtomicBoolean failed = new AtomicBoolean();
        Recorder recorder = new Recorder(event -> {
            failed.compareAndSet(false, event.result().outcome().isFailure());
            events.accept(event);
        });
        Launcher launcher = LauncherFactory.create();
        List<List<String>> batches = job.options().contains(Job.Option.STOP_AT_FIRST_FAILURE)
                ? job.classes().stream().map(List::of).toList()
                : List.of(job.classes());
        for (List<String> classes : batches) {
            if (!failed.get()) {
                launcher.execute(request(classes), recorder);
            }
        }
    }

    private LauncherDiscoveryRequest request(List<String> classes) throws IOException {
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList());
        if (!job.tags().isEmpty()) {
            request.filters(TagFilter.includeTags(job.tags()));
        }
        if (!job.excludedTags().isEmpty()) {
            request.filters(TagFilter.excludeTags(job.excludedTags()));
        }
        if (!job.tests().isEmpty()) {
            request.filters((PostDiscoveryFilter) test -> FilterResult.includedIf(isWanted(test)));
        }
        Properties configuration = new Properties();
        configuration.load(new StringReader(job.configuration()));
        configuration.forEach((name, value) -> request.configurationParameter(name.toString(), value.toString()));
        return request.build();
    }

    /** What is no method, such as a scenario, runs whenever its class does. */
    private boolean isWanted(TestDescriptor test) {
        if (!(test.getSource().orElse(null) instanceof MethodSource method)) {
            return true;
        }
        String className = method.getClassName();
        return job.tests().stream()
                .anyMatch(wanted -> wanted.equals(className + "#" + method.getMethodName())
                        || (className + "$").startsWith(wanted + "$"));
    }
}
