package org.jssp.plugin.internal.report.data;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jssp.plugin.internal.report.table.CsvWriter;
import org.jssp.plugin.internal.report.table.Table;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.spec.TuningPlan;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.statistics.racing.Candidate;
import org.jssp.plugin.internal.statistics.racing.RacingResult;
import org.jssp.plugin.internal.statistics.racing.Trial;
import org.jssp.plugin.internal.statistics.racing.TrialResult;
import org.jssp.plugin.internal.study.tuning.CandidateValues;
import org.jssp.plugin.internal.study.tuning.TestOutcome;
import org.jssp.plugin.internal.study.tuning.TuningResults;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.Numbers;

/** The files of a tuning that programs read, and its settings as YAML. */
public record TuningExports(TuningResults results) {
    private static final int FORMAT = 1;
    private static final int DIGITS = 6;

    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES, YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private record TestRun(CellRuns own, CellRuns winner, int number) {}

    /** Returns the winner under the algorithm's label, to paste into the spec. */
    public String yaml() {
        ObjectNode spec = Json.object();
        spec.putObject("algorithms").set(results.plan().algorithm().label(), results.settings());
        try {
            return YAML.writeValueAsString(spec);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String json() {
        RacingResult racing = results.racing();
        ObjectNode file = Json.object()
                .put("format", FORMAT)
                .put("algorithm", results.plan().algorithm().label())
                .put("conclusion", results.conclusion())
                .put("gainHolds", results.gainHolds());
        file.set("settings", results.settings());
        file.put("winner", racing.winner().number())
                .put("candidates", racing.candidates().size())
                .put("runs", racing.trials().size())
                .put("gainInRaces", rounded(results.gainInRaces()));
        if (results.test() instanceof TestOutcome.Measured test) {
            addTest(test, file.putObject("test"));
        }
        ArrayNode dropOuts = file.putArray("dropOuts");
        for (Candidate candidate : racing.dropOuts()) {
            dropOuts.addObject()
                    .put("candidate", candidate.number())
                    .put("values", new CandidateValues(results.plan(), candidate).describe())
                    .put("reason", firstLine(candidate.fault().orElseThrow()));
        }
        return Json.indented(file, 2);
    }

    private static void addTest(TestOutcome.Measured test, ObjectNode json) {
        ArrayNode instances = json.putArray("instances");
        test.instances().forEach(instance -> instances.add(instance.benchmark().name()));
        json.put("gain", rounded(test.meanGain()));
        test.gain()
                .ifPresent(gain -> json.put("low", rounded(gain.interval().low()))
                        .put("high", rounded(gain.interval().high()))
                        .put("p", gain.p()));
    }

    private static double rounded(double value) {
        return Numbers.significant(value, DIGITS);
    }

    /** Returns the first line of a failure's reason. The stack trace or log after it may differ between builds. */
    public static String firstLine(String reason) {
        return reason.lines().findFirst().orElse("");
    }

    public String trialsCsv() {
        Map<Trial, TrialResult> trials = results.racing().trials();
        TableLayout<Trial> layout = new TableLayout<Trial>()
                .integer("race", Trial::race)
                .integer("candidate", trial -> trial.candidate().number())
                .text("instance", trial -> cellOf(trial).benchmark().name())
                .integer("run", Trial::run)
                .integer("seed", trial -> cellOf(trial).seed(trial.run()))
                .number(
                        "makespan",
                        trial -> trials.get(trial) instanceof TrialResult.Makespan makespan
                                ? cellOf(trial).benchmark().scale().format(makespan.value())
                                : "")
                .text(
                        "failure",
                        trial -> trials.get(trial) instanceof TrialResult.Failure failure
                                ? firstLine(failure.reason())
                                : "");
        addValues(layout, Trial::candidate, results.plan());
        return CsvWriter.of(layout, trials.keySet().stream());
    }

    /** Adds a column for each tuned setting, with the value that a row's candidate has. */
    public static <T> void addValues(TableLayout<T> layout, Function<T, Candidate> candidateOf, TuningPlan plan) {
        for (int i = 0; i < plan.dimensions().size(); i++) {
            int dimension = i;
            layout.entry(plan.dimensions().get(i).name(), row -> {
                String value = new CandidateValues(plan, candidateOf.apply(row)).at(dimension);
                return value.matches("-?\\d+(\\.\\d+)?") ? Table.Entry.number(value) : Table.Entry.text(value);
            });
        }
    }

    private ExperimentCell cellOf(Trial trial) {
        return results.plan().training().get(trial.instance());
    }

    public static String testCsv(TestOutcome.Measured test) {
        List<TestRun> runs = new ArrayList<>();
        for (TestOutcome.OnInstance instance : test.instances()) {
            for (int run = 1; run <= instance.own().cell().runs(); run++) {
                runs.add(new TestRun(instance.own(), instance.winner(), run));
            }
        }
        TableLayout<TestRun> layout = new TableLayout<TestRun>()
                .text("instance", run -> run.own.cell().instanceName())
                .integer("run", TestRun::number)
                .integer("seed", run -> run.own.cell().seed(run.number))
                .number("own", run -> CsvExports.makespanOf(run.own, run.number))
                .number("winner", run -> CsvExports.makespanOf(run.winner, run.number));
        return CsvWriter.of(layout, runs.stream());
    }
}
