package dev.redgreen.atdd.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, on a local file. */
final class Browser {
    static final int DESKTOP = 1280;
    static final int PHONE = 390;

    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=1400,1000",
            "--virtual-time-budget=20000",
            "--dump-dom");
    private static final Pattern ANSWER = Pattern.compile("<html[^>]* data-answer=\"([^\"]*)\"");

    /** What a visit is written in. Whatever it passes to {@code see} comes back. */
    private static final String VISIT = """
            const seen = {};
            const see = (name, value) => { seen[name] = value; };
            const texts = selector => [...document.querySelectorAll(selector)].filter(node => (node.closest("svg") ?? node).checkVisibility()).map(node => node.textContent);
            const click = (selector, text = "") =>
              [...document.querySelectorAll(selector)].find(node => node.textContent.includes(text)).dispatchEvent(new MouseEvent("click", { bubbles: true }));
            const press = key => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
            const type = text => { document.activeElement.value = text; document.activeElement.dispatchEvent(new Event("input")); };
            const choose = (selector, value) => { document.querySelector(selector).focus(); type(value); };
            const back = () => new Promise(done => {
              const from = location.hash;
              addEventListener("hashchange", () => location.hash !== from && done());
              history.back();
            });
            const onScreen = node => node.getBoundingClientRect().top >= -1 && node.getBoundingClientRect().top < innerHeight - 40;
            addEventListener("load", () => setTimeout(async () => {
              try { STEPS } catch (error) { see("error", error.stack); }
              parent.postMessage(JSON.stringify(seen), "*");
            }));
            """;

    /** Chromium's window cannot be as narrow as a phone, but a frame can. */
    private static final String FRAME = """
            <!DOCTYPE html><html><body>
            <script>onmessage = event => { document.documentElement.dataset.answer = encodeURIComponent(event.data); };</script>
            <iframe src="visited.html%s" width="%d" height="844"></iframe></body></html>
            """;

    private Browser() {}

    /** Opens a copy of the page, takes the steps in it, and returns what they saw. */
    static JsonNode visit(Path page, String steps) throws IOException, InterruptedException {
        return visit(page, "", DESKTOP, steps);
    }

    /** The same at an address such as {@code #tab=specs}, on a screen of this width. */
    static JsonNode visit(Path page, String address, int width, String steps) throws IOException, InterruptedException {
        String script = "{" + VISIT.replace("STEPS", steps) + "}";
        Path copy = page.resolveSibling("visited.html");
        Files.writeString(
                copy,
                Files.readString(page)
                        .replace("script-src ", "script-src '" + Page.hashOf(script) + "' ")
                        .replace("</body>", "<script>" + script + "</script></body>"));
        Path frame = Files.writeString(page.resolveSibling("frame.html"), FRAME.formatted(address, width));
        Matcher answer = ANSWER.matcher(domOf(frame));
        assertThat(answer.find()).as("the steps ran").isTrue();
        JsonNode seen = new ObjectMapper().readTree(URLDecoder.decode(answer.group(1), UTF_8));
        assertThat(seen.path("error").asText()).isEmpty();
        return seen;
    }

    static List<String> texts(JsonNode seen, String name) {
        return seen.required(name).valueStream().map(JsonNode::asText).toList();
    }

    private static String domOf(Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(executable().toString()));
        command.addAll(FLAGS);
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add("--user-data-dir=" + page.resolveSibling("profile"));
        command.add(page.toUri().toString());
        Path dom = page.resolveSibling("dom.html");
        Path log = page.resolveSibling("browser.log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("the browser ended")
                    .isTrue();
            assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
        return Files.readString(dom);
    }

    private static Path executable() {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(directory -> NAMES.stream().map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            System.err.println(
                    "SKIPPED: index.html is not tested in a browser, as none of " + NAMES + " is on the PATH.");
        }
        assumeTrue(found.isPresent(), "Chromium is not installed");
        return found.orElseThrow();
    }
}
