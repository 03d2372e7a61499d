package org.jssp.plugin.internal.goal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.RecordingConsole;

/** Shows the warnings and notes of a build, and keeps them for each experiment's report. */
final class BuildLog {
    /** For the warnings that concern all experiments. */
    final RecordingConsole general;

    private final Console console;
    private final Map<String, RecordingConsole> byExperiment = new LinkedHashMap<>();

    BuildLog(Console console) {
        this.console = console;
        general = new RecordingConsole(console, List.of());
    }

    /** Returns an experiment's log, which begins with the general warnings and those of its spec. */
    RecordingConsole of(Experiment experiment) {
        return byExperiment.computeIfAbsent(experiment.name(), name -> {
            List<String> shown = new ArrayList<>(general.warnings());
            experiment.warnings().forEach(warning -> shown.add(warning.withoutFolder()));
            return new RecordingConsole(console, shown);
        });
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(general.warnings());
        byExperiment.values().forEach(log -> all.addAll(log.warnings()));
        return all;
    }
}
