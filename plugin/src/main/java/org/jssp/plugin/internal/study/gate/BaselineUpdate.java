package org.jssp.plugin.internal.study.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.spec.cell.CellId;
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

    /** Records the cells. Each replaces its entry in {@code kept}, whose other entries stay. */
    public BaselineUpdate(Baseline old, Baseline kept, List<CellSummary> cells, ExtraRuns extraRuns) {
        this.old = old;
        kept.entries().forEach(entry -> entries.put(entry.id(), entry));
        // One run cannot show whether the makespan depends on the seed, so such a cell gets a second.
        List<ExtraRuns.Request> requests = cells.stream()
                .filter(summary -> summary.cell().runs() == 1)
                .map(summary -> new ExtraRuns.Request(summary.id(), 2))
                .toList();
        Iterator<ExtraRuns.Result> secondRuns = extraRuns.make(requests).iterator();
        for (CellSummary summary : cells) {
            Integer secondRun = summary.cell().runs() == 1 ? secondRuns.next().makespan() : null;
            Optional<BaselineEntry> before = old.entryFor(summary.cell());
            entries.put(summary.id(), BaselineEntry.of(summary, secondRun, before.orElse(null)));
            rows.add(new Row(summary.id(), before.map(BaselineEntry::sample), summary.sample()));
        }
    }

    /** The entries are sorted, but the first stays first: a line before it would not merge with another branch's. */
    public Baseline baseline() {
        CellId first = old.entries().stream().map(BaselineEntry::id).findFirst().orElse(null);
        Comparator<BaselineEntry> firstOnTop =
                Comparator.comparing(entry -> !entry.id().equals(first));
        return new Baseline(entries.values().stream()
                .sorted(firstOnTop.thenComparing(BaselineEntry::instance).thenComparing(BaselineEntry::algorithm))
                .toList());
    }

    /** Returns the cells that are recorded. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }
}
