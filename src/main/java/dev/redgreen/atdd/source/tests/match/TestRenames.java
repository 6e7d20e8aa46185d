package dev.redgreen.atdd.source.tests.match;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.ProductionEdits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The classes of the tests that a commit renamed, which tests may follow as they follow production's. */
public final class TestRenames {
    private TestRenames() {}

    public static ProductionEdits addTo(ProductionEdits edits, List<FileEdit> sources) {
        Map<String, String> renames = new HashMap<>(edits.renames());
        Set<String> resignatured = new HashSet<>(edits.resignatured());
        for (FileEdit source : sources) {
            if (!source.old().name().equals(source.now().name())) {
                renames.put(source.old().name(), source.now().name());
            }
            List<Member> gone = source.removed().stream()
                    .filter(member -> !source.isTest(member))
                    .toList();
            List<Member> fresh = gone.isEmpty()
                    ? List.of()
                    : source.added().stream()
                            .filter(member -> !source.isTest(member))
                            .toList();
            Map<List<Object>, Member> byContent = new HashMap<>();
            fresh.forEach(member -> byContent.putIfAbsent(content(member), member));
            for (Member old : gone) {
                Member now = byContent.remove(content(old));
                if (now != null && !now.name().equals(old.name())) {
                    renames.put(old.name(), now.name());
                }
            }
        }
        return new ProductionEdits(renames, edits.removed(), edits.rewordings(), resignatured);
    }

    private static List<Object> content(Member member) {
        return List.of(
                member.kind(),
                member.isType()
                        ? member.children().stream()
                                .filter(child -> child.kind() != Member.Kind.CONSTRUCTOR)
                                .map(Member::name)
                                .toList()
                        : member.bodyHash());
    }
}
