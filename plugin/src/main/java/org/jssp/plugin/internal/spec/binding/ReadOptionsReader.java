package org.jssp.plugin.internal.spec.binding;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.io.ReadKeys;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.settings.SettingText;

/** Reads the keys that say how an instance file is to be read. */
public record ReadOptionsReader(NodeReader reader) {

    record Keys(
            Optional<InstanceFormat> format,
            Optional<YamlNode> columns,
            Optional<YamlNode> encoding,
            Optional<String> sheet,

            @Setting(min = 0, max = ReadOptions.MOST_DECIMALS)
            Optional<Integer> decimals) {}

    public static final List<String> KEYS = RecordBinder.keysOf(Keys.class);

    /** A value with an error counts as absent. The map's other keys are ignored. */
    public ReadOptions read(YamlNode.Mapping mapping) {
        Keys keys = new RecordBinder(reader).bind(mapping, Keys.class);
        YamlNode.Mapping columns = keys.columns()
                .flatMap(node -> reader.mapping(node, "columns"))
                .orElse(new YamlNode.Mapping(mapping.position(), Map.of()));
        reader.refuseUnknownKeys(columns, "columns", ReadKeys.OF_COLUMNS);
        Charset encoding = keys.encoding()
                .flatMap(node -> reader.readText(node, "encoding", ReadKeys::charsetOf))
                .orElse(null);
        return new ReadOptions(
                keys.format().orElse(null),
                headings(columns),
                ignored(columns),
                encoding,
                keys.sheet().orElse(null),
                keys.decimals().orElse(null));
    }

    private Map<HeadingWord, String> headings(YamlNode.Mapping columns) {
        Map<HeadingWord, String> headings = new EnumMap<>(HeadingWord.class);
        for (HeadingWord term : ReadOptions.COLUMNS) {
            Function<SettingText, ?> add = heading -> ReadKeys.addHeading(term, heading, headings);
            columns.get(term.key()).ifPresent(node -> reader.readText(node, "the heading of the " + term.key(), add));
        }
        return headings;
    }

    private List<String> ignored(YamlNode.Mapping columns) {
        return NodeReader.itemsOf(columns.get(ReadKeys.IGNORE)).stream()
                .map(item -> reader.text(item, "a heading to ignore"))
                .flatMap(Optional::stream)
                .toList();
    }
}
