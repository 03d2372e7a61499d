package org.jssp.plugin.internal.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;
import org.jssp.solver.internal.file.ReadOptions;
import org.jssp.solver.internal.model.TimeScale;

/** Reads and writes {@code NAME.baseline.json}. Fields may be added to it, but none changed or removed. */
public final class BaselineFile {
    private static final int FORMAT = 1;

    record Stored(int format, String experiment, List<BaselineEntry> cells) {}

    private final Experiment experiment;
    private final Path file;
    private final SourcePosition whole;

    public BaselineFile(Experiment experiment) {
        this.experiment = experiment;
        file = experiment.baselineFile();
        whole = SourcePosition.of(file.toString());
    }

    public void write(Baseline baseline) {
        AtomicFiles.write(
                file,
                Json.indented(new Stored(FORMAT, experiment.name(), baseline.entries()), 3)
                        .getBytes(UTF_8));
    }

    /**
     * Reads the baseline to judge by. Returns nothing only after it has recorded an error.
     *
     * @param baselineCommand the command that records a baseline
     */
    public Optional<Baseline> read(String baselineCommand, ProblemCollector problems) {
        if (!Files.exists(file)) {
            problems.error(
                    whole,
                    "the spec asks for a baseline, and there is none. Record one, and commit it: " + baselineCommand);
            return Optional.empty();
        }
        try {
            return parse(problems);
        } catch (IOException e) {
            problems.error(
                    positionOf(e),
                    damage(e) + ". Restore it from version control, or record it again: " + baselineCommand);
            return Optional.empty();
        }
    }

    /**
     * Reads the baseline that is about to be replaced. A damaged one counts as empty, unless its cells are to be kept.
     */
    public Baseline readToReplace(boolean keepsCells, ProblemCollector problems) {
        try {
            return Files.exists(file) ? parse(problems).orElse(Baseline.EMPTY) : Baseline.EMPTY;
        } catch (IOException e) {
            if (keepsCells) {
                problems.error(
                        positionOf(e), damage(e) + ". So its cells cannot be kept. Restore it from version control");
            } else {
                problems.warn(positionOf(e), damage(e) + ". It is recorded anew, with no comparison and no history");
            }
            return Baseline.EMPTY;
        }
    }

    private Optional<Baseline> parse(ProblemCollector problems) throws IOException {
        byte[] content = Files.readAllBytes(file);
        JsonNode json = Json.MAPPER.readTree(content);
        int format = json.path("format").asInt();
        if (format > FORMAT) {
            problems.error(
                    whole,
                    "the baseline has format " + format + ", and this plugin reads up to " + FORMAT
                            + ". Upgrade the plugin");
            return Optional.empty();
        }
        if (format < 1 || !json.path("cells").isArray()) {
            throw new IOException("it needs a format and cells");
        }
        for (JsonNode cell : json.path("cells")) {
            checkFields(cell);
        }
        Stored stored = Json.lenientReader(Stored.class).readValue(content);
        checkEntries(stored.cells());
        return Optional.of(new Baseline(stored.cells()));
    }

    private static void checkEntries(List<BaselineEntry> entries) throws IOException {
        Set<CellId> seen = new HashSet<>();
        for (BaselineEntry entry : entries) {
            if (!seen.add(entry.id()) || !hasMakespans(entry)) {
                throw new IOException(entry.id() + " must stand once, with its makespans");
            }
            List<Long> counts = entry.evaluations();
            if (counts != null && !areCountsOfRuns(counts, entry.makespans().size())) {
                throw new IOException(entry.id() + " must have a count of evaluations for each makespan");
            }
        }
    }

    private static boolean areCountsOfRuns(List<Long> counts, int runs) {
        return counts.size() == runs && counts.stream().allMatch(count -> count != null && count >= 0);
    }

    private static boolean hasMakespans(BaselineEntry entry) {
        TimeScale scale = entry.scale();
        boolean isKnownScale = scale.decimals() >= 0 && scale.decimals() <= ReadOptions.MOST_DECIMALS;
        return isKnownScale
                && !entry.makespans().isEmpty()
                && entry.makespans().stream().allMatch(makespan -> isMakespan(makespan, scale));
    }

    private static boolean isMakespan(@Nullable BigDecimal time, TimeScale scale) {
        if (time == null || time.signum() < 0 || time.scale() > scale.decimals()) {
            return false;
        }
        return time.compareTo(scale.toTime(Integer.MAX_VALUE)) <= 0;
    }

    private static void checkFields(JsonNode cell) throws IOException {
        require(cell, "a cell", List.of("instance", "algorithm", "digest", "parameters", "makespans"));
        for (JsonNode recording : cell.path("history")) {
            require(recording, "an entry of a history", List.of("runs", "best", "mean", "worst"));
        }
    }

    private static void require(JsonNode object, String what, List<String> fields) throws IOException {
        for (String field : fields) {
            if (!object.hasNonNull(field)) {
                throw new IOException(what + " has no '" + field + "'");
            }
        }
    }

    private SourcePosition positionOf(IOException e) {
        JsonLocation at = e instanceof JsonProcessingException json ? json.getLocation() : null;
        return at == null || at.getLineNr() < 1
                ? whole
                : new SourcePosition(file.toString(), at.getLineNr(), at.getColumnNr());
    }

    private static String damage(IOException e) {
        return "the baseline is damaged: "
                + String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }
}
