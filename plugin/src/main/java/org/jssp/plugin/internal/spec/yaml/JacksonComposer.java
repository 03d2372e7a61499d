package org.jssp.plugin.internal.spec.yaml;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.ComposerException;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.ParserException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Builds nodes from Jackson's tokens. Nodes and errors have the YAML 1.2 engine's types, so one reader serves both. */
final class JacksonComposer extends YAMLParser {
    private final Map<String, Node> anchors = new HashMap<>();
    private int aliasesOfCollections;

    private JacksonComposer(IOContext context, Reader text) {
        super(context, 0, 0, null, null, text);
    }

    static List<Node> compose(String text) {
        YAMLFactory factory = new YAMLFactory() {
            @Override
            protected YAMLParser _createParser(Reader reader, IOContext context) {
                return new JacksonComposer(context, reader);
            }
        };
        try (JacksonComposer parser = (JacksonComposer) factory.createParser(text)) {
            List<Node> documents = new ArrayList<>();
            while (parser.nextToken() != null) {
                documents.add(parser.currentNode(0));
                parser.anchors.clear();
            }
            return documents;
        } catch (IOException e) {
            if (e.getCause() instanceof MarkedYAMLException cause) {
                Optional<Mark> from = markOf(cause.getContextMark());
                throw new ParserException(cause.getContext(), from, cause.getProblem(), markOf(cause.getProblemMark()));
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new YAMLException(e);
        }
    }

    /** Makes Jackson read each key as a value, since it refuses a key that is an alias, a list or a map. */
    @Override
    protected Event getEvent() throws IOException {
        Event event = super.getEvent();
        _currToken = event.is(Event.ID.MappingEnd) ? null : JsonToken.FIELD_NAME;
        return event;
    }

    /** Leaves each scalar as text, since Jackson refuses one that does not fit its tag. */
    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        return JsonToken.VALUE_STRING;
    }

    private Node currentNode(int depth) throws IOException {
        String anchor = ((NodeEvent) _lastEvent).getAnchor();
        Optional<Mark> start = markOf(_lastEvent.getStartMark());
        if (isCurrentAlias()) {
            Node node = anchors.get(anchor);
            if (node == null) {
                throw new ComposerException("found undefined alias " + anchor, start);
            }
            if (!(node instanceof ScalarNode) && ++aliasesOfCollections > YamlParser.MOST_NODES) {
                throw new YAMLException("Number of aliases for non-scalar nodes exceeds the specified max=200000");
            }
            return node;
        }
        if (depth > YamlParser.DEEPEST) {
            throw new YAMLException("Nesting Depth exceeded max " + YamlParser.DEEPEST);
        }
        Node node = newNode(start);
        anchors.put(anchor, node);
        while (!(node instanceof ScalarNode) && !nextToken().isStructEnd()) {
            Node child = currentNode(depth + 1);
            if (node instanceof MappingNode map) {
                nextToken();
                map.getValue().add(new NodeTuple(child, currentNode(depth + 1)));
            } else {
                ((SequenceNode) node).getValue().add(child);
            }
        }
        return node;
    }

    /** Returns the current scalar, or the list or map that begins here, still empty. */
    private Node newNode(Optional<Mark> start) {
        String tag = _lastEvent instanceof ScalarEvent scalar
                ? scalar.getTag()
                : ((CollectionStartEvent) _lastEvent).getTag();
        if (tag != null && new org.yaml.snakeyaml.nodes.Tag(tag).isCustomGlobal()) {
            throw new ComposerException("Global tag is not allowed: " + tag, start);
        }
        if (_lastEvent instanceof ScalarEvent scalar) {
            boolean isUntagged = scalar.getImplicit().canOmitTagInPlainScalar();
            boolean isMerge = isUntagged
                    ? scalar.getValue().equals("<<")
                    : Tag.MERGE.getValue().equals(tag);
            ScalarStyle style = scalar.isPlain() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED;
            return new ScalarNode(isMerge ? Tag.MERGE : Tag.STR, true, scalar.getValue(), style, start, start);
        }
        return hasToken(JsonToken.START_ARRAY)
                ? new SequenceNode(Tag.SEQ, true, new ArrayList<>(), FlowStyle.AUTO, start, start)
                : new MappingNode(Tag.MAP, true, new ArrayList<>(), FlowStyle.AUTO, start, start);
    }

    private static Optional<Mark> markOf(org.yaml.snakeyaml.error.@Nullable Mark given) {
        return Optional.ofNullable(given)
                .map(mark -> new Mark("", mark.getIndex(), mark.getLine(), mark.getColumn(), new int[0], 0));
    }
}
