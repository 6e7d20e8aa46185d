package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.CommitRef;
import dev.redgreen.atdd.history.Commit;
import dev.redgreen.atdd.history.FileVersion;
import dev.redgreen.atdd.history.History;
import dev.redgreen.atdd.history.Snapshot;
import dev.redgreen.atdd.spec.read.SpecReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The waiver files of a range: what they hold at its head, and which commit added each entry. */
final class CommittedFiles {
    private final History history;
    private final List<String> paths;
    private final Map<FileVersion, WaiverFile> versions = new HashMap<>();
    private final Map<List<String>, CommitRef> authors = new HashMap<>();

    CommittedFiles(History history, List<String> paths) {
        this.history = history;
        this.paths = paths;
        Set<List<String>> waiting = wordingsAt(history.range().head());
        if (history.range().base() != null) {
            waiting.removeAll(wordingsAt(history.range().base()));
        }
        for (Iterator<Commit> commits = history.commits().iterator(); commits.hasNext() && !waiting.isEmpty(); ) {
            Commit commit = commits.next();
            wordingsAt(commit.id()).stream().filter(waiting::remove).forEach(entry -> authors.put(entry, commit.ref()));
        }
    }

    List<WaiverFile> atHead() {
        return at(history.range().head());
    }

    /** By an entry's wording, the commit of the range that added it. */
    Map<List<String>, CommitRef> additions() {
        return authors;
    }

    private Set<List<String>> wordingsAt(String commit) {
        return at(commit).stream()
                .flatMap(file -> file.entries().stream())
                .map(WrittenWaiver::wording)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private List<WaiverFile> at(String commit) {
        Snapshot files = history.snapshot(commit);
        return paths.stream()
                .flatMap(path -> files.file(path).stream())
                .map(file -> versions.computeIfAbsent(
                        file,
                        version -> files.bytes(version)
                                .map(SpecReader::textOf)
                                .filter(text -> text.indexOf(0) < 0)
                                .map(text -> WaiverFile.read(version.path(), text))
                                .orElseGet(() -> WaiverFile.unreadable(version.path()))))
                .toList();
    }
}
