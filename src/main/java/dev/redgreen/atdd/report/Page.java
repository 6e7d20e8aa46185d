package dev.redgreen.atdd.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.finding.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code index.html} of a whole build. The audit and each module's trace add their part as they end, in any order,
 * and the page is written anew from all parts so far. No part is read back from disk, so none comes from an earlier build.
 *
 * @param parts shared by all goals of the build, and locked here. Modules may not share classes, hence
 *     plain text.
 */
public record Page(Path directory, String project, SortedMap<String, String> parts) {
    private static final List<String> STYLES = List.of("page.css", "audit.css", "marks.css", "specs.css");
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "address.js",
            "findings.js",
            "lanes.js",
            "marks.js",
            "commits.js",
            "audit.js",
            "scenarios.js",
            "specs.js",
            "verdict.js",
            "main.js");
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    Path file() {
        return directory.resolve("index.html");
    }

    /** Deletes the page, unless this build wrote it. */
    void discardEarlier() throws IOException {
        synchronized (parts) {
            if (parts.isEmpty()) {
                ReportFile.delete(file());
            }
        }
    }

    void showAudit(Json audit) throws IOException {
        show("audit", element("audit", audit));
    }

    void showTrace(String module, Json trace) throws IOException {
        show("trace " + module, element("trace", trace));
    }

    /** A script as a content security policy names it. The page's policy lets no other one run. */
    static String hashOf(String script) {
        return "sha256-" + Base64.getEncoder().encodeToString(Sha256.of(script));
    }

    private void show(String key, String element) throws IOException {
        String script = resources(SCRIPTS);
        synchronized (parts) {
            parts.put(key, element);
            Map<String, String> slots = Map.of(
                    "style",
                    resources(STYLES),
                    "script",
                    script,
                    "scriptHash",
                    hashOf(script),
                    "data",
                    element("page", about()) + String.join("", parts.values()));
            ReportFile.write(
                    file(),
                    SLOT.matcher(resource("index.html"))
                            .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1)))));
        }
    }

    private Json about() {
        Json rules = new Json();
        EnumSet.allOf(Rule.class).forEach(rule -> rules.put(rule.id(), rule.description()));
        return new Json().put("project", project).put("rules", rules);
    }

    /** Only a {@code <} can end a script element early, and in JSON it has an escape. */
    private static String element(String part, Json data) {
        return "<script type=\"application/json\" data-part=\"" + part + "\">"
                + data.toString().replace("<", "\\u003c") + "</script>\n";
    }

    private static String resources(List<String> names) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            text.append('\n').append(resource(name));
        }
        return text.toString();
    }

    /** A browser hashes a script with its line endings made plain, whatever the checkout that built the plugin had. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }
}
