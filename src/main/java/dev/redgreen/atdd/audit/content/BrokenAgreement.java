package dev.redgreen.atdd.audit.content;

import dev.redgreen.atdd.source.production.Excerpt;

/**
 * A change to something that was agreed before the code was written.
 *
 * @param what what happened, such as "removes the scenario Login"
 */
public record BrokenAgreement(String what, Excerpt excerpt) {}
