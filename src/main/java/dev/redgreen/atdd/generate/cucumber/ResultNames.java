package dev.redgreen.atdd.generate.cucumber;

import dev.redgreen.atdd.generate.plan.ResultName;
import dev.redgreen.atdd.spec.Spec;
import dev.redgreen.atdd.spec.SpecItem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The name by which each scenario's results are known. Where its title can mean no other scenario, that is enough, and
 * works however a team's own suite names its tests. Otherwise it takes the long name, with its feature and rule.
 */
final class ResultNames {
    private final Map<ResultName, Integer> claims = new HashMap<>();

    ResultNames(List<Spec> specs) {
        for (Spec spec : specs) {
            for (SpecItem item : spec.items()) {
                String reported = longName(spec, item) + (item.isOutline() ? " - Examples - Example #1.1" : "");
                ResultName.candidates("", reported).forEach(name -> claims.merge(name, 1, Integer::sum));
            }
        }
    }

    ResultName of(Spec spec, SpecItem item) {
        ResultName title = ResultName.cucumber(item.name());
        // A title of one word could be the name of a unit test.
        boolean distinct = claims.getOrDefault(title, 0) == 1 && item.name().contains(" ");
        ResultName full = ResultName.cucumber(longName(spec, item));
        return distinct ? title : claims.getOrDefault(full, 0) > 1 ? ResultName.wholeCucumber(full.name()) : full;
    }

    private static String longName(Spec spec, SpecItem item) {
        return Stream.of(spec.name(), item.header().section(), item.name())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(ResultName.SEPARATOR));
    }
}
