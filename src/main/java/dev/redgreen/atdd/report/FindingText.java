package dev.redgreen.atdd.report;

import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Waiver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The phrases that every text format says about a finding. They are not yet escaped for any of them. */
final class FindingText {
    private static final int LONGEST_SUBJECT = 100;
    private static final int LONGEST_CODE_LINE = 200;
    private static final int MOST_CODE_LINES = 8;
    private static final int LONGEST_PARAGRAPH = 1000;
    private static final int MOST_PARAGRAPHS = 12;

    private FindingText() {}

    /** As in {@code assertion-weakened in 3f2a9c1 "green: implement discount"}. */
    static String heading(Finding finding) {
        CommitRef commit = finding.commit();
        return finding.rule().id()
                + (commit == null
                        ? ""
                        : " in " + (commit.isCommitted() ? commit.shortId() + " " : "") + "\""
                                + PlainText.shorten(commit.subject(), LONGEST_SUBJECT) + "\"");
    }

    /** The heading, marked where the finding is waived. */
    static String title(Finding finding) {
        return (finding.waived() ? "WAIVED " : "") + heading(finding);
    }

    /** As in {@code src/CartTest.java:41  CartTest#adds}, or empty. */
    static String place(Finding finding) {
        String file = finding.path() == null ? "" : finding.path() + (finding.line() > 0 ? ":" + finding.line() : "");
        return (file + "  " + (finding.test() == null ? "" : withoutPackage(finding.test()))).strip();
    }

    /** The code before and after, each line signed as in a diff, and bounded. */
    static List<String> diff(Finding finding) {
        return Stream.concat(signed("- ", finding.before()), signed("+ ", finding.after()))
                .toList();
    }

    /** The paragraphs of the message. It ends with its cure, so a long one loses its middle. */
    static List<String> message(Finding finding) {
        List<String> paragraphs = finding.message()
                .lines()
                .map(line -> PlainText.shorten(line, LONGEST_PARAGRAPH))
                .collect(Collectors.toCollection(ArrayList::new));
        if (paragraphs.size() > MOST_PARAGRAPHS) {
            paragraphs
                    .subList(MOST_PARAGRAPHS / 2, paragraphs.size() - MOST_PARAGRAPHS / 2)
                    .clear();
            paragraphs.add(MOST_PARAGRAPHS / 2, "...");
        }
        return paragraphs;
    }

    /** The message, and the waiver if there is one. */
    static List<String> explanation(Finding finding) {
        return Stream.concat(
                        message(finding).stream(),
                        Stream.ofNullable(finding.waiver()).map(FindingText::excuse))
                .toList();
    }

    /** As in "Waived in .atdd/waivers.yaml:3, approved by Ann: the rate changed". */
    static String excuse(Waiver waiver) {
        String origin =
                waiver.origin().matches("\\p{XDigit}{40}") ? CommitRef.shorten(waiver.origin()) : waiver.origin();
        return "Waived in " + origin + (waiver.approvedBy() == null ? "" : ", approved by " + waiver.approvedBy())
                + ": " + PlainText.shorten(waiver.reason(), LONGEST_PARAGRAPH);
    }

    static String withoutPackage(String test) {
        int method = test.indexOf('#');
        return test.substring(test.lastIndexOf('.', method < 0 ? test.length() : method) + 1);
    }

    private static Stream<String> signed(String sign, String code) {
        List<String> lines = code.stripTrailing().stripIndent().lines().toList();
        Stream<String> shown =
                lines.stream().limit(MOST_CODE_LINES).map(line -> sign + PlainText.shorten(line, LONGEST_CODE_LINE));
        int hidden = lines.size() - MOST_CODE_LINES;
        return hidden <= 0
                ? shown
                : Stream.concat(shown, Stream.of(sign + "... " + PlainText.count(hidden, "more line")));
    }
}
