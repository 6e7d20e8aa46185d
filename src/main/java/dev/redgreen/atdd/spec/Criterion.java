package dev.redgreen.atdd.spec;

import java.util.List;

/**
 * An acceptance criterion in prose.
 *
 * @param mapping whether it maps many inputs to outputs, and so wants a parameterized test
 */
public record Criterion(Header header, String text, boolean mapping) implements SpecItem {
    @Override
    public Criterion withHeader(Header header) {
        return new Criterion(header, text, mapping);
    }

    @Override
    public List<Step> steps() {
        return List.of(new Step(Step.Kind.THEN, "", text, line()));
    }

    @Override
    public String content() {
        return text;
    }
}
