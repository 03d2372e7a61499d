package org.jssp.plugin.internal.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Problems;

/** The results that later builds must not fall behind, as a file beside the spec keeps them. */
public final class Baseline {
    private static final int FORMAT = 1;

    /** One cell. Its makespans stand in the order of the runs. */
    record Entry(String instance, String algorithm, String digest, ObjectNode parameters, List<Integer> makespans) {
        Cell.Id id() {
            return new Cell.Id(instance, algorithm);
        }
    }

    /** The whole file. */
    record Stored(int format, String experiment, List<Entry> cells) {}

    private final Map<Cell.Id, Entry> entries = new LinkedHashMap<>();

    private Baseline(List<Entry> cells) {
        cells.forEach(entry -> entries.put(entry.id(), entry));
    }

    public static Baseline of(Analysis analysis) {
        return new Baseline(analysis.cells().stream()
                .map(measured -> new Entry(
                        measured.cell().benchmark().name(),
                        measured.label(),
                        measured.cell().benchmark().digest(),
                        measured.cell().parameters(),
                        Arrays.stream(measured.runs().makespans()).boxed().toList()))
                .sorted(Comparator.comparing(Entry::instance).thenComparing(Entry::algorithm))
                .toList());
    }

    public void write(Experiment experiment) {
        AtomicFiles.write(
                experiment.baselineFile(),
                Json.indented(new Stored(FORMAT, experiment.name(), List.copyOf(entries.values())), 3)
                        .getBytes(UTF_8));
    }

    /** Reads an experiment's baseline, and records whatever keeps it from judging every cell. */
    public static Optional<Baseline> read(Experiment experiment, Problems problems) {
        Path file = experiment.baselineFile();
        Place whole = new Place(file.toString(), 0, 0);
        if (!Files.exists(file)) {
            problems.error(
                    whole,
                    "the spec asks for a baseline, and there is none. Record one, and commit it: " + Verdict.ACCEPT);
            return Optional.empty();
        }
        try {
            byte[] content = Files.readAllBytes(file);
            int format = Json.MAPPER.readTree(content).path("format").asInt();
            if (format > FORMAT) {
                problems.error(
                        whole,
                        "the baseline has format " + format + ", and this plugin reads up to " + FORMAT
                                + ". Upgrade the plugin");
                return Optional.empty();
            }
            Baseline baseline = new Baseline(sound(Json.MAPPER.readValue(content, Stored.class)));
            experiment
                    .cells()
                    .forEach(cell -> baseline.objection(cell)
                            .ifPresent(objection -> problems.error(
                                    whole, objection + ". Record the baseline again: " + Verdict.ACCEPT)));
            return Optional.of(baseline);
        } catch (IOException e) {
            JsonLocation at = e instanceof JsonProcessingException json ? json.getLocation() : null;
            problems.error(
                    at == null ? whole : new Place(file.toString(), at.getLineNr(), at.getColumnNr()),
                    "the baseline is damaged: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + ". Restore it from version control, or record it again: " + Verdict.ACCEPT);
            return Optional.empty();
        }
    }

    private static List<Entry> sound(@Nullable Stored stored) throws IOException {
        if (stored == null || stored.format() < 1 || stored.cells().contains(null)) {
            throw new IOException("it needs a format and cells");
        }
        Set<Cell.Id> seen = new HashSet<>();
        for (Entry entry : stored.cells()) {
            if (!seen.add(entry.id())
                    || entry.makespans().isEmpty()
                    || entry.makespans().contains(null)
                    || Collections.min(entry.makespans()) < 0) {
                throw new IOException(entry.id() + " must stand once, with its makespans");
            }
        }
        return stored.cells();
    }

    private Optional<String> objection(Cell cell) {
        Entry entry = entries.get(cell.id());
        if (entry == null) {
            return Optional.of(cell.id() + " is missing from the baseline");
        }
        return entry.digest().equals(cell.benchmark().digest())
                ? Optional.empty()
                : Optional.of("the instance " + entry.instance()
                        + " has changed since the baseline, so its makespans cannot be compared");
    }

    List<Cell.Id> droppedFrom(Experiment experiment) {
        Set<Cell.Id> present = experiment.cells().stream().map(Cell::id).collect(Collectors.toSet());
        return entries.keySet().stream().filter(id -> !present.contains(id)).toList();
    }

    BaselineGate.Pairing pairWith(Measured measured) {
        Entry entry = requireNonNull(entries.get(measured.cell().id()));
        ObjectNode now = measured.cell().parameters();
        List<String> settings = Stream.concat(
                        now.propertyStream(), entry.parameters().propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .filter(key ->
                        !shown(now.get(key)).equals(shown(entry.parameters().get(key))))
                .map(key -> key + ": " + shown(entry.parameters().get(key)) + " -> " + shown(now.get(key)))
                .toList();
        return new BaselineGate.Pairing(
                entry.id(),
                measured.sample(),
                new Sample(
                        entry.makespans().stream().mapToInt(Integer::intValue).toArray()),
                settings);
    }

    private static String shown(@Nullable JsonNode value) {
        return value == null ? "unset" : value.isTextual() ? value.asText() : Json.compact(value);
    }
}
