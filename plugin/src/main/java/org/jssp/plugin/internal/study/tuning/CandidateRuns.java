package org.jssp.plugin.internal.study.tuning;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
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
final class CandidateRuns implements TargetAlgorithm, StepwiseRunner.Listener {
    private final Tuner tuner;
    private final TuningProgress progress;

    /** The cells of the candidates that may run again, by instance. */
    private final Map<Candidate, List<ExperimentCell>> cells = new HashMap<>();

    private final Map<RunTask, TrialResult> resultsOfStep = new HashMap<>();
    private int crowdedRuns;

    CandidateRuns(Tuner tuner, TuningProgress progress) {
        this.tuner = tuner;
        this.progress = progress;
    }

    @Override
    public Optional<String> refusal(Candidate candidate) {
        ProblemCollector problems = new ProblemCollector();
        List<ExperimentCell> own = tuner.cellsOf(candidate, tuner.plan().training(), problems);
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
        List<RunTask> tasks = trials.stream().map(this::taskOf).toList();
        resultsOfStep.clear();
        tuner.runner().run(tasks.stream().distinct().toList(), this);
        List<TrialResult> results = tasks.stream()
                .map(task -> requireNonNull(resultsOfStep.get(task)))
                .toList();
        for (int i = 0; i < trials.size(); i++) {
            if (trials.get(i).candidate().hasOwnSettings() && results.get(i) instanceof TrialResult.Failure failure) {
                throw failureOfOwnSettings(tuner.plan(), failure.reason());
            }
        }
        return results;
    }

    @Override
    public void finished(RunTask task, RunRecord record, StepwiseRunner.Source source) {
        if (source == StepwiseRunner.Source.REPEATED) {
            resultsOfStep.put(task, new TrialResult.Repeated(record.makespan()));
            return;
        }
        resultsOfStep.put(task, new TrialResult.Makespan(record.makespan()));
        crowdedRuns += record.crowded() ? 1 : 0;
        progress.countRaceRun(source == StepwiseRunner.Source.STORED);
    }

    @Override
    public void failed(RunTask task, String reason) {
        resultsOfStep.put(task, new TrialResult.Failure(reason));
        progress.countRaceRun(false);
    }

    static JsspException failureOfOwnSettings(TuningPlan plan, String reason) {
        String advice = "The winner is to be compared with those settings, so they must work. Finished runs are kept.";
        return new JsspException(
                "With the spec's own settings, " + plan.algorithm().label() + " " + reason + "\n" + advice);
    }

    private RunTask taskOf(Trial trial) {
        Candidate candidate = trial.candidate();
        List<ExperimentCell> own = candidate.hasOwnSettings() ? tuner.plan().training() : cells.get(candidate);
        return tuner.runner().taskOf(requireNonNull(own).get(trial.instance()), trial.run());
    }

    /** Returns how many timed runs had less than a core each. */
    int crowdedRuns() {
        return crowdedRuns;
    }
}
