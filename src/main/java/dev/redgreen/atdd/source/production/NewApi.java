package dev.redgreen.atdd.source.production;

/**
 * A public member that a commit adds, and did not move, extract or rename.
 *
 * @param uncalledLogic whether it holds logic that nothing which was there before calls
 */
public record NewApi(String name, boolean uncalledLogic, Excerpt excerpt) {}
