package dev.redgreen.atdd.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.generate.plan.FileTree;
import dev.redgreen.atdd.generate.plan.TestLayout;
import dev.redgreen.atdd.spec.read.SpecInputs;
import dev.redgreen.atdd.spec.read.SpecLocations;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * What the last clean run saw: a checksum of the plugin, its settings, and every byte of the specs and tests. While that
 * holds, a run would change nothing and say the same, so no file needs parsing. Dates of files play no part in it.
 */
public final class Stamp {
    private final Path file;
    private final TestLayout layout;
    private final String specs;

    private Stamp(Path file, TestLayout layout, String specs) {
        this.file = file;
        this.layout = layout;
        this.specs = specs;
    }

    /**
     * Take it before the specs are read, so that an edit during the run is not missed.
     *
     * @param file where it is kept between runs
     * @param tags the tag expression, or empty
     */
    public static Stamp take(Path file, TestLayout layout, SpecLocations locations, String tags) throws IOException {
        SpecInputs inputs = SpecInputs.of(layout.directory(), locations);
        List<Object> settings = List.of(
                plugin(),
                inputs.remarks(),
                layout.style(),
                layout.packageName(),
                layout.allRoots(),
                layout.encoding(),
                locations.roots(),
                tags);
        return new Stamp(file, layout, checksum(settings.toString(), inputs.files()));
    }

    /** What the last run would say of itself, if nothing changed since. */
    public Optional<List<String>> summary() throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
        return lines.size() > 2 && lines.get(0).equals(specs) && lines.get(1).equals(tests())
                ? Optional.of(lines.subList(2, lines.size()))
                : Optional.empty();
    }

    /** Remembers a run that left nothing to report. Any other must be repeated, so that it reports again. */
    public void record(Generation generation) throws IOException {
        boolean clean = generation.inventory().specs().syntaxErrors().isEmpty()
                && generation.errors().isEmpty()
                && generation.findings().isEmpty();
        if (clean && !generation.dryRun()) {
            Generation repeat = new Generation(generation.inventory(), List.of(), List.of(), false);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, specs + "\n" + tests() + "\n" + String.join("\n", repeat.summary()) + "\n");
        }
    }

    private String tests() throws IOException {
        return checksum("", FileTree.below(layout.allRoots()));
    }

    /** Two different CRCs make 64 bits, and both are quick even before the JIT has warmed up. */
    private static String checksum(String start, List<Path> files) throws IOException {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        Consumer<byte[]> add = bytes -> {
            first.update(bytes);
            second.update(bytes);
        };
        add.accept(start.getBytes(UTF_8));
        for (Path input : files) {
            add.accept(input.toString().getBytes(UTF_8));
            add.accept(Files.readAllBytes(input));
        }
        return Long.toHexString(first.getValue() << Integer.SIZE | second.getValue());
    }

    /** The plugin's jar, whose name holds its version. Snapshots of one version differ in size. */
    private static String plugin() {
        CodeSource source = Stamp.class.getProtectionDomain().getCodeSource();
        String jar = source == null ? "" : source.getLocation().getPath();
        return jar + " " + new File(jar).length();
    }
}
