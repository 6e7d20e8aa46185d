package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The accessors of records and Lombok classes, which are renamed along with their component or field. */
public final class GeneratedAccessors {
    private static final Set<String> GENERATING = Set.of("Data", "Value", "Getter", "Setter");

    private GeneratedAccessors() {}

    /** Those of a record, or of a field that Lombok writes them for. */
    public static Stream<String> of(Member member) {
        if (member.keyword().equals("record")) {
            return components(member).stream();
        }
        return member.kind() == Member.Kind.FIELD && hasAccessors(member)
                ? Stream.of("get", "set", "is").map(prefix -> accessor(prefix, member.name()))
                : Stream.empty();
    }

    /** Their old and new names. */
    static Map<String, String> renamed(Member before, Member after) {
        if (before.hash() == after.hash()) {
            return Map.of();
        }
        if (before.keyword().equals("record") && after.keyword().equals("record")) {
            return ofRecord(before, after);
        }
        return after.kind() == Member.Kind.FIELD && !before.name().equals(after.name())
                ? ofField(before.name(), after)
                : Map.of();
    }

    /** Whether a method is the getter that Lombok wrote for a field. */
    static boolean isGetterOf(Member field, Member method) {
        return field.kind() == Member.Kind.FIELD
                && field.typeName().equals(method.typeName())
                && method.parameterTypes().isEmpty()
                && of(field).anyMatch(method.name()::equals);
    }

    private static boolean hasAccessors(Member field) {
        return Stream.concat(Stream.ofNullable(field.owner()), Stream.of(field))
                .flatMap(member -> member.annotations().stream())
                .anyMatch(GENERATING::contains);
    }

    private static Map<String, String> ofRecord(Member old, Member now) {
        List<String> before = components(old);
        List<String> after = components(now);
        Map<String, String> renames = new TreeMap<>();
        for (int i = 0; before.size() == after.size() && i < before.size(); i++) {
            if (!after.contains(before.get(i))
                    && !before.contains(after.get(i))
                    && MethodText.isFlag(old.parameterTypes().get(i))
                            == MethodText.isFlag(now.parameterTypes().get(i))) {
                renames.put(before.get(i), after.get(i));
            }
        }
        return renames;
    }

    private static Map<String, String> ofField(String oldName, Member field) {
        Member owner = field.owner();
        if (owner == null || !hasAccessors(field)) {
            return Map.of();
        }
        return Stream.of("get", "set", "is")
                .filter(prefix -> owner.children().stream()
                        .noneMatch(written -> written.name().equals(accessor(prefix, oldName))))
                .collect(Collectors.toMap(
                        prefix -> accessor(prefix, oldName), prefix -> accessor(prefix, field.name())));
    }

    private static String accessor(String prefix, String field) {
        return prefix + Character.toUpperCase(field.charAt(0)) + field.substring(1);
    }

    private static List<String> components(Member type) {
        return type.parse().stream()
                .flatMap(parsed -> parsed.toRecordDeclaration().stream())
                .flatMap(declaration -> declaration.getParameters().stream())
                .map(component -> component.getNameAsString())
                .toList();
    }
}
