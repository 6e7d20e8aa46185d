package dev.redgreen.atdd.source.tests.claim;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives the JDK's many ways to write one value a single term: boxing, list factories, formats, sizes. */
public final class Idioms {
    /** A collection whose order does not count. */
    public static final String SET = "set";

    /** One row of a parameterized test. Unlike an array, it is not spread over varargs. */
    public static final String ROW = "arguments";

    private static final Set<String> BOXES = Words.of("Integer Long Short Byte Double Float Boolean Character");
    private static final Set<String> UNBOXING =
            Words.of("intValue longValue shortValue byteValue doubleValue floatValue booleanValue charValue");
    private static final Set<String> LISTS = Words.of("""
            asList singletonList emptyList newArrayList list array arrayOf List.of ImmutableList.of
            Stream.of IntStream.of LongStream.of DoubleStream.of""");
    private static final Set<String> SETS =
            Words.of("Set.of ImmutableSet.of singleton emptySet newHashSet newLinkedHashSet");
    private static final Set<String> SAME_VALUE =
            Words.of("unmodifiableList unmodifiableSet unmodifiableMap requireNonNull Arrays.stream");

    /** Names that say nothing without their type. All others may be imported statically. */
    private static final Set<String> QUALIFIED =
            Words.of("of valueOf parse from now empty builder create getInstance MAX_VALUE MIN_VALUE");

    private static final Map<String, Long> LIMITS = Map.of(
            "Integer.MAX_VALUE",
            (long) Integer.MAX_VALUE,
            "Integer.MIN_VALUE",
            (long) Integer.MIN_VALUE,
            "Long.MAX_VALUE",
            Long.MAX_VALUE,
            "Long.MIN_VALUE",
            Long.MIN_VALUE);

    private static final Map<String, Integer> DECIMALS = Map.of("ZERO", 0, "ONE", 1, "TWO", 2, "TEN", 10);
    private static final Pattern PLACEHOLDER = Pattern.compile("%.?");

    private Idioms() {}

    public static Term function(String owner, String name, List<Term> arguments) {
        String qualified = owner + "." + name;
        Term first = arguments.isEmpty() ? Term.NOTHING : arguments.get(0);
        boolean single = arguments.size() == 1;
        if (name.equals(ROW) || qualified.equals("Arguments.of")) {
            return Term.function("", ROW, arguments);
        }
        if (LISTS.contains(name) || LISTS.contains(qualified)) {
            return single && first.is(Term.Kind.LIST) ? first : Term.list(arguments);
        }
        if (SETS.contains(name) || SETS.contains(qualified)) {
            return Term.of(Term.Kind.OPERATOR, SET, arguments);
        }
        boolean boxes = name.equals("valueOf")
                && (isBox(owner, first) || (Http.isStatusType(owner) && first.is(Term.Kind.NUMBER)));
        if (single && (boxes || SAME_VALUE.contains(name) || SAME_VALUE.contains(qualified))) {
            return first;
        }
        if (qualified.equals("String.join") && arguments.size() > 2) {
            return Operators.join(arguments.stream()
                    .skip(1)
                    .flatMap(piece -> Stream.of(first, piece))
                    .skip(1)
                    .toList());
        }
        if (name.equals("lineSeparator")) {
            return Term.text("\n");
        }
        if (name.equals("format") && first.is(Term.Kind.TEXT) && (owner.isEmpty() || owner.equals("String"))) {
            return format(first, arguments.subList(1, arguments.size()));
        }
        return Term.function(owner, QUALIFIED.contains(name) ? qualified : name, arguments);
    }

    public static Term method(Term receiver, String name, List<Term> arguments) {
        if (name.equals("formatted") && receiver.is(Term.Kind.TEXT)) {
            return format(receiver, arguments);
        }
        if (name.equals("replace")
                && receiver.is(Term.Kind.TEXT)
                && arguments.size() == 2
                && arguments.stream().allMatch(each -> each.is(Term.Kind.TEXT))
                && (long) receiver.name().length() * arguments.get(1).name().length() < Operators.LONGEST_TEXT) {
            return Term.text(receiver.name()
                    .replace(arguments.get(0).name(), arguments.get(1).name()));
        }
        if (!arguments.isEmpty()) {
            return receiver.call(name, arguments);
        }
        if (UNBOXING.contains(name)
                || (name.equals("value") && Http.isStatusType(receiver.owner()))
                || (name.equals("stream") && receiver.is(Term.Kind.LIST))) {
            return receiver;
        }
        return switch (name) {
            case "size", "length" -> Operators.size(receiver);
            case "getFirst" -> Elements.at(receiver, Term.number(0));
            case "orElseThrow" -> receiver.call("get");
            default -> receiver.call(name);
        };
    }

    /** A {@code BigDecimal} as its number, for comparisons in which its scale does not count. */
    public static Term withoutScale(Term term) {
        if (term.is(Term.Kind.CONSTANT) && term.owner().equals("BigDecimal") && DECIMALS.containsKey(term.name())) {
            return Term.number(DECIMALS.get(term.name()));
        }
        Term digits = term.is(Term.Kind.NEW, "BigDecimal") || term.is(Term.Kind.FUNCTION, "BigDecimal.valueOf")
                ? term.part(0)
                : term;
        return term.arity() <= 1 && digits.isLiteral() && digits.name().matches("-?\\d+(\\.\\d+)?")
                ? Term.number(new BigDecimal(digits.name()))
                : term;
    }

    public static Term created(String type, List<Term> arguments) {
        return arguments.size() == 1 && isBox(type, arguments.get(0))
                ? arguments.get(0)
                : Term.of(Term.Kind.NEW, type, arguments);
    }

    public static Term constant(String owner, String name, Supplier<Term> value) {
        if (owner.equals("Boolean") && (name.equals("TRUE") || name.equals("FALSE"))) {
            return Term.truth(name.equals("TRUE"));
        }
        if (Http.isStatusType(owner)) {
            return Term.constant(owner, name, () -> Http.code(name).orElse(Term.NOTHING));
        }
        Long limit = LIMITS.get(owner + "." + name);
        return Term.constant(
                owner,
                QUALIFIED.contains(name) ? owner + "." + name : name,
                limit == null ? value : () -> Term.number(limit));
    }

    private static boolean isBox(String type, Term value) {
        return BOXES.contains(type) && (!Operators.isText(value) || type.equals("Character"));
    }

    private static Term format(Term pattern, List<Term> arguments) {
        List<Term> pieces = new ArrayList<>();
        Iterator<Term> values = arguments.iterator();
        Matcher placeholder = PLACEHOLDER.matcher(pattern.name());
        int from = 0;
        while (placeholder.find()) {
            pieces.add(Term.text(pattern.name().substring(from, placeholder.start())));
            from = placeholder.end();
            switch (placeholder.group()) {
                case "%n" -> pieces.add(Term.text("\n"));
                case "%%" -> pieces.add(Term.text("%"));
                case "%s", "%d" -> pieces.add(values.hasNext() ? values.next() : Term.text(placeholder.group()));
                default -> {
                    return Operators.join(List.of(pattern.call("formatted", arguments)));
                }
            }
        }
        pieces.add(Term.text(pattern.name().substring(from)));
        return Operators.join(pieces);
    }
}
