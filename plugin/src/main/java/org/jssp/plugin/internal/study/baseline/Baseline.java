package org.jssp.plugin.internal.study.baseline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.RecordingConsole;

/** The results that later builds must not fall behind. */
public final class Baseline {
    public static final Baseline EMPTY = new Baseline(List.of());

    private final Map<CellId, BaselineEntry> entries = new LinkedHashMap<>();

    public Baseline(Collection<BaselineEntry> cells) {
        cells.forEach(entry -> entries.put(entry.id(), entry));
    }

    public List<BaselineEntry> entries() {
        return List.copyOf(entries.values());
    }

    /** Returns the entry that a cell can be compared with: one of the cell's name, on an unchanged instance. */
    public Optional<BaselineEntry> entryFor(ExperimentCell cell) {
        return Optional.ofNullable(entries.get(cell.id()))
                .filter(entry -> entry.shop().equals(BaselineEntry.Shop.of(cell)));
    }

    public boolean has(ExperimentCell cell) {
        return entryFor(cell).isPresent();
    }

    /** Says why a cell has no entry. */
    public String whyMissing(ExperimentCell cell) {
        return entries.containsKey(cell.id())
                ? "cannot be compared, as the instance " + cell.instanceName() + " has changed since the baseline"
                : "is missing from the baseline";
    }

    /** Returns this with the names that the spec has today, so that a new name cannot hide a loss. */
    public Baseline renamedFor(Experiment experiment, RecordingConsole log) {
        Map<CellId, CellId> newNames = Renames.find(this, experiment);
        if (newNames.isEmpty()) {
            return this;
        }
        List<String> renames = newNames.entrySet().stream()
                .map(name -> name.getValue() + " (was " + name.getKey() + ")")
                .toList();
        log.note("The baseline has these cells under other names: " + Phrases.firstFew(renames)
                + ". They get the new names when you next record them.");
        Set<CellId> taken = Set.copyOf(newNames.values());
        List<BaselineEntry> renamed = new ArrayList<>();
        for (BaselineEntry entry : entries.values()) {
            CellId name = newNames.get(entry.id());
            if (name != null) {
                renamed.add(entry.named(name));
            } else if (!taken.contains(entry.id())) {
                renamed.add(entry);
            }
        }
        return new Baseline(renamed);
    }

    /** Returns the entries of the cells that the spec no longer has. */
    public List<BaselineEntry> vanishedFrom(Experiment experiment) {
        Set<CellId> present =
                experiment.cells().stream().map(ExperimentCell::id).collect(Collectors.toSet());
        return entries.values().stream()
                .filter(entry -> !present.contains(entry.id()))
                .toList();
    }

    public List<CellId> droppedFrom(Experiment experiment) {
        return vanishedFrom(experiment).stream().map(BaselineEntry::id).toList();
    }

    /** Returns this without the cells that the spec no longer has. */
    public Baseline prunedTo(Experiment experiment) {
        Baseline pruned = new Baseline(entries.values());
        droppedFrom(experiment).forEach(pruned.entries::remove);
        return pruned;
    }
}
