package org.jssp.plugin.internal.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.binding.Declaration;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.RunOutcome;
import org.jssp.plugin.internal.run.RunRequest;
import org.jssp.plugin.internal.yaml.Problem;
import org.jssp.solver.Instance;

/** What a build and its worker say to each other. Both run the same plugin, so the messages need no version. */
sealed interface Message {
    /** The first request. It is answered by {@link Ready}. */
    record Start(List<String> classpath) implements Message {}

    /** Gives the instance for the runs that follow. It has no answer. */
    @SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
    record Load(int[][] machines, int[][] durations) implements Message {
        static Load of(Instance instance) {
            int[][] machines = new int[instance.jobs()][];
            int[][] durations = new int[instance.jobs()][];
            for (int job = 0; job < instance.jobs(); job++) {
                machines[job] = new int[instance.steps(job)];
                durations[job] = new int[instance.steps(job)];
                for (int step = 0; step < instance.steps(job); step++) {
                    machines[job][step] = instance.machine(job, step);
                    durations[job][step] = instance.duration(job, step);
                }
            }
            return new Load(machines, durations);
        }
    }

    /** Answered by {@link Done} or {@link Failed}. */
    record Run(
            ObjectNode settings,
            long seed,
            @Nullable Duration timeLimit,
            @Nullable Integer target) implements Message {
        static Run of(RunRequest request) {
            Integer target = request.target().isPresent() ? request.target().getAsInt() : null;
            return new Run(request.settings(), request.seed(), request.timeLimit(), target);
        }

        RunRequest on(Instance instance) {
            return new RunRequest(
                    "",
                    settings,
                    true,
                    instance,
                    seed,
                    timeLimit,
                    target == null ? OptionalInt.empty() : OptionalInt.of(target));
        }
    }

    /** Answered by {@link Bound}. */
    record Bind(Declaration declaration) implements Message {}

    /** Answered by {@link Counted}. */
    record Count(Declaration declaration) implements Message {}

    /** Answered by {@link Inspected}, also while another request is under way. */
    record Inspect() implements Message {}

    /** Tells the run under way to return. It has no answer. */
    record Stop() implements Message {}

    /** Answered by {@link Ready}, once the threads that runs left behind have had a moment to end. */
    record Settle() implements Message {}

    /** Ends the worker. */
    record Quit() implements Message {}

    record Ready() implements Message {}

    record Done(RunOutcome outcome) implements Message {}

    record Failed(RunFailure.Kind kind, String what) implements Message {
        static Failed of(RunFailure failure) {
            return new Failed(failure.kind(), String.valueOf(failure.getMessage()));
        }

        RunFailure failure() {
            return new RunFailure(kind, what);
        }
    }

    record Bound(List<Variant> variants, List<Problem> errors, List<Problem> warnings) implements Message {}

    record Counted(long count) implements Message {}

    record Inspected(HostedRun.Inspection inspection) implements Message {}

    /** The worker's last words, which may come at any time. */
    record Dying(Failed cause) implements Message {}
}
