package dev.redgreen.atdd.replay;

import dev.redgreen.atdd.finding.CannotRunException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One share of the work, for a CI matrix.
 *
 * @param index counted from 1
 */
public record Shard(int index, int count) {
    public static final Shard ALL = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");

    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text);
        if (form.matches()) {
            Shard shard = new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new CannotRunException("atdd.shard is \"" + text + "\". Write it as i/n, with i from 1 to n, as in 2/4.");
    }

    /** Dealt out in turn, so a longer range leaves each shard the share that its cache already has. */
    public <T> List<T> of(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(position -> position % count == index - 1)
                .mapToObj(all::get)
                .toList();
    }
}
