package dev.redgreen.atdd.audit.label;

import dev.redgreen.atdd.finding.CannotRunException;
import dev.redgreen.atdd.finding.Choices;
import dev.redgreen.atdd.history.Commit;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Reads labels out of commit messages. */
public final class Labels {
    public static final Labels BUILT_IN = new Labels(Map.of());

    private static final Pattern TASK = Pattern.compile("(?i)(\\S+?)(?:-(red|green|refactor|scaffold))?");
    private static final Pattern NUMBERED_TASK = Pattern.compile("(?i).*-T\\d+");

    private static final Pattern TICKET = Pattern.compile("^\\W*(?:[A-Za-z][A-Za-z0-9]*-|#)\\d+[\\]):|\\s-]*");
    private static final Pattern NEW_BEHAVIOUR =
            Pattern.compile("(?i)^\\W*(?:feat|feature|fix|bugfix|hotfix)(?:\\([^)]*\\))?!?:");

    /** The name of the method, which claims none of its phases. */
    private static final Pattern METHOD_NAME = Pattern.compile("(?i)red\\W{1,3}green\\W{1,3}refactor");

    /** A revert quotes the subject that it undoes. */
    private static final Pattern REVERT = Pattern.compile("(?i)revert\\b.*");

    private static final String PHASE = "(?:red|green|refactor(?:ing)?|scaffold)";
    private static final String AND = "\\s*(?:[,+&/]|and|then|->|\u2192)\\s*";

    /** The ways of declaring a phase, where {@code %s} stands for its word or for a list that holds it. */
    private static final List<String> DECLARATIONS = List.of(
            "^\\W*(?:(?:a?tdd|[a-z]+-\\d+|#?\\d+|step \\d+|cycle \\d+)\\W{1,4})?%s(?: (?:phase|state|step|#?\\d+))?(?:\\s*\\([^)]*\\))?\\s*(?:[:!|\\]]|[-\u2013\u2014]\\s|\\.?$)",
            "[\\[(]\\s*(?:a?tdd\\W{0,3})?%s(?: (?:phase|state|step))?\\s*[\\])](?!!?:)",
            "(?:^|\\s)#%s\\b(?!-)",
            "^(?:tests?|a?tdd|feat|fix|impl)\\((?:[^)]*[,/: ])?%s\\)!?:",
            "^[^:]{1,60}:\\W{0,4}%s(?: (?:phase|state))?\\s*(?::|[-\u2013\u2014]\\s|$)");

    private static final Map<ClaimedPhase, Pattern> DECLARED = Map.of(
            ClaimedPhase.RED, declaration("red", "^[\\x{1F534}\\x{1F7E5}]"),
            ClaimedPhase.GREEN, declaration("green", "^[\\x{1F7E2}\\x{1F7E9}]"),
            ClaimedPhase.SCAFFOLD, declaration("scaffold"),
            ClaimedPhase.REFACTOR,
                    declaration(
                            "refactor(?:ing)?",
                            "^\\W*refactor(?:ed|ing|s)?\\b",
                            "^(?:\u267B|:recycle:)",
                            "^\\W*(?:perf|style|chore)(?:\\([^)]*\\))?!?:"));

    private static final Map<ClaimedPhase, Pattern> HINTED = Map.of(
            ClaimedPhase.RED,
                    anyOf(
                            "(?<!fix |fixes |fixed |remove |disable |skip |ignore |the )\\bfailing (?:\\w+ ){0,2}(?:tests?|specs?|scenarios?)\\b",
                            "\\b(?:add|write)\\w* (?:the |a )?failing\\b",
                            "\\bred\\W*$",
                            "^\\W*red\\s",
                            "\\bred (?:phase|test)",
                            "\\(red\\)"),
            ClaimedPhase.GREEN,
                    anyOf(
                            "\\bgreen\\W*$",
                            "^\\W*green\\s",
                            "\\bgreen phase",
                            "\\(green\\)",
                            "\\b(?:make|made|get)s? .*\\btests?\\b.* pass",
                            "\\bmake it pass"),
            ClaimedPhase.SCAFFOLD, anyOf("\\b(?:scaffold|stub|skeleton)", "\\bcompile\\b"),
            ClaimedPhase.REFACTOR,
                    anyOf(
                            "\\brefactor",
                            "^(?:\\S+:\\s|\\[[^\\]]*\\]\\s*)?\\W*(?:renam|extract|inlin|mov(?:e|ing)|simplif|clean|tidy|reformat|restructur|reorgani[sz]|polish|dedup)"));

    private final Map<ClaimedPhase, Pattern> custom;

    private Labels(Map<ClaimedPhase, Pattern> custom) {
        this.custom = custom;
    }

    /** With the team's own regular expressions, each sought in the subject in place of the built-in ones for its phase. */
    public static Labels withPatterns(Map<ClaimedPhase, String> patterns) {
        Map<ClaimedPhase, Pattern> compiled = new EnumMap<>(ClaimedPhase.class);
        patterns.forEach((claim, pattern) -> {
            try {
                compiled.put(claim, Pattern.compile(pattern));
            } catch (PatternSyntaxException e) {
                throw new CannotRunException(
                        "The pattern for " + Choices.id(claim) + " commits, \"" + pattern
                                + "\", is no regular expression: " + e.getDescription()
                                + ". Escape literal brackets and dots with a backslash.",
                        e);
            }
        });
        return new Labels(compiled);
    }

    public Label read(Commit commit) {
        if (REVERT.matcher(commit.subject()).matches()) {
            return Label.NONE;
        }
        String subject = METHOD_NAME
                .matcher(commit.subject().substring(0, Math.min(commit.subject().length(), 300)))
                .replaceAll("TDD");
        String afterTicket = TICKET.matcher(subject).replaceFirst("");
        Set<ClaimedPhase> claims = EnumSet.noneOf(ClaimedPhase.class);
        Set<ClaimedPhase> hints = EnumSet.noneOf(ClaimedPhase.class);
        for (ClaimedPhase claim : ClaimedPhase.values()) {
            addIfFound(claims, claim, DECLARED, subject);
            addIfFound(hints, claim, HINTED, subject);
            if (!afterTicket.equals(subject) && !custom.containsKey(claim)) {
                addIfFound(claims, claim, DECLARED, afterTicket);
            }
        }
        String task = null;
        for (String trailer : commit.trailers("Task")) {
            Matcher id = TASK.matcher(trailer);
            if (id.matches()) {
                task = id.group(1);
                Optional.ofNullable(id.group(2))
                        .flatMap(phase -> Choices.find(ClaimedPhase.class, phase))
                        .ifPresent(claims::add);
            }
        }
        if (claims.isEmpty()
                && task != null
                && NUMBERED_TASK.matcher(task).matches()
                && !NEW_BEHAVIOUR.matcher(afterTicket).find()) {
            claims.add(ClaimedPhase.REFACTOR);
        }
        return new Label(claims, hints, task);
    }

    private void addIfFound(
            Set<ClaimedPhase> claims, ClaimedPhase claim, Map<ClaimedPhase, Pattern> builtIn, String subject) {
        if (Objects.requireNonNull(custom.getOrDefault(claim, builtIn.get(claim)))
                .matcher(subject)
                .find()) {
            claims.add(claim);
        }
    }

    private static Pattern declaration(String word, String... others) {
        String listed = "(?:" + PHASE + AND + ")*" + word + "(?:" + AND + PHASE + ")*";
        return anyOf(Stream.concat(DECLARATIONS.stream().map(form -> form.replace("%s", listed)), Stream.of(others))
                .toArray(String[]::new));
    }

    private static Pattern anyOf(String... patterns) {
        return Pattern.compile(String.join("|", patterns), Pattern.CASE_INSENSITIVE);
    }
}
