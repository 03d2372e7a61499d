package org.jssp.plugin.internal.study.tuning;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.store.StepwiseRunner;
import org.jssp.plugin.internal.spec.TuningPlan;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.statistics.racing.Candidate;
import org.jssp.plugin.internal.statistics.racing.TargetAlgorithm;
import org.jssp.plugin.internal.statistics.racing.Trial;
import org.jssp.plugin.internal.statistics.racing.TrialResult;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.ProblemCollector;

/** Makes the runs that races ask for. */
final class CandidateRuns implements TargetAlgorithm {
    private final TuningPlan plan;
    private final StepwiseRunner runner;
    private final BiConsumer<ExperimentCell, ProblemCollector> check;
    private final TuningProgress progress;

    /** The cells of the candidates that may run again, by instance. */
    private final Map<Candidate, List<ExperimentCell>> cells = new HashMap<>();

    private int crowdedRuns;

    /** Takes what records why a cell's runs cannot be made here. */
    CandidateRuns(
            TuningPlan plan,
            StepwiseRunner runner,
            BiConsumer<ExperimentCell, ProblemCollector> check,
            TuningProgress progress) {
        this.plan = plan;
        this.runner = runner;
        this.check = check;
        this.progress = progress;
    }

    @Override
    public Optional<String> refusal(Candidate candidate) {
        ProblemCollector problems = new ProblemCollector();
        List<ExperimentCell> own = plan.algorithm().cellsAt(candidate.point(), plan.training(), problems);
        own.forEach(cell -> check.accept(cell, problems));
        if (problems.errors().isEmpty()) {
            cells.put(candidate, own);
        }
        return refusalIn(problems);
    }

    static Optional<String> refusalIn(ProblemCollector problems) {
        return problems.errors().stream().findFirst().map(problem -> "was refused: " + problem.message());
    }

    @Override
    public List<TrialResult> run(List<Trial> trials) {
        List<StepwiseRunner.Wanted> runs = trials.stream().map(this::runOf).toList();
        Map<StepwiseRunner.Wanted, TrialResult> results = new HashMap<>();
        runner.run(runs.stream().distinct().toList(), new StepwiseRunner.Listener() {
            @Override
            public void finished(StepwiseRunner.Wanted run, RunRecord record, StepwiseRunner.Source source) {
                if (source == StepwiseRunner.Source.REPEATED) {
                    results.put(run, new TrialResult.Repeated(record.makespan()));
                    return;
                }
                results.put(run, new TrialResult.Makespan(record.makespan()));
                crowdedRuns += record.crowded() ? 1 : 0;
                progress.countRaceRun(source == StepwiseRunner.Source.STORED);
            }

            @Override
            public void failed(StepwiseRunner.Wanted run, String reason) {
                results.put(run, new TrialResult.Failure(reason));
                progress.countRaceRun(false);
            }
        });
        List<TrialResult> inOrder =
                runs.stream().map(run -> requireNonNull(results.get(run))).toList();
        for (int i = 0; i < trials.size(); i++) {
            if (trials.get(i).candidate().hasOwnSettings() && inOrder.get(i) instanceof TrialResult.Failure failure) {
                throw failureOfOwnSettings(plan, failure.reason());
            }
        }
        return inOrder;
    }

    static JsspException failureOfOwnSettings(TuningPlan plan, String reason) {
        return new JsspException(
                "With the spec's own settings, " + plan.algorithm().label() + " " + reason
                        + "\nThe winner is to be compared with those settings, so they must work. Finished runs are kept.");
    }

    private StepwiseRunner.Wanted runOf(Trial trial) {
        List<ExperimentCell> own =
                trial.candidate().hasOwnSettings() ? plan.training() : requireNonNull(cells.get(trial.candidate()));
        return new StepwiseRunner.Wanted(own.get(trial.instance()), trial.run());
    }

    /** Returns how many timed runs had less than a core each. */
    int crowdedRuns() {
        return crowdedRuns;
    }
}
