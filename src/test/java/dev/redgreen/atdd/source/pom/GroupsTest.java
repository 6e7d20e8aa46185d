package dev.redgreen.atdd.source.pom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestTag;
import org.junit.platform.launcher.tagexpression.TagExpression;

class GroupsTest {
    private static final List<String> TAGS = List.of("db", "end-to-end", "true", "not");

    @Test
    void selectsWhatJUnitSelects() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String expression = expression(random, 4);
            List<String> tags =
                    TAGS.stream().filter(tag -> random.nextBoolean()).toList();
            boolean selected = TagExpression.parseFrom(expression)
                    .tagExpressionOrThrow(IllegalArgumentException::new)
                    .evaluate(tags.stream().map(TestTag::create).toList());

            assertThat(Groups.select(List.of(expression), tags))
                    .as("%s on %s", expression, tags)
                    .isEqualTo(selected);
        }
    }

    @Test
    void knowsACategoryOfJUnit4ByItsSimpleName() {
        assertThat(Stream.of("shop.Slow", "shop.Slow AND NOT shop.Manual", "shop.Slow && shop.Manual")
                        .map(groups -> Groups.select(List.of(groups), List.of("Slow"))))
                .containsExactly(true, true, false);
    }

    private static String expression(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 7)) {
            case 0 -> TAGS.get(random.nextInt(TAGS.size()));
            case 1 -> random.nextBoolean() ? "any()" : "none()";
            case 2 -> "!" + expression(random, depth - 1);
            case 3 -> "(" + expression(random, depth - 1) + ")";
            case 4 -> expression(random, depth - 1) + "|" + expression(random, depth - 1);
            default -> expression(random, depth - 1) + " & " + expression(random, depth - 1);
        };
    }
}
