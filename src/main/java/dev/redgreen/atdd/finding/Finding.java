package dev.redgreen.atdd.finding;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a rule found. Its level is the {@code standard} preset's until {@link Policy#grade} has seen it.
 *
 * @param doubt the id of the doubt that lowered it, as in {@code code-removed}
 * @param path relative, with forward slashes
 * @param line counted from 1, or 0 where there is none
 * @param test as in {@code shop.CartTest#adds}
 * @param message what is wrong and how to clear it, one paragraph a line
 * @param before the code as it was, or empty
 * @param after the code as it is now, or empty
 * @param offer the words with which its message is to offer a waiver by trailer, where one would count; or empty
 */
public record Finding(
        Rule rule,
        Level level,
        Weight weight,
        @Nullable String doubt,
        @Nullable CommitRef commit,
        @Nullable String path,
        int line,
        @Nullable String test,
        String message,
        String before,
        String after,
        String offer,
        @Nullable Waiver waiver) {

    public static Finding of(Rule rule, String message) {
        return new Finding(
                rule,
                rule.levelIn(Preset.STANDARD),
                Weight.USUAL,
                null,
                null,
                null,
                0,
                null,
                message,
                "",
                "",
                "",
                null);
    }

    public Finding in(CommitRef commit) {
        return new Finding(rule, level, weight, doubt, commit, path, line, test, message, before, after, offer, waiver);
    }

    public Finding at(String path, int line) {
        return new Finding(rule, level, weight, doubt, commit, path, line, test, message, before, after, offer, waiver);
    }

    public Finding about(@Nullable String test) {
        return new Finding(rule, level, weight, doubt, commit, path, line, test, message, before, after, offer, waiver);
    }

    public Finding showing(String before, String after) {
        return new Finding(rule, level, weight, doubt, commit, path, line, test, message, before, after, offer, waiver);
    }

    public Finding weighing(Weight weight) {
        String kept = weight == Weight.DOUBTFUL ? doubt : null;
        return new Finding(rule, level, weight, kept, commit, path, line, test, message, before, after, offer, waiver);
    }

    /** Lowered by a doubt, whose reason becomes the second paragraph of the message. */
    public Finding doubted(String doubt, String reason) {
        int end = (message + "\n").indexOf('\n');
        String explained = message.substring(0, end) + "\n" + reason + message.substring(end);
        return new Finding(
                rule, level, Weight.DOUBTFUL, doubt, commit, path, line, test, explained, before, after, offer, waiver);
    }

    /** A waived finding still says what happened, and no longer how to clear it. */
    public Finding waivedBy(Waiver waiver) {
        String what = message.lines().limit(doubt == null ? 1 : 2).collect(Collectors.joining("\n"));
        return new Finding(rule, level, weight, doubt, commit, path, line, test, what, before, after, offer, waiver);
    }

    public Finding offering(String offer) {
        return new Finding(rule, level, weight, doubt, commit, path, line, test, message, before, after, offer, waiver);
    }

    /** Nothing is left to clear: the message says what happened, and then why that is no fault. */
    public Finding cleared(String why) {
        return withMessage(message.lines().findFirst().orElse("") + "\n" + why)
                .offering("")
                .weighing(Weight.MOOT);
    }

    public Finding withMessage(String message) {
        return new Finding(rule, level, weight, doubt, commit, path, line, test, message, before, after, offer, waiver);
    }

    public Finding withLevel(Level level) {
        return new Finding(rule, level, weight, doubt, commit, path, line, test, message, before, after, offer, waiver);
    }

    public boolean waived() {
        return waiver != null;
    }
}
