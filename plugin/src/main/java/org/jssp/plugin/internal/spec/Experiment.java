package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The plan of one spec.
 *
 * @param name the stem of its file
 * @param text the spec as written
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
        List<Reference> references) {
    /** An inclusive upper limit on a figure of a cell. */
    public record Threshold(Cell cell, Metric metric, BigDecimal limit) {}

    /** The demand that a cell is not worse than another on the same instance by more than a margin, in percent. */
    public record Rivalry(Cell cell, Cell rival, BigDecimal margin, double significance) {}

    /** How to compare with the baseline. The tolerance is in percent. */
    public record BaselineRule(double significance, BigDecimal tolerance) {}

    /** Published figures, to be shown beside those of an algorithm, or of all. */
    public record Reference(
            String label, String instance, @Nullable String algorithm, Map<Metric, BigDecimal> figures) {}

    public Path baselineFile() {
        return file.resolveSibling(name + ".baseline.json");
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
}
