package dev.redgreen.atdd.maven.recorder;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the objects of other plugins, whose classes this one cannot name. */
final class Reflection {
    private Reflection() {}

    /** A field's value. Nothing where it is not set, or this version of the plugin has no such field. */
    static Optional<Object> value(Object owner, String name) throws ReflectiveOperationException {
        Optional<Field> field = field(owner, name);
        return field.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(field.get().get(owner));
    }

    static String text(Object owner, String name) throws ReflectiveOperationException {
        return value(owner, name).map(Object::toString).orElse("");
    }

    static boolean isTrue(Object owner, String name) throws ReflectiveOperationException {
        return Boolean.parseBoolean(text(owner, name));
    }

    /** The elements of a field that holds a collection, an array, one value or none. */
    static List<String> texts(Object owner, String name) throws ReflectiveOperationException {
        return texts(value(owner, name).orElse(null));
    }

    static List<String> texts(@Nullable Object value) {
        Stream<?> elements = value instanceof Collection<?> many
                ? many.stream()
                : value instanceof Object[] array ? Stream.of(array) : Stream.ofNullable(value);
        return elements.filter(Objects::nonNull).map(Object::toString).toList();
    }

    static Optional<Field> field(Object owner, String name) {
        return declared(
                owner, Class::getDeclaredFields, field -> field.getName().equals(name));
    }

    /** Calls a method that takes no arguments. */
    static Object call(Object owner, String name) throws ReflectiveOperationException {
        return declared(
                        owner,
                        Class::getDeclaredMethods,
                        method -> method.getName().equals(name) && method.getParameterCount() == 0)
                .orElseThrow(() -> new NoSuchMethodException(name))
                .invoke(owner);
    }

    private static <T extends AccessibleObject> Optional<T> declared(
            Object owner, Function<Class<?>, T[]> members, Predicate<T> wanted) {
        Optional<T> found = Stream.<Class<?>>iterate(owner.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(members.apply(type)))
                .filter(wanted)
                .findFirst();
        found.ifPresent(member -> member.setAccessible(true));
        return found;
    }
}
