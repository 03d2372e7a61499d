package org.jssp.plugin.internal.study.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.study.baseline.BaselineEntry;

/** A baseline that is about to be recorded, beside the one that it replaces. */
public final class BaselineUpdate {
    /** A cell as it was recorded before, if it was, and as it is now. */
    public record Row(CellId id, Optional<Sample> before, Sample now) {}

    private final Baseline old;
    private final Map<CellId, BaselineEntry> entries = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    /**
     * Records some cells.
     *
     * @param kept the entries that stay unless they are replaced
     */
    public BaselineUpdate(Baseline old, Baseline kept, List<CellSummary> cells, ExtraRuns extraRuns) {
        this.old = old;
        kept.entries().forEach(entry -> entries.put(entry.id(), entry));
        Map<CellId, Integer> secondRuns = secondRunsOf(cells, extraRuns);
        for (CellSummary summary : cells) {
            ExperimentCell cell = summary.cell();
            Integer secondRun = secondRuns.get(cell.id());
            BaselineEntry now = BaselineEntry.of(
                    summary, secondRun == null ? null : cell.benchmark().scale().toTime((long) secondRun));
            Optional<BaselineEntry> before = old.entryFor(cell);
            entries.put(
                    cell.id(),
                    before.map(entry -> now.after(entry, entry.changedSettings(summary)))
                            .orElse(now));
            rows.add(new Row(cell.id(), before.map(BaselineEntry::sample), summary.sample()));
        }
    }

    /** One run cannot show whether the makespan depends on the seed, or by how much. */
    private static Map<CellId, Integer> secondRunsOf(List<CellSummary> cells, ExtraRuns extraRuns) {
        List<ExtraRuns.Request> requests = cells.stream()
                .filter(summary -> summary.cell().runs() == 1)
                .map(summary -> new ExtraRuns.Request(summary.cell().id(), 2))
                .toList();
        Iterator<ExtraRuns.Result> results = extraRuns.make(requests).iterator();
        Map<CellId, Integer> makespans = new HashMap<>();
        requests.forEach(request -> makespans.put(request.cell(), results.next().makespan()));
        return makespans;
    }

    /** The entries are sorted, but the first stays first: a line before it would not merge with another branch's. */
    public Baseline baseline() {
        CellId first = old.entries().stream().map(BaselineEntry::id).findFirst().orElse(null);
        return new Baseline(entries.values().stream()
                .sorted(Comparator.comparing(
                                (BaselineEntry entry) -> !entry.id().equals(first))
                        .thenComparing(BaselineEntry::instance)
                        .thenComparing(BaselineEntry::algorithm))
                .toList());
    }

    /** Returns the cells that are recorded. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }
}
