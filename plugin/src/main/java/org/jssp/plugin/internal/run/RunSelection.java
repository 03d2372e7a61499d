package org.jssp.plugin.internal.run;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Phrases;

/**
 * Some runs of an experiment, written as {@code INSTANCE/LABEL/RUN}. A star stands for any text, and later parts may be
 * left out.
 */
public record RunSelection(String text) {
    private static final String ANY = "*";

    /** One way to read the text. There are several where a name has a slash of its own. */
    private record Reading(String instance, String label, String run) {
        boolean matches(ExperimentCell cell) {
            boolean isLabel = cell.variant().matchesName(label) || fits(label, cell.label());
            return isLabel && fits(instance, cell.instanceName());
        }

        private static boolean fits(String pattern, String name) {
            if (!pattern.contains(ANY)) {
                return pattern.equalsIgnoreCase(name);
            }
            String regex =
                    Arrays.stream(pattern.split("\\*+", -1)).map(Pattern::quote).collect(joining(".*", "(?is)", ""));
            return name.matches(regex);
        }
    }

    /** Returns the selection of just this run. */
    public static RunSelection of(RunTask task) {
        ExperimentCell cell = task.cell();
        return new RunSelection(cell.instanceName() + "/" + cell.label() + "/" + task.run());
    }

    public List<RunTask> in(Experiment experiment) {
        List<Reading> readings = readings();
        List<RunTask> tasks = new ArrayList<>();
        for (ExperimentCell cell : experiment.cells()) {
            List<Reading> ofCell =
                    readings.stream().filter(reading -> reading.matches(cell)).toList();
            for (int run = 1; run <= cell.runs() && !ofCell.isEmpty(); run++) {
                String number = Integer.toString(run);
                if (ofCell.stream().anyMatch(reading -> Reading.fits(reading.run(), number))) {
                    tasks.add(RunTask.unstored(cell, run));
                }
            }
        }
        return tasks;
    }

    private List<Reading> readings() {
        List<String> parts = List.of(text.split("/", -1));
        int end = parts.size();
        List<Reading> readings = new ArrayList<>();
        for (int label = 1; label <= end; label++) {
            for (int run = Math.min(label + 1, end); run <= end; run++) {
                readings.add(new Reading(joined(parts, 0, label), joined(parts, label, run), joined(parts, run, end)));
            }
        }
        return readings;
    }

    private static String joined(List<String> parts, int from, int to) {
        String part = String.join("/", parts.subList(from, to)).strip();
        return part.isEmpty() ? ANY : part;
    }

    /** Returns the error for a selection that matches no run of the experiments. */
    public String mismatch(List<Experiment> experiments) {
        List<ExperimentCell> cells = new ArrayList<>();
        experiments.forEach(experiment -> cells.addAll(experiment.cells()));
        List<String> instances =
                cells.stream().map(cell -> cell.instanceName()).distinct().toList();
        List<String> labels =
                cells.stream().map(ExperimentCell::label).distinct().toList();
        int runs = cells.stream().mapToInt(ExperimentCell::runs).max().orElse(0);
        return "'" + text + "' matches no run. Write INSTANCE/LABEL/RUN, with * for any. The instances are "
                + Phrases.firstFew(instances) + "; the labels are " + Phrases.firstFew(labels)
                + "; the runs go from 1 to " + runs + ".";
    }
}
