package dev.redgreen.atdd.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultPackageTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({
        "shop.store, @SpringBootApplication, shop.store.acceptance",
        "com.other, @org.springframework.boot.SpringBootConfiguration, com.other.acceptance",
        "shop, @SpringBootApplication, shop.acceptance",
        "shop.store, // Not a @SpringBootApplication, shop.acceptance"
    })
    void liesWhereSpringFindsTheApplication(String name, String annotation, String expected) throws IOException {
        new SampleModule(directory).write("main/App.java", "package " + name + ";\n" + annotation + "\nclass App {}");

        assertThat(defaultPackage()).isEqualTo(expected);
    }

    @Test
    void staysWhereTestsAreAlready() throws IOException {
        new SampleModule(directory)
                .write("main/App.java", "package shop.store;\n@SpringBootApplication class App {}")
                .write("test/shop/acceptance/CartAcceptanceTest.java", "");

        assertThat(defaultPackage()).isEqualTo("shop.acceptance");
    }

    private String defaultPackage() throws IOException {
        return DefaultPackage.of("shop", directory.resolve("test"), List.of(directory.resolve("main")));
    }
}
