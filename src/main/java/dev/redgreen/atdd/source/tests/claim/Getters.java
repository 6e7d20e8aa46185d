package dev.redgreen.atdd.source.tests.claim;

import java.util.regex.Pattern;

/** Properties that a test names in a string, such as {@code "address.city"}. The getter may be {@code getCity} or {@code city}. */
public final class Getters {
    private static final String PROPERTY = "a property";
    private static final Pattern PREFIX = Pattern.compile("^(get|is)(?=[A-Z])");

    private Getters() {}

    public static Term call(Term object, String path) {
        Term value = object;
        for (String step : path.split("\\.", -1)) {
            String getter = step.isEmpty() ? "get" : "get" + Character.toUpperCase(step.charAt(0)) + step.substring(1);
            value = Term.method(PROPERTY, getter, value);
        }
        return value;
    }

    /** Whether both call one getter, where one of them only knows the name of the property. */
    public static boolean areSame(Term one, Term other) {
        return (one.owner().equals(PROPERTY) || other.owner().equals(PROPERTY))
                && property(one).equalsIgnoreCase(property(other));
    }

    private static String property(Term call) {
        return PREFIX.matcher(call.name()).replaceFirst("");
    }
}
