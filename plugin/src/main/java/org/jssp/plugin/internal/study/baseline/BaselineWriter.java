package org.jssp.plugin.internal.study.baseline;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.Json;

/**
 * Lays out the JSON of a baseline so that git merges two branches that record different cells. The first and the last
 * line of a cell name it and never change, which keeps the changes of neighbours apart. A cell has four lines, as git
 * joins two insertions with fewer between them. Commas lead, so a new cell changes no other line.
 */
final class BaselineWriter {
    static final int FORMAT = 1;

    private BaselineWriter() {}

    static String textOf(String experiment, List<BaselineEntry> entries) {
        StringJoiner cells = new StringJoiner("\n  , ", "\n    ", "\n  ").setEmptyValue("");
        entries.forEach(entry -> cells.add(linesOf(entry)));
        return "{\n  \"format\": " + FORMAT + ",\n  \"experiment\": " + Json.compact(experiment) + ",\n  \"cells\": ["
                + cells + "]\n}\n";
    }

    private static String linesOf(BaselineEntry entry) {
        ObjectNode results = Json.MAPPER.valueToTree(entry);
        results.remove(List.of("instance", "algorithm", "digest"));
        return Stream.of(
                        Json.object().put("instance", entry.instance()).put("algorithm", entry.algorithm()),
                        Json.object().put("digest", entry.digest()),
                        results,
                        Json.object().put("cell", entry.id().toString()))
                .map(BaselineWriter::withoutBraces)
                .collect(joining(",\n     ", "{", "}"));
    }

    private static String withoutBraces(ObjectNode members) {
        String line = Json.indented(members, 0).strip();
        return line.substring(1, line.length() - 1);
    }
}
