package dev.redgreen.atdd.source.pom;

import java.util.List;

/** One setting, with the file and line that make it. A list has a value for each entry. */
record Setting(String name, List<String> values, String path, int line) {
    boolean isOn() {
        return values.size() == 1 && values.get(0).equalsIgnoreCase("true");
    }

    Obstacle blocks(String value, String effect) {
        return new Obstacle(name + (value.isEmpty() ? "" : " = " + value), effect, path, line);
    }

    Obstacle blocks(String effect) {
        return blocks(String.join(", ", values), effect);
    }
}
