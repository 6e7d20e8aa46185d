package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.tests.read.TestMethods;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which members of one file name which, so that a change to a helper leads to the tests that rest on it. */
public final class Usages {
    private static final Pattern WORD = Pattern.compile("[\"#](\\w+)[\"(]");

    private static final Pattern IDLE = Pattern.compile("\\{\\s*(super\\.\\w+\\(\\);\\s*)?}");

    private final JavaFile file;
    private final Predicate<Member> isTest;
    private @Nullable Map<String, List<Member>> users;

    public Usages(JavaFile file, Predicate<Member> isTest) {
        this.file = file;
        this.isTest = isTest;
    }

    /** Whether every test of its class rests on a member, though none names it. */
    public static boolean isAmbient(Member member) {
        return (TestMethods.isSetUp(member)
                        || TestMethods.isTearDown(member)
                        || member.annotations().contains("Parameters"))
                && !IDLE.matcher(member.file().text())
                        .region(member.bodyStart(), member.end())
                        .matches();
    }

    /** These members, and all that name one of them or one of the names, directly or through others. */
    public Set<Member> restingOn(Collection<Member> members, Collection<String> names) {
        Set<Member> reached = new LinkedHashSet<>();
        Set<String> followed = new HashSet<>();
        Deque<Member> open = new ArrayDeque<>(members);
        names.stream().filter(followed::add).forEach(name -> open.addAll(usersOf(name)));
        while (!open.isEmpty()) {
            Member member = open.remove();
            if (!reached.add(member) || isTest.test(member) || (member.isType() && member.owner() == null)) {
                continue;
            }
            Member owner = member.owner();
            if (owner != null && isAmbient(member) && followed.add(owner.key() + "#")) {
                file.members().stream()
                        .filter(isTest)
                        .filter(test -> TestMethods.outwards(test).anyMatch(owner::equals))
                        .forEach(open::add);
            }
            if (member.annotations().contains("DataProvider")) {
                headerWords(member).filter(followed::add).forEach(name -> open.addAll(usersOf(name)));
            }
            boolean inFixture = owner != null
                    && (owner.owner() != null || !owner.name().equals(file.name()))
                    && !member.has("static");
            Stream.of(member.name(), inFixture ? member.typeName() : member.name())
                    .filter(followed::add)
                    .forEach(name -> open.addAll(usersOf(name)));
        }
        return reached;
    }

    private List<Member> usersOf(String name) {
        if (users == null && !file.text().contains(name)) {
            return List.of();
        }
        if (users == null) {
            users = new HashMap<>();
            for (Member member : file.members()) {
                for (String word : words(member)) {
                    users.computeIfAbsent(word, none -> new ArrayList<>()).add(member);
                }
            }
        }
        return users.getOrDefault(name, List.of());
    }

    /** A source of rows is named in a string. */
    private Set<String> words(Member member) {
        Set<String> words = new HashSet<>(member.identifiers());
        if (words.contains("MethodSource") || words.contains("FieldSource") || words.contains("dataProvider")) {
            headerWords(member).forEach(words::add);
            words.add(member.name());
        } else if (isTest.test(member) || member.kind() == Member.Kind.METHOD) {
            words.remove(member.name());
        }
        return words;
    }

    private Stream<String> headerWords(Member member) {
        return WORD.matcher(member.heading()).results().map(word -> word.group(1));
    }
}
