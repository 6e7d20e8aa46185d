package dev.redgreen.atdd.replay.engine;

import java.util.Set;

/**
 * The test classes that did not do with kept libraries what they do under Maven. All others run that way.
 *
 * @param isolated those that agree with Maven once their libraries are loaded anew with them
 * @param leftToMaven those that do not even then
 */
record DifferingClasses(Set<String> isolated, Set<String> leftToMaven) {
    static final DifferingClasses NONE = new DifferingClasses(Set.of(), Set.of());
}
