package dev.redgreen.atdd.generate.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The name under which Surefire and Failsafe report a scenario's results. The rows of an outline share one. */
public record ResultName(String className, String name) {
    /** What Cucumber puts between a feature, a rule, a scenario and its examples. */
    public static final String SEPARATOR = " - ";

    private static final Pattern METHOD = Pattern.compile("\\p{javaJavaIdentifierPart}+(?=$|[(\\[])");
    private static final Pattern ROW = Pattern.compile("Example #\\d+.*", Pattern.DOTALL);
    private static final int MOST_PARTS = 12;

    /** A scenario that Cucumber runs. Its class is left out, as each version of Surefire reports another. */
    public static ResultName cucumber(String name) {
        return new ResultName("", name);
    }

    /** As {@link #cucumber}, for a name that is also the end of another scenario's, and so counts only in full. */
    public static ResultName wholeCucumber(String name) {
        return new ResultName(SEPARATOR, name);
    }

    /** The names that a {@code testcase} of a report, with these attributes, may be a result for. */
    public static List<ResultName> candidates(String className, String name) {
        Set<ResultName> names = new LinkedHashSet<>();
        Matcher method = METHOD.matcher(name);
        if (method.lookingAt()) {
            names.add(new ResultName(className, method.group()));
        }
        // The runner for JUnit 4 numbers the rows of an outline, and gives the feature as the class.
        for (String title : List.of(name, name.replaceFirst(" #\\d+$", ""))) {
            addCucumberNames(className + SEPARATOR + title, className.split(SEPARATOR, -1).length, names);
        }
        return List.copyOf(names);
    }

    /** Every ending of the name or, for a row, of what stands before its examples. */
    private static void addCucumberNames(String name, int partsOfClass, Set<ResultName> names) {
        List<String> parts = List.of(name.split(SEPARATOR, MOST_PARTS));
        int row = IntStream.range(0, parts.size())
                .filter(i -> ROW.matcher(parts.get(i)).matches())
                .findFirst()
                .orElse(-1);
        for (int end = row < 0 ? parts.size() : 1; end <= (row < 0 ? parts.size() : row - 1); end++) {
            for (int start = 0; start < end; start++) {
                String ending = String.join(SEPARATOR, parts.subList(start, end));
                names.add(cucumber(ending));
                if (start == 0 || start == partsOfClass) {
                    names.add(wholeCucumber(ending));
                }
            }
        }
    }
}
