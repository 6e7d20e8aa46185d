package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.Keywords;
import java.util.ArrayList;
import java.util.List;

/** Which scopes with no steps are acceptance criteria in prose, and what they say. */
final class Criteria {
    private Criteria() {}

    static boolean include(Section scope) {
        Section parent = scope.parent;
        if (parent == null || scope.topic != Topic.OTHER) {
            return false;
        }
        if (scope.title.namesACriterion() || (scope.isItem() && scope.references.hasEvidence())) {
            return scope.nearest(outer -> outer.topic == Topic.RECAP).isEmpty();
        }
        return scope.isAmongCriteria() && standsForOne(scope) && !isPartOfAnother(parent);
    }

    /** Its title or first line, then all that stands under it. */
    static String textOf(Section scope, Edition edition) {
        List<String> said = new ArrayList<>(scope.allProse().toList());
        boolean ownLineIsProse = scope.isItem() || scope.heading.isEmpty();
        String first = ownLineIsProse && !said.isEmpty()
                ? Title.of(said.remove(0), Keywords.ENGLISH.of(edition)).text()
                : scope.title.text();
        String joint = first.isEmpty() || said.isEmpty() ? "" : first.endsWith(".") ? " " : ": ";
        return first + joint + said.stream().reduce(new StringBuilder(), Criteria::append, StringBuilder::append);
    }

    private static StringBuilder append(StringBuilder text, String part) {
        boolean closed = text.isEmpty() || ".:;。：".indexOf(text.charAt(text.length() - 1)) >= 0;
        return text.append(text.isEmpty() ? "" : closed ? " " : "; ").append(part);
    }

    private static boolean standsForOne(Section scope) {
        return scope.isItem() || scope.isScenario() || scope.title.namesACheck();
    }

    private static boolean isPartOfAnother(Section parent) {
        return parent.nearest(outer -> outer.topic != Topic.OTHER || standsForOne(outer))
                .filter(outer -> outer.topic == Topic.OTHER)
                .isPresent();
    }
}
