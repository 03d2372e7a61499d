package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.grid.Grid;
import org.jssp.plugin.internal.spec.grid.GridPoint;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;
import org.jssp.solver.internal.settings.SpellingHints;

/** Checks the keys of a command or of schedules, and makes the grid of their placeholders. */
final class ExternalDeclaration {
    private static final List<String> SET_FOR_A_COMMAND = List.of("instance", "name", "seed", "output");
    private static final List<String> SET_FOR_SCHEDULES = List.of("instance", "name");
    private static final List<String> LIMITS = List.of(RunSettings.TIME_LIMIT, RunSettings.TARGET, "evaluations");
    private static final List<String> KEYS_OF_A_COMMAND = List.of(
            "type",
            ExternalSettings.COMMAND,
            ExternalSettings.CLOCK,
            ExternalSettings.LOAD_LIMIT,
            RunSettings.TIME_LIMIT,
            RunSettings.TARGET,
            RunSettings.INPUTS);
    private static final List<String> KEYS_OF_SCHEDULES =
            List.of("type", ExternalSettings.SCHEDULES, ExternalSettings.RUNS);
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("0|-?[1-9]\\d{0,14}|-?(0|[1-9]\\d{0,14})\\.\\d{0,14}[1-9]");

    private final boolean isCommand;
    private final String mainKey;
    private final String what;
    private final YamlNode.Mapping settings;
    private final NodeReader reader;
    private final Map<String, Grid> grids = new LinkedHashMap<>();

    ExternalDeclaration(AlgorithmKind kind, AlgorithmDeclaration declaration, ProblemCollector problems) {
        isCommand = kind instanceof CommandKind;
        mainKey = ExternalSettings.keyOf(kind);
        what = "the " + mainKey + " of '" + declaration.label() + "'";
        settings = declaration.settings();
        reader = new NodeReader(problems);
    }

    /** Returns no point after it has recorded an error. */
    Grid points() {
        YamlNode template = settings.get(mainKey).orElse(new YamlNode.Scalar(settings.position(), "", false));
        List<String> words = isCommand
                ? new CommandWords(reader).read(template)
                : reader.text(template, mainKey).stream().toList();
        if (words.isEmpty()) {
            return Grid.EMPTY;
        }
        grids.put("type", Grid.of(Optional.of(mainKey)));
        grids.put(mainKey, Grid.of(Optional.of(isCommand ? words : words.get(0))));

        List<String> used = words.stream()
                .map(Placeholders::in)
                .flatMap(List::stream)
                .distinct()
                .toList();
        used.forEach(name -> checkPlaceholder(name, template));
        ExternalSettings.Reading.of(settings, used, reader);
        new TreeMap<>(settings.members()).forEach((key, member) -> addKey(key, member, used));
        return Grid.product(grids, GridPoint::ofMap);
    }

    private List<String> setByThePlugin() {
        return isCommand ? SET_FOR_A_COMMAND : SET_FOR_SCHEDULES;
    }

    private List<String> ownKeys() {
        return isCommand ? KEYS_OF_A_COMMAND : KEYS_OF_SCHEDULES;
    }

    private void checkPlaceholder(String name, YamlNode template) {
        Set<String> known = new LinkedHashSet<>(setByThePlugin());
        known.addAll(isCommand ? LIMITS : List.of());
        settings.members().keySet().stream()
                .filter(key -> !List.of(mainKey, RunSettings.INPUTS).contains(key))
                .forEach(known::add);
        if (!known.contains(name)) {
            refuse(
                    template.position(),
                    "unknown placeholder {" + name + "} in " + what + ". " + SpellingHints.hint(name, known)
                            + " To give it a value, add the key '" + name + ":'. For the text itself, write {{" + name
                            + "}}");
        }
    }

    private void addKey(String key, YamlNode.Member member, List<String> used) {
        YamlNode value = member.value();
        if (ownKeys().contains(key)) {
            ownValue(key, value).ifPresent(grid -> grids.put(key, grid));
        } else if (setByThePlugin().contains(key)) {
            refuse(
                    member.keyPosition(),
                    "the plugin fills in {" + key + "} for each run, so '" + key
                            + "' cannot be set here. Remove or rename the key");
        } else if (used.contains(key)) {
            grids.put(key, values(key, value));
        } else if (ExternalSettings.READING_KEYS.contains(key)) {
            grids.put(key, pointOf(asText(value)));
        } else {
            addUnused(key, member);
        }
    }

    /** Returns nothing for a key that is read elsewhere. */
    private Optional<Grid> ownValue(String key, YamlNode value) {
        return switch (key) {
            case ExternalSettings.CLOCK ->
                Optional.of(Grid.of(reader.choice(value, key, ExternalSettings.Clock.values())));
            case ExternalSettings.LOAD_LIMIT -> Optional.of(Grid.of(reader.duration(value, key)));
            case ExternalSettings.RUNS -> Optional.of(Grid.of(reader.whole(value, key, 1, 1e6)));
            default -> Optional.empty();
        };
    }

    /** Such a key changes nothing, so it is likely a slip. If it is nearly one of the plugin's, a limit may be lost. */
    private void addUnused(String key, YamlNode.Member member) {
        String bare = key.replaceAll("[_ -]|s$", "");
        Optional<String> meant = ownKeys().stream()
                .filter(own -> own.replaceFirst("s$", "").equalsIgnoreCase(bare))
                .findFirst();
        if (meant.isPresent()) {
            refuse(
                    member.keyPosition(),
                    "unknown key '" + key + "' beside " + what + ". Did you mean '" + meant.get() + "'?");
        } else if (!isCommand || key.equals(ExternalSettings.SCHEDULES)) {
            refuse(member.keyPosition(), "the key '" + key + "' has no meaning beside " + what + ". Remove it");
        } else {
            reader.problems()
                    .warn(
                            member.keyPosition(),
                            "'" + key + "' never reaches the program, as " + what + " has no {" + key
                                    + "}. Add that, or remove the key");
            grids.put(key, values(key, member.value()));
        }
    }

    private Grid values(String key, YamlNode node) {
        if (node instanceof YamlNode.Sequence axis && !axis.items().isEmpty()) {
            return Grid.union(
                            axis.items().stream().map(item -> value(key, item)).toList())
                    .map(point -> point.onAxis(key));
        }
        return value(key, node);
    }

    /** A value is a number or a flag only if it would be written back as it was typed. So a program gets 0.10 as 0.10. */
    private Grid value(String key, YamlNode node) {
        String text = node.text();
        if (!(node instanceof YamlNode.Scalar) || (node.isEmpty() && text.isEmpty()) || text.indexOf('\0') >= 0) {
            return Grid.of(reader.refuse(
                    node,
                    key + " must be a number, text, or a list of these, but is " + node.shown()
                            + ". To pass it as it is, put it in quotes"));
        }
        if (PLAIN_NUMBER.matcher(text).matches()) {
            return Grid.of(Optional.of(new BigDecimal(text)));
        }
        return Grid.of(Optional.of(text.matches("true|false") ? Boolean.valueOf(text) : text));
    }

    private static JsonNode asText(YamlNode node) {
        if (node instanceof YamlNode.Mapping map) {
            ObjectNode members = Json.object();
            map.members().forEach((key, member) -> members.set(key, asText(member.value())));
            return members;
        }
        if (node instanceof YamlNode.Sequence list) {
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(list.items().stream()
                            .map(ExternalDeclaration::asText)
                            .toList());
        }
        return new TextNode(node.text());
    }

    private static Grid pointOf(JsonNode value) {
        return new Grid(1, index -> new GridPoint(value, value, () -> value, new TreeMap<>(), false));
    }

    private void refuse(SourcePosition position, String message) {
        reader.problems().error(position, message);
    }
}
