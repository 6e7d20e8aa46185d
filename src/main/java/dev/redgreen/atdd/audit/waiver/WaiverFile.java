package dev.redgreen.atdd.audit.waiver;

import dev.redgreen.atdd.finding.Finding;
import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.finding.Weight;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * One version of the waiver file. It is read as YAML nodes, which keep their lines and leave a commit id such as
 * {@code 1234e56} as text.
 *
 * @param damage why the file as a whole cannot be read
 */
record WaiverFile(List<WrittenWaiver> entries, Optional<Finding> damage) {
    private static final String VERSION = "1";

    static WaiverFile read(String path, String text) {
        try {
            Node document = new Yaml(new LoaderOptions()).compose(new StringReader(text));
            if (document == null) {
                return new WaiverFile(List.of(), Optional.empty());
            }
            String version = text(document, "version");
            if (!version.isEmpty() && !version.equals(VERSION)) {
                return damaged(path, 1, "It is of version " + version + ", and this plugin reads version " + VERSION);
            }
            Node list = field(document, "waivers").orElse(document);
            if (list instanceof SequenceNode entries) {
                Optional<ScalarNode> repeated = Stream.concat(Stream.of(document), entries.getValue().stream())
                        .flatMap(WaiverFile::repeatedKeys)
                        .findFirst();
                if (repeated.isPresent()) {
                    return damaged(
                            path,
                            line(repeated.get()),
                            "\"" + repeated.get().getValue() + "\" is given twice, as when an entry lacks its dash");
                }

                return new WaiverFile(
                        entries.getValue().stream()
                                .map(node -> entry(path, node))
                                .toList(),
                        Optional.empty());
            }
            return list.getTag().equals(Tag.NULL)
                    ? new WaiverFile(List.of(), Optional.empty())
                    : damaged(path, line(list), "It is not a list");
        } catch (MarkedYAMLException e) {
            return damaged(
                    path,
                    e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1,
                    "It is not YAML: " + e.getProblem());
        } catch (YAMLException e) {
            return damaged(path, 1, "It is not YAML: " + e.getMessage());
        }
    }

    static WaiverFile unreadable(String path) {
        return damaged(path, 1, "It is binary or too large to read");
    }

    private static Stream<ScalarNode> repeatedKeys(Node node) {
        Set<String> seen = new HashSet<>();
        return fields(node)
                .map(NodeTuple::getKeyNode)
                .filter(ScalarNode.class::isInstance)
                .map(ScalarNode.class::cast)
                .filter(key -> !seen.add(key.getValue()));
    }

    private static WrittenWaiver entry(String path, Node node) {
        return new WrittenWaiver(
                text(node, "rule"),
                text(node, "target"),
                text(node, "reason"),
                text(node, "approvedBy"),
                null,
                path,
                line(node));
    }

    private static WaiverFile damaged(String path, int line, String problem) {
        String message = "No waiver in this file counts. " + problem + ".\n"
                + "Write it as a list whose entries have a rule, a target, a reason and approvedBy.";
        return new WaiverFile(
                List.of(),
                Optional.of(
                        Finding.of(Rule.WAIVER_INVALID, message).at(path, line).weighing(Weight.SERIOUS)));
    }

    private static String text(Node node, String key) {
        return field(node, key).orElse(null) instanceof ScalarNode value
                        && !value.getTag().equals(Tag.NULL)
                ? value.getValue().strip()
                : "";
    }

    private static Optional<Node> field(Node node, String key) {
        return fields(node)
                .filter(field -> field.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(key))
                .map(NodeTuple::getValueNode)
                .findFirst();
    }

    private static Stream<NodeTuple> fields(Node node) {
        return node instanceof MappingNode map ? map.getValue().stream() : Stream.empty();
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
