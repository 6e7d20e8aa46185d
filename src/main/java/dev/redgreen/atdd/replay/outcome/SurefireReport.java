package dev.redgreen.atdd.replay.outcome;

import dev.redgreen.atdd.source.TestId;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a {@code TEST-*.xml} file of Surefire or Failsafe. The tests' output in it is never held in memory. */
public final class SurefireReport {
    /** A method's name, before the parameters and the invocation number that runners add. */
    private static final Pattern METHOD = Pattern.compile("(\\p{javaJavaIdentifierPart}+)[(\\[{].*", Pattern.DOTALL);

    private static final Pattern CLASS =
            Pattern.compile("(\\p{javaJavaIdentifierPart}+\\.)+\\p{javaJavaIdentifierPart}+");

    /** A class's name, and Surefire's {@code reportNameSuffix}. */
    private static final Pattern SUFFIXED = Pattern.compile("[\\p{javaJavaIdentifierPart}.]++(\\(.+\\))");

    /** What stands for the test's name where a class fails as a whole. */
    private static final Set<String> NO_METHOD = Set.of("initializationError", "executionError");

    /** One {@code testcase} element: its names as they stand in the file, and what they are taken to mean. */
    public record Case(String suite, String className, String name, TestId test, TestResult result) {}

    private final List<Case> cases = new ArrayList<>();
    private String suite = "";
    private String suffix = "";
    private String className = "";
    private String name = "";
    private TestResult result = TestResult.PASSED;

    private SurefireReport() {}

    /** One result for each test method. */
    public static Map<TestId, TestResult> read(Path file) throws IOException {
        return cases(file).stream()
                .collect(Collectors.toMap(Case::test, Case::result, TestResult::worse, LinkedHashMap::new));
    }

    /** A file that a crash cut short gives the cases that it has in full. */
    public static List<Case> cases(Path file) throws IOException {
        return cases(file, line -> {});
    }

    /** As {@link #cases(Path)}, and tells {@code onDamage} the line from which the file cannot be read. */
    public static List<Case> cases(Path file, IntConsumer onDamage) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        SurefireReport report = new SurefireReport();
        try (InputStream in = Files.newInputStream(file)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                report.take(xml);
            }
            return report.cases;
        } catch (XMLStreamException cutShort) {
            onDamage.accept(
                    cutShort.getLocation() == null
                            ? 1
                            : Math.max(1, cutShort.getLocation().getLineNumber()));
            return report.cases;
        }
    }

    private void take(XMLStreamReader xml) throws XMLStreamException {
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("testcase")) {
            cases.add(new Case(suite, className, name, test(), result));
        } else if (event == XMLStreamConstants.START_ELEMENT) {
            switch (xml.getLocalName()) {
                case "testsuite" -> suite = withoutSuffix(attribute(xml, "name"));
                case "testcase" -> begin(withoutSuffix(attribute(xml, "classname")), attribute(xml, "name"));
                case "skipped" ->
                    result = TestResult.skipped(attribute(xml, "message")
                            + xml.getElementText().strip().split("\n", 2)[0]);
                case "failure", "error" -> result = result.worse(failure(xml).resultOf(test()));
                case "flakyFailure", "flakyError" ->
                    result = result.worse(new TestResult(Outcome.FLAKY, attribute(xml, "message")));
                default -> {}
            }
        }
    }

    /** A feature's title or a display name may end in brackets of its own, so only a class's name shows the suffix. */
    private String withoutSuffix(String reported) {
        Matcher suffixed = SUFFIXED.matcher(reported);
        suffix = suffixed.matches() ? suffixed.group(1) : suffix;
        return reported.endsWith(suffix) ? reported.substring(0, reported.length() - suffix.length()) : reported;
    }

    private void begin(String className, String name) {
        this.className = className;
        this.name = name;
        this.result = TestResult.PASSED;
    }

    private TestId test() {
        Matcher invocation = METHOD.matcher(name);
        boolean wholeClass = name.isEmpty() || name.equals(className) || NO_METHOD.contains(name);
        String method = wholeClass ? "" : invocation.matches() ? invocation.group(1) : name;
        // Some versions give a class its display name. A scenario, which is no method, keeps its feature's name.
        boolean displayed = !className.startsWith(suite)
                && !CLASS.matcher(className).matches()
                && method.chars().allMatch(Character::isJavaIdentifierPart);
        return new TestId(!displayed ? className : wholeClass ? suite : suite + "$" + className, method);
    }

    private static Failure failure(XMLStreamReader xml) throws XMLStreamException {
        boolean assertion = xml.getLocalName().equals("failure");
        String type = attribute(xml, "type").split(":", 2)[0];
        return new Failure(type, attribute(xml, "message"), xml.getElementText(), assertion);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
