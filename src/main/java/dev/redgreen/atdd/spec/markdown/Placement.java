package dev.redgreen.atdd.spec.markdown;

import dev.redgreen.atdd.spec.Step;
import dev.redgreen.atdd.spec.draft.ItemDraft;
import dev.redgreen.atdd.spec.draft.Keyword;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What an item takes from where it stands: its section, its number and its background. */
final class Placement {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}(?:\\.\\d{1,4}){0,3}");
    private static final Pattern AROUND_A_NAME = Pattern.compile("(?i)^requirement: ?| ?\\(priority: ?\\w+\\).*");

    private Placement() {}

    static ItemDraft of(ItemDraft item, Section scope) {
        Optional<Section> section =
                scope.nearest(Placement::isSection).or(() -> scope.nearest(Placement::isPlainHeading));
        item.section = section.map(
                        found -> found.title.keyword() == Keyword.RULE ? found.title.text() : name(found.heading))
                .orElse("");
        scope.nearest(outer -> !outer.number.isEmpty())
                .ifPresent(numbered -> item.number = number(numbered.number, section));
        item.background = backgroundAt(scope);
        return item;
    }

    static List<Step> backgroundAt(Section scope) {
        return scope.nearest(outer -> !outer.background.isEmpty())
                .map(outer -> outer.background)
                .orElse(List.of());
    }

    /** A section's heading without the word Requirement, or its priority, which may change. */
    static String name(String heading) {
        return AROUND_A_NAME.matcher(heading).replaceAll("");
    }

    private static boolean isSection(Section scope) {
        return !scope.heading.isEmpty()
                && (scope.title.keyword() == Keyword.RULE
                        || scope.topic == Topic.REQUIREMENT
                        || scope.topic == Topic.STORY);
    }

    private static boolean isPlainHeading(Section scope) {
        return scope.isHeading()
                && scope.rank > 1
                && scope.topic == Topic.OTHER
                && !scope.isScenario()
                && !scope.title.namesACheck();
    }

    /** Kiro's tasks cite the third criterion of Requirement 2 as 2.3. Under a story it is US2-3. */
    private static String number(String inList, Optional<Section> section) {
        return section.filter(found -> found.topic != Topic.OTHER && !inList.contains("."))
                .flatMap(found -> NUMBER.matcher(found.heading.split("[:：]", 2)[0])
                        .results()
                        .findFirst()
                        .map(number -> found.topic == Topic.STORY
                                ? "US" + number.group() + "-" + inList
                                : number.group() + "." + inList))
                .orElse(inList);
    }
}
