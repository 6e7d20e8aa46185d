package dev.redgreen.atdd.generate.plan;

import dev.redgreen.atdd.spec.SpecItem;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the user asked of one run, beyond the usual.
 *
 * @param accept the scenarios whose bound tests now match their changed spec, each as {@code id} or {@code path#id}
 * @param force whether to turn bound tests back into stubs, after saving a copy
 * @param cucumberTags the tag expression that Cucumber's suite is to run, or empty
 */
public record Request(List<String> accept, boolean force, boolean dryRun, String cucumberTags) {
    public static final Request USUAL = new Request(List.of(), false, false, "");

    public Request {
        accept = accept.stream().map(String::strip).filter(id -> !id.isEmpty()).toList();
    }

    public static boolean names(String reference, String specPath, SpecItem item) {
        String prefix = specPath + "#";
        return item.answersTo(reference.startsWith(prefix) ? reference.substring(prefix.length()) : reference);
    }

    public boolean accepts(String specPath, SpecItem item) {
        return accept.stream().anyMatch(reference -> names(reference, specPath, item));
    }

    public Request alsoAccepting(Collection<String> more) {
        return new Request(Stream.concat(accept.stream(), more.stream()).toList(), force, dryRun, cucumberTags);
    }
}
