package org.jssp.plugin.internal.spec.grid;

import com.fasterxml.jackson.databind.JavaType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.spec.binding.Databind;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.binding.Property;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.classes.ImplementationFinder;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.spec.yaml.YamlParser;
import org.jssp.plugin.internal.support.InputProblem;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.settings.Implementation;
import org.jssp.solver.internal.settings.SpellingHints;

/** Checks settings against the types of a class, and turns lists into the axes of a grid. It makes no object. */
public final class GridExpander {
    private static final String TYPE = "type";

    private final NodeReader reader;
    private final ProblemCollector problems;
    private final ImplementationFinder finder;
    private final Databind databind;
    private final Map<List<String>, Optional<YamlNode>> parsedDefaults = new HashMap<>();

    public GridExpander(ClassFinder classes, Databind databind, ProblemCollector problems) {
        this.databind = databind;
        this.problems = problems;
        finder = new ImplementationFinder(classes, problems);
        reader = new NodeReader(problems);
    }

    /** Expands an algorithm's own settings. The caller reads the keys with {@link ReservedNames}. */
    public Grid expandAlgorithm(String label, YamlNode.Mapping settings) {
        return expand(settings, Algorithm.class, "algorithm '" + label + "'", "");
    }

    /** Expands a map whose {@code type} names an implementation. The prefix is empty for the algorithm itself. */
    private Grid expand(YamlNode.Mapping settings, Class<?> kind, String what, String prefix) {
        List<YamlNode> names = NodeReader.itemsOf(settings.get(TYPE));
        if (names.isEmpty()) {
            reader.refuse(settings, what + " needs a 'type'. " + SpellingHints.hint("", BuiltIns.namesOf(kind)));
        }
        String noun = prefix.isEmpty() ? "algorithm" : what;
        List<Grid> grids = new ArrayList<>();
        for (YamlNode name : names) {
            reader.text(name, noun)
                    .flatMap(text -> finder.find(text, kind, noun, name.position()))
                    .ifPresent(found -> grids.add(object(found, settings, what, prefix)));
        }
        return Grid.union(grids);
    }

    private Grid object(Implementation implementation, YamlNode.Mapping settings, String what, String prefix) {
        List<String> reserved = prefix.isEmpty() ? ReservedNames.ALL : List.of();
        boolean isNamed = !implementation.name().isEmpty();
        Set<String> keys = new LinkedHashSet<>();
        Map<String, Grid> grids = new LinkedHashMap<>();
        for (Property property : databind.propertiesOf(implementation.type())) {
            String name = property.name();
            keys.add(name);
            Optional<YamlNode> given = settings.get(name).filter(node -> !(isNamed && name.equals(TYPE)));
            Optional<InputProblem> clash = given.filter(node -> reserved.contains(name))
                    .flatMap(node -> ReservedNames.clash(implementation.type(), property, node));
            if (clash.isPresent()) {
                problems.error(clash.get().position(), clash.get().message());
                grids.put(name, Grid.EMPTY);
                continue;
            }
            Optional<Grid> grid = given.map(node -> axisOrValue(node, property.type(), property, prefix + name))
                    .or(() -> byDefault(implementation, property));
            grid.ifPresent(found -> grids.put(name, found));
            boolean hasValue = grid.isPresent() || implementation.hasPlainConstructor();
            if (isNamed && name.equals(TYPE)) {
                refuseSettingNamedType(implementation, settings.position(), hasValue);
            }
            if (!hasValue && property.type().isPrimitive()) {
                String fix = "Give it, or a default with @Setting";
                reader.warn(settings, what + " gives no '" + name + "', so it is 0 or false. " + fix);
            }
        }
        keys.addAll(isNamed ? List.of(TYPE) : List.of());
        keys.addAll(reserved);
        reader.refuseUnknownKeys(settings, what, keys);
        return Grid.product(grids, new ObjectSettings(implementation, settings, what, prefix, databind)::point);
    }

    private void refuseSettingNamedType(Implementation implementation, SourcePosition position, boolean hasDefault) {
        String clash =
                implementation.type().getName() + " has a setting named 'type', but in a spec that key names the class";
        if (hasDefault) {
            problems.warn(position, clash + ", so the setting keeps its default. Rename it");
        } else {
            problems.error(position, clash + ", so the setting can get no value. Rename it");
        }
    }

    private Optional<Grid> byDefault(Implementation implementation, Property property) {
        String text = implementation.presets().getOrDefault(property.name(), property.byDefault());
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String source = "@Setting of " + implementation.type().getName();
        Optional<YamlNode> parsed = parsedDefaults.computeIfAbsent(
                List.of(source, text), unused -> YamlParser.parse(source, text, problems));
        return Optional.of(parsed.map(node -> axisOrValue(node, property.type(), property, property.name()))
                .orElse(Grid.EMPTY));
    }

    /** A list is an axis if it is nested more deeply than the type allows. */
    private Grid axisOrValue(YamlNode node, JavaType type, Property property, String path) {
        if (listDepth(node) <= listDepth(type)) {
            return value(node, type, property, path);
        }
        if (node.oneOrMany().isEmpty()) {
            reader.refuse(node, "the list for " + path + " is empty. Give at least one value");
        }
        return Grid.axis(path, values(node, type, property, path));
    }

    private static int listDepth(YamlNode node) {
        if (!(node instanceof YamlNode.Sequence list)) {
            return 0;
        }
        return 1 + list.items().stream().mapToInt(GridExpander::listDepth).reduce(0, Math::max);
    }

    private static int listDepth(JavaType type) {
        if (type.hasRawClass(Optional.class)) {
            return listDepth(type.getContentType());
        }
        return isList(type) ? 1 + listDepth(type.getContentType()) : 0;
    }

    private static boolean isList(JavaType type) {
        return type.isArrayType()
                || List.of(List.class, Set.class, Collection.class).contains(type.getRawClass());
    }

    private List<Grid> values(YamlNode list, JavaType type, Property property, String path) {
        return list.oneOrMany().stream()
                .map(item -> value(item, type, property, path))
                .toList();
    }

    private Grid value(YamlNode node, JavaType type, Property property, String path) {
        Class<?> raw = type.getRawClass();
        if (raw == Optional.class) {
            return value(node, type.getContentType(), property, path);
        } else if (isList(type)) {
            return list(values(node, type.getContentType(), property, path), node, path);
        } else if (raw == Map.class && type.getKeyType().isTypeOrSuperTypeOf(String.class)) {
            Map<String, Grid> grids = new LinkedHashMap<>();
            Map<String, YamlNode.Member> members =
                    reader.mapping(node, path).map(YamlNode.Mapping::members).orElse(Map.of());
            members.forEach((key, member) ->
                    grids.put(key, axisOrValue(member.value(), type.getContentType(), property, path + "." + key)));
            return Grid.product(grids, GridPoint::ofMap);
        } else if (Databind.isScalar(raw)) {
            Class<?> scalar = raw == Object.class && property.type().hasContentType() ? String.class : raw;
            return Grid.of(reader.scalar(node, scalar, path, property.min(), property.max()));
        } else if (type.isAbstract()) {
            return expand(node.orUnder(TYPE), raw, path, path + ".");
        }
        Optional<YamlNode.Mapping> settings = reader.mapping(node, path);
        return settings.flatMap(map -> finder.itself(raw, node.position()))
                .map(found -> object(found, settings.get(), path, path + "."))
                .orElse(Grid.EMPTY);
    }

    private Grid list(List<Grid> items, YamlNode node, String path) {
        if (items.stream().anyMatch(item -> item.size() > 1)) {
            reader.refuse(node, "an item of " + path + " cannot hold an axis. Give a list of whole lists instead");
            return Grid.EMPTY;
        }
        Map<String, Grid> byIndex = new LinkedHashMap<>();
        items.forEach(item -> byIndex.put(Integer.toString(byIndex.size()), item));
        return Grid.product(byIndex, GridPoint::ofList);
    }
}
