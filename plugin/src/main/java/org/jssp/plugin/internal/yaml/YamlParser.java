package org.jssp.plugin.internal.yaml;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jssp.solver.internal.format.TextFile;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Parses YAML within limits, and refuses what YAML readers often let pass: a key given twice, or a second document. */
public final class YamlParser {
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int DEEPEST = 40;
    private static final int MOST_VALUES = 200_000;

    /** Ends the parse. */
    private static final class PastLimit extends RuntimeException {
        PastLimit(String message) {
            super(message);
        }
    }

    private final String file;
    private final Problems problems;
    private int values;

    private YamlParser(String file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Returns a file's text with Unix line ends, whatever its encoding. Of too long a file it reads just enough to tell. */
    public static String read(Path path) {
        return TextFile.of(path).parse(reader -> {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[8192];
            for (int read = reader.read(buffer);
                    read >= 0 && text.length() <= 2 * MOST_CHARACTERS + 2;
                    read = reader.read(buffer)) {
                text.append(buffer, 0, read);
            }
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        });
    }

    public static Optional<Value> parse(String file, String text, Problems problems) {
        try {
            return new YamlParser(file, problems).parse(text);
        } catch (MarkedYAMLException e) {
            Mark mark = requireNonNullElse(e.getProblemMark(), e.getContextMark());
            problems.error(
                    new Place(file, mark.getLine() + 1, mark.getColumn() + 1),
                    explain(e, text.lines().skip(mark.getLine()).findFirst().orElse("")));
        } catch (org.yaml.snakeyaml.reader.ReaderException e) {
            int line = (int) text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())))
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            problems.error(
                    new Place(file, line, 1),
                    String.format(
                            Locale.ROOT, "the control character U+%04X is not allowed. Remove it", e.getCodePoint()));
        } catch (YAMLException | PastLimit e) {
            problems.error(new Place(file, 1, 1), "the spec is past a limit: " + e.getMessage());
        }
        return Optional.empty();
    }

    private static String explain(MarkedYAMLException e, String line) {
        if (line.matches(" *\t.*") || String.valueOf(e.getProblem()).contains("(TAB)")) {
            return "YAML does not allow a tab here. Indent with spaces";
        }
        String context = e.getContextMark() == null
                ? ""
                : " (" + e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ")";
        String fix = line.contains("\\") && line.contains("\"")
                ? "Write paths with / or in single quotes"
                : line.contains("*") || line.contains("[")
                        ? "Put text that holds *, [ or : in quotes, and check the brackets"
                        : "Check the indentation, the brackets and the quotes";
        return "this is not valid YAML: " + e.getProblem() + context + ", in '"
                + line.strip().substring(0, Math.min(80, line.strip().length())) + "'. " + fix;
    }

    private Optional<Value> parse(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new PastLimit("it is longer than 1 MB");
        }
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST);
        options.setMaxAliasesForCollections(MOST_VALUES);
        List<Value> documents = new ArrayList<>();
        for (Node node : new Yaml(options).composeAll(new StringReader(withPlainSpaces(text)))) {
            documents.add(convert(node, 0));
        }
        documents.removeIf(Value::isEmpty);
        if (documents.size() > 1) {
            return problems.none(
                    documents.get(1),
                    "a second document begins here, after the one on line "
                            + documents.get(0).place().line() + ". Keep one experiment in a file");
        }
        return Optional.of(documents.isEmpty() ? new Value.Mapping(new Place(file, 1, 1), Map.of()) : documents.get(0));
    }

    /** Text pasted from a web page has no-break spaces, and editors leave tabs at the ends of lines. */
    private static String withPlainSpaces(String text) {
        return text.replace('\u00a0', ' ')
                .lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(joining());
    }

    private Value convert(Node node, int depth) {
        if (++values > MOST_VALUES || depth > DEEPEST) {
            throw new PastLimit("its aliases expand to more than 200,000 values or 40 levels");
        }
        if (node instanceof ScalarNode scalar) {
            return new Value.Scalar(placeOf(node), scalar.getValue(), !scalar.isPlain());
        }
        if (node instanceof SequenceNode sequence) {
            return new Value.Sequence(
                    placeOf(node),
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList());
        }
        return convertMapping((MappingNode) node, depth);
    }

    private Value convertMapping(MappingNode node, int depth) {
        Map<String, Value.Member> members = new LinkedHashMap<>();
        Map<String, Place> ownKeys = new HashMap<>();
        for (NodeTuple tuple : node.getValue()) {
            Place place = placeOf(tuple.getKeyNode());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                problems.error(place, "a key must be plain text. Put it in quotes");
                continue;
            }
            Place earlier = ownKeys.put(key.getValue(), place);
            Value value = convert(tuple.getValueNode(), depth + 1);
            if (earlier != null) {
                problems.error(
                        place,
                        "the key '" + key.getValue() + "' is given twice, on line " + earlier.line() + " and on line "
                                + place.line() + ". Remove one");
            } else if (key.getTag().equals(Tag.MERGE)) {
                value.oneOrMany().forEach(merged -> merge(merged, members));
            } else {
                members.put(key.getValue(), new Value.Member(place, value));
            }
        }
        return new Value.Mapping(placeOf(node), members);
    }

    private void merge(Value merged, Map<String, Value.Member> members) {
        if (merged instanceof Value.Mapping mapping) {
            mapping.members().forEach(members::putIfAbsent);
        } else {
            problems.error(merged.place(), "'<<' merges maps, but this is " + merged.shown());
        }
    }

    private Place placeOf(Node node) {
        return new Place(
                file, node.getStartMark().getLine() + 1, node.getStartMark().getColumn() + 1);
    }
}
