package org.jssp.plugin.internal.spec.yaml;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.scanner.ScannerException;

/** Reads the valid YAML that SnakeYAML refuses, such as {@code [la0?]} or a tab after a colon, into SnakeYAML's own nodes.
 * It is only the second choice, because the parser for YAML 1.2 refuses some specs that SnakeYAML takes, such as {@code [-]}. */
final class Yaml12Composer {
    /** An alias stays one node, however often it is used. */
    private final IdentityHashMap<Object, Node> converted = new IdentityHashMap<>();

    private Yaml12Composer() {}

    /** If the text is no YAML 1.2 either, it throws the error of the parser that came further. */
    static List<Node> compose(String text, int mostAliases, MarkedYAMLException refusal) {
        LoadSettings settings = LoadSettings.builder()
                .setMaxAliasesForCollections(mostAliases)
                .setAllowNonScalarKeys(true)
                .build();
        try {
            Yaml12Composer composer = new Yaml12Composer();
            List<Node> documents = new ArrayList<>();
            new Compose(settings)
                    .composeAllFromString(text)
                    .forEach(document -> documents.add(composer.convert(document)));
            return documents;
        } catch (MarkedYamlEngineException e) {
            Mark mark = markOf(e.getProblemMark());
            Mark earlier = requireNonNullElse(refusal.getProblemMark(), refusal.getContextMark());
            if (mark.getIndex() <= earlier.getIndex()) {
                throw refusal;
            }
            Mark context = e.getContextMark().isPresent() ? markOf(e.getContextMark()) : null;
            throw new ScannerException(e.getContext(), context, e.getProblem(), mark);
        } catch (StackOverflowError e) {
            throw new YAMLException("it is nested too deeply", e);
        } catch (YamlEngineException e) {
            throw new YAMLException(e.getMessage(), e);
        }
    }

    private Node convert(org.snakeyaml.engine.v2.nodes.Node node) {
        Node known = converted.get(node);
        if (known != null) {
            return known;
        }
        Mark start = markOf(node.getStartMark());
        if (node instanceof org.snakeyaml.engine.v2.nodes.ScalarNode scalar) {
            Tag tag = scalar.isPlain() && scalar.getValue().equals("<<") ? Tag.MERGE : Tag.STR;
            ScalarStyle style = scalar.isPlain() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED;
            return new ScalarNode(tag, scalar.getValue(), start, start, style);
        }
        if (node instanceof org.snakeyaml.engine.v2.nodes.SequenceNode source) {
            SequenceNode list = new SequenceNode(Tag.SEQ, true, new ArrayList<>(), start, start, FlowStyle.AUTO);
            converted.put(node, list);
            source.getValue().forEach(item -> list.getValue().add(convert(item)));
            return list;
        }
        MappingNode map = new MappingNode(Tag.MAP, true, new ArrayList<>(), start, start, FlowStyle.AUTO);
        converted.put(node, map);
        for (var member : ((org.snakeyaml.engine.v2.nodes.MappingNode) node).getValue()) {
            map.getValue().add(new NodeTuple(convert(member.getKeyNode()), convert(member.getValueNode())));
        }
        return map;
    }

    private static Mark markOf(Optional<org.snakeyaml.engine.v2.exceptions.Mark> given) {
        return given.map(mark -> new Mark("", mark.getIndex(), mark.getLine(), mark.getColumn(), new int[0], 0))
                .orElseGet(() -> new Mark("", 0, 0, 0, new int[0], 0));
    }
}
