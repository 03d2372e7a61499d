package org.jssp.plugin.internal.spec.space;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.statistics.racing.Dimension;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;

/** Reads the {@code space} of a spec's {@code tune}. */
public final class SpaceReader {
    private static final int MOST_DIMENSIONS = 100;

    private final NodeReader reader;
    private final List<Dimension> dimensions = new ArrayList<>();
    private final List<SourcePosition> positions = new ArrayList<>();

    private SpaceReader(NodeReader reader) {
        this.reader = reader;
    }

    /** Returns nothing after it has recorded an error. */
    public static Optional<SettingSpace> read(YamlNode node, ProblemCollector problems) {
        ProblemCollector own = new ProblemCollector();
        NodeReader reader = new NodeReader(own);
        Optional<SettingSpace> space = reader.mapping(node, "space").map(new SpaceReader(reader)::space);
        problems.addAll(own);
        return space.filter(found -> own.errors().isEmpty());
    }

    private SettingSpace space(YamlNode.Mapping settings) {
        settings.members().forEach((key, member) -> refuseIfFixed(key, member.value()));
        SettingTemplate.Nested template = nested(settings, "", null);
        if (dimensions.isEmpty() && !reader.hasErrors()) {
            String fix = "Give a setting a range such as 1..20, or a list of two or more values";
            reader.refuse(settings, "the space has nothing to tune. " + fix);
        } else if (dimensions.size() > MOST_DIMENSIONS) {
            String fix = ", past the limit of " + MOST_DIMENSIONS + ". Tune the settings that matter most";
            reader.refuse(settings, "the space has " + dimensions.size() + " ranges and lists" + fix);
        }
        return new SettingSpace(List.copyOf(dimensions), List.copyOf(positions), template);
    }

    private void refuseIfFixed(String key, YamlNode value) {
        if (value instanceof YamlNode.Scalar && !RangeReader.isMeant(value)) {
            String fix = "Give a range such as 1..20 or a list such as [a, b], or move it under 'algorithms'";
            reader.refuse(value, key + " is " + value.shown() + ", which leaves nothing to tune. " + fix);
        }
    }

    private SettingTemplate.Nested nested(
            YamlNode.Mapping settings, String prefix, Dimension.@Nullable Condition condition) {
        Map<String, SettingTemplate> members = new LinkedHashMap<>();
        settings.members().forEach((key, member) -> members.put(key, oneOf(member.value(), prefix + key, condition)));
        return new SettingTemplate.Nested(settings, members);
    }

    /** A list in this place is one value, of a setting that takes a list. */
    private SettingTemplate option(YamlNode node, String path, Dimension.@Nullable Condition condition) {
        if (RangeReader.isMeant(node)) {
            return new RangeReader(reader)
                    .read(node, unique(path), condition)
                    .<SettingTemplate>map(range -> new SettingTemplate.Ranged(node.position(), add(range, node), range))
                    .orElse(new SettingTemplate.Fixed(node));
        }
        return node instanceof YamlNode.Mapping settings
                ? nested(settings, path + ".", condition)
                : new SettingTemplate.Fixed(node);
    }

    private SettingTemplate oneOf(YamlNode node, String path, Dimension.@Nullable Condition condition) {
        if (!(node instanceof YamlNode.Sequence list)) {
            return option(node, path, condition);
        } else if (list.items().isEmpty()) {
            reader.refuse(list, "the list for " + path + " is empty. Give two or more values");
            return new SettingTemplate.Fixed(list);
        } else if (list.items().size() == 1) {
            return option(list.items().get(0), path, condition);
        }
        // The choice is numbered before the dimensions within its options, which are read next.
        String name = unique(path);
        int dimension = add(new Dimension.Choice(name, condition, List.of()), list);
        List<SettingTemplate> options = new ArrayList<>();
        for (YamlNode item : list.items()) {
            options.add(option(item, path, new Dimension.Condition(dimension, options.size())));
        }
        List<String> labels = options.stream().map(SettingTemplate::describe).toList();
        dimensions.set(dimension, new Dimension.Choice(name, condition, labels));
        if (Set.copyOf(labels).size() < labels.size()) {
            reader.refuse(
                    list, "the list for " + path + " has a value twice: " + Phrases.firstFew(labels) + ". Remove one");
        }
        return new SettingTemplate.OneOf(dimension, options);
    }

    private int add(Dimension dimension, YamlNode node) {
        dimensions.add(dimension);
        positions.add(node.position());
        return dimensions.size() - 1;
    }

    /** Two options may each have a setting of the same name. */
    private String unique(String path) {
        long earlier = dimensions.stream()
                .filter(dimension ->
                        dimension.name().equals(path) || dimension.name().startsWith(path + " #"))
                .count();
        return earlier == 0 ? path : path + " #" + (earlier + 1);
    }
}
