package dev.redgreen.atdd.audit.policy;

import dev.redgreen.atdd.audit.waiver.Waivers;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;

/**
 * One setting that lets more pass than it did.
 *
 * @param setting a property's name without {@code atdd.}, or {@code goal.} and a goal that was bound
 * @param finding not yet graded
 */
record PolicyChange(String setting, Finding finding) {
    static final String GOAL = "goal.";

    static PolicyChange of(String setting, String before, String after, String path, int line) {
        String name = setting.startsWith(GOAL) ? "atdd:" + setting.substring(GOAL.length()) : "atdd." + setting;
        String message = "This commit loosens " + name + ", and a range cannot loosen the rules that judge it.\n"
                + "Restore the setting in a later commit. If the team has agreed on the change, say so in "
                + Waivers.FILE + ".";
        return new PolicyChange(
                setting,
                Finding.of(Rule.POLICY_WEAKENED, message)
                        .at(path, line)
                        .showing(name + " = " + before, name + " = " + after));
    }
}
