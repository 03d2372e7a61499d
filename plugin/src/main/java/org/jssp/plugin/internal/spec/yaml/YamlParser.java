package org.jssp.plugin.internal.spec.yaml;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.support.ConflictMarkers;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.ShortTexts;
import org.jssp.plugin.internal.support.SourcePosition;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses YAML within limits, and refuses what YAML readers often let pass: a key given twice, or a second document. */
public final class YamlParser {
    static final int DEEPEST = 40;
    static final int MOST_NODES = 200_000;

    /** The YAML 1.2 engine loops for ever on a map that merges itself under this tag. */
    private static final Pattern MERGE_TAG = Pattern.compile("![\\w!<:,.]{0,40}merge");

    private final String file;
    private final ProblemCollector problems;
    private int nodes;
    private boolean isYaml12;

    private YamlParser(String file, ProblemCollector problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Returns nothing only after it has recorded an error. */
    public static Optional<YamlNode> parse(String file, String text, ProblemCollector problems) {
        YamlParser parser = new YamlParser(file, problems);
        try {
            return parser.onlyDocument(text);
        } catch (MarkedYamlEngineException e) {
            OptionalInt conflict = ConflictMarkers.firstLineIn(text);
            if (conflict.isPresent()) {
                return problems.none(
                        new SourcePosition(file, conflict.getAsInt(), 1),
                        "this line marks a merge conflict. Keep the lines that you want, and remove git's markers");
            }
            Mark mark = markOf(e);
            String line = text.lines().skip(mark.getLine()).findFirst().orElse("");
            return problems.none(parser.positionOf(mark), explain(e, line));
        } catch (ReaderException e) {
            int line = (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            String code = String.format(Locale.ROOT, "U+%04X", e.getCodePoint());
            return problems.none(
                    new SourcePosition(file, line, 1), "the control character " + code + " is not allowed. Remove it");
        } catch (YAMLException | YamlEngineException e) {
            return problems.none(new SourcePosition(file, 1, 1), "the spec is past a limit: " + e.getMessage());
        } catch (IllegalArgumentException e) {
            String fault =
                    "this is not valid YAML: a tag or an escape such as \\U is broken. Put text in single quotes";
            return problems.none(new SourcePosition(file, 1, 1), fault);
        }
    }

    private static String explain(MarkedYamlEngineException e, String line) {
        if (line.matches(" *\t.*") || String.valueOf(e.getProblem()).contains("(TAB)")) {
            return "YAML does not allow a tab here. Indent with spaces";
        }
        if (line.strip().startsWith("```")) {
            return "this line is the fence of a block in Markdown, and no YAML. "
                    + "Remove it, and the one at the block's other end";
        }
        String fix = "Check the indentation, the brackets and the quotes";
        if (String.valueOf(e.getContext()).matches(".*scanning an (anchor|alias).*")) {
            fix = "Name an anchor with letters, digits, - and _. Put other text that begins with * or & in quotes";
        } else if (line.matches(".*\\b(command|schedules):.*\\{\\w+}.*")) {
            fix = "Put text with a {placeholder} in quotes";
        } else if (line.contains("\\") && line.contains("\"")) {
            fix = "Write paths with / or in single quotes";
        } else if (line.contains("*") || line.contains("[")) {
            fix = "Put text that holds *, [ or : in quotes, and check the brackets";
        }
        String context = e.getContextMark()
                .map(from -> " (" + e.getContext() + " from line " + (from.getLine() + 1) + ")")
                .orElse("");
        return String.format(
                "this is not valid YAML: %s%s, in '%.80s'. %s", e.getProblem(), context, line.strip(), fix);
    }

    private Optional<YamlNode> onlyDocument(String text) {
        if (text.length() > ShortTexts.MOST_CHARACTERS) {
            throw new YAMLException("it is longer than 1 MB");
        }

        // Text pasted from a web page has no-break spaces, and editors leave tabs at the ends of lines.
        String plain = text.replace('\u00a0', ' ')
                .lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(joining());
        List<YamlNode> documents = new ArrayList<>();
        compose(plain).forEach(node -> documents.add(convert(node, 0)));
        documents.removeIf(YamlNode::isEmpty);
        if (documents.size() > 1) {
            int first = documents.get(0).position().line();
            return problems.none(
                    documents.get(1).position(),
                    "a second document begins here, after the one on line " + first
                            + ". Keep one experiment in a file");
        }
        YamlNode nothing = new YamlNode.Mapping(new SourcePosition(file, 1, 1), Map.of());
        return Optional.of(documents.isEmpty() ? nothing : documents.get(0));
    }

    /**
     * Jackson's parser refuses some valid YAML, such as {@code [la0?]} or a tab after a colon. The YAML 1.2 engine is
     * only the fallback, as it refuses other specs, such as {@code [-]}. If both fail, the later error is thrown.
     */
    private List<Node> compose(String text) {
        try {
            return JacksonComposer.compose(text);
        } catch (MarkedYamlEngineException refusal) {
            if (MERGE_TAG.matcher(text).find()) {
                throw refusal;
            }
            isYaml12 = true;
            LoadSettings settings = LoadSettings.builder()
                    .setMaxAliasesForCollections(MOST_NODES)
                    .setAllowNonScalarKeys(true)
                    .build();
            try {
                List<Node> documents = new ArrayList<>();
                new Compose(settings).composeAllFromString(text).forEach(documents::add);
                return documents;
            } catch (MarkedYamlEngineException e) {
                throw e.getProblemMark().map(Mark::getIndex).orElse(0)
                                > markOf(refusal).getIndex()
                        ? e
                        : refusal;
            } catch (StackOverflowError e) {
                throw new YAMLException("it is nested too deeply", e);
            }
        }
    }

    private static Mark markOf(MarkedYamlEngineException e) {
        return e.getProblemMark().or(e::getContextMark).orElseThrow();
    }

    private YamlNode convert(Node node, int depth) {
        if (++nodes > MOST_NODES || depth > DEEPEST) {
            throw new YAMLException("its aliases expand to more than 200,000 values or 40 levels");
        }
        SourcePosition position = positionOf(node.getStartMark().orElseThrow());
        if (node instanceof ScalarNode scalar) {
            return new YamlNode.Scalar(position, scalar.getValue(), !scalar.isPlain());
        }
        if (node instanceof SequenceNode list) {
            List<YamlNode> items = new ArrayList<>();
            list.getValue().forEach(item -> items.add(convert(item, depth + 1)));
            return new YamlNode.Sequence(position, items);
        }
        return new YamlNode.Mapping(position, members((MappingNode) node, depth));
    }

    private Map<String, YamlNode.Member> members(MappingNode node, int depth) {
        Map<String, YamlNode.Member> members = new LinkedHashMap<>();
        Map<String, Integer> lineOfKey = new HashMap<>();
        for (NodeTuple tuple : node.getValue()) {
            SourcePosition position =
                    positionOf(tuple.getKeyNode().getStartMark().orElseThrow());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                problems.error(position, "a key must be plain text. Put it in quotes");
                continue;
            }
            Integer earlier = lineOfKey.put(key.getValue(), position.line());
            YamlNode value = convert(tuple.getValueNode(), depth + 1);
            if (earlier != null) {
                String lines = "on line " + earlier + " and on line " + position.line();
                problems.error(position, "the key '" + key.getValue() + "' is given twice, " + lines + ". Remove one");
            } else if (isYaml12
                    ? key.isPlain() && key.getValue().equals("<<")
                    : key.getTag().equals(Tag.MERGE)) {
                value.oneOrMany().forEach(merged -> merge(merged, members));
            } else {
                members.put(key.getValue(), new YamlNode.Member(position, value));
            }
        }
        return members;
    }

    private void merge(YamlNode merged, Map<String, YamlNode.Member> members) {
        if (merged instanceof YamlNode.Mapping mapping) {
            mapping.members().forEach(members::putIfAbsent);
        } else {
            problems.error(merged.position(), "'<<' merges maps, but this is " + merged.shown());
        }
    }

    private SourcePosition positionOf(Mark mark) {
        return new SourcePosition(file, mark.getLine() + 1, mark.getColumn() + 1);
    }
}
