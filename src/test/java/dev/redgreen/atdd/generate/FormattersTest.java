package dev.redgreen.atdd.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FormattersTest {
    @Test
    void namesTheCommandOfEachPluginThatChecksTheFormat() {
        assertThat(Formatters.advice(List.of("maven-surefire-plugin", "spring-javaformat-maven-plugin")))
                .singleElement()
                .asString()
                .contains("Run mvn spring-javaformat:apply");
    }
}
