package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.yaml.Problem;

/**
 * The plan of one spec.
 *
 * @param name the stem of its file
 * @param text the spec as written
 * @param warnings what is doubtful in the spec
 * @param notes what a reader of the results should know of the spec
 */
public record Experiment(
        String name,
        Path file,
        String text,
        String title,
        long seed,
        List<Cell> cells,
        List<Threshold> thresholds,
        List<Rivalry> rivalries,
        @Nullable BaselineRule baseline,
        List<Reference> references,
        List<Problem> warnings,
        List<String> notes) {
    /** An inclusive upper limit on a figure of a cell. */
    public record Threshold(Cell cell, Metric metric, BigDecimal limit) {}

    /** The demand that a cell is not worse than another on the same instance by more than a margin, in percent. */
    public record Rivalry(Cell cell, Cell rival, BigDecimal margin, double significance) {}

    /** How to compare with the baseline. The tolerance is in percent. */
    public record BaselineRule(double significance, BigDecimal tolerance, boolean checksOutliers) {}

    /** Published figures, to be shown beside those of an algorithm, or of all. */
    public record Reference(
            String label, String instance, @Nullable String algorithm, Map<Metric, BigDecimal> figures) {}

    public Path baselineFile() {
        return SpecFiles.baselineOf(file);
    }

    public long runs() {
        return cells.stream().mapToLong(Cell::runs).sum();
    }

    public boolean hasTimeLimit() {
        return cells.stream().anyMatch(cell -> cell.variant().timeLimit() != null);
    }

    public List<Benchmark> benchmarks() {
        return cells.stream().map(Cell::benchmark).distinct().toList();
    }

    public List<String> labels() {
        return cells.stream().map(Cell::label).distinct().toList();
    }

    /** Returns the cells that no threshold, comparison or baseline looks at. */
    public List<Cell> uncoveredCells() {
        if (baseline != null) {
            return List.of();
        }
        Set<Cell.Id> covered = new HashSet<>();
        thresholds.forEach(threshold -> covered.add(threshold.cell().id()));
        for (Rivalry rivalry : rivalries) {
            covered.add(rivalry.cell().id());
            covered.add(rivalry.rival().id());
        }
        return cells.stream().filter(cell -> !covered.contains(cell.id())).toList();
    }
}
