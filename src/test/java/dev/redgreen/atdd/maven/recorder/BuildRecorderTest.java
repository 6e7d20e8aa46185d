package dev.redgreen.atdd.maven.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildRecorderTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            initialize,             true
            generate-sources,       true
            process-test-resources, true
            process-classes,        true
            test-compile,           true
            sources,                true
            after:resources,        true
            after:test-resources,   true
            after:test-compile,     true
            test,                   false
            prepare-package,        false
            before:package,         false
            post-integration-test,  false
            """)
    void knowsThePhasesBeforeTheTestsByTheNamesOfMaven3AndOfMaven4(String phase, boolean early) {
        assertThat(BuildRecorder.comesBeforeTests(phase)).isEqualTo(early);
    }
}
