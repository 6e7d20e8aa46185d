package dev.redgreen.atdd.spec;

import dev.redgreen.atdd.finding.Choice;

/** How a spec is written. */
public enum Format implements Choice {
    GHERKIN,
    GHERKIN_MARKDOWN,
    TEXT,
    YAML,
    MARKDOWN
}
