package dev.redgreen.atdd.source.production;

/** A member that a commit adds, and did not move, extract or rename. */
public record NewMember(String name, Excerpt excerpt) {}
