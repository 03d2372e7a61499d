package org.jssp.plugin.internal.run.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.RunOutcome;
import org.jssp.plugin.internal.run.RunRequest;
import org.jssp.plugin.internal.run.process.ProgramFinder;
import org.jssp.plugin.internal.run.process.ProgramLauncher;
import org.jssp.plugin.internal.spec.algorithm.ExternalSettings;
import org.jssp.solver.internal.io.export.ExportFormat;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.TimeScale;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;
import org.jssp.solver.internal.run.Seeds;

/** One run of a command: it starts the program, follows it, and judges how it ended. */
final class CommandRun implements HostedRun {
    /** 128 plus the number of SIGKILL and SIGTERM. */
    private static final Set<Integer> KILLED_STATUSES = Set.of(137, 143);

    private static final Set<Integer> NOT_STARTED_STATUSES = Set.of(126, 127);

    /** A failure within this time after "ready" may be due to the instance being a pipe. */
    private static final double SECONDS_TO_READ = 1;

    private final RunRequest request;
    private final CommandHost.Shared host;
    private final ProgramLog log;
    private final ExternalSettings settings;

    /** As the program knows it: with numbers for names, and whole durations. */
    private final NamedInstance shop;

    private volatile @Nullable CommandProgress underWay;
    private volatile boolean stopped;

    CommandRun(RunRequest request, CommandHost.Shared host, ProgramLog log) {
        this.request = request;
        this.host = host;
        this.log = log;
        settings = new ExternalSettings(request.settings());
        shop = ExportFormat.usualFor(request.instance())
                .asWritten(request.shop())
                .withScale(TimeScale.WHOLE);
    }

    @Override
    public RunOutcome make() throws InterruptedException {
        try {
            return makeWithPipeOrFile();
        } catch (IOException e) {
            throw ProtocolLine.failure("cannot start: " + e);
        } catch (RunFailure failure) {
            throw new RunFailure(failure.kind(), failure.getMessage() + log.end());
        } finally {
            underWay = null;
        }
    }

    /** A program that seeks in its instance fails on a pipe. If it did not read too early, it gets a plain file. */
    private RunOutcome makeWithPipeOrFile() throws IOException, InterruptedException {
        try (RunFolder folder = RunFolder.create(host.launcher().scratch(), shop);
                DeferredFile instance = new DeferredFile(folder)) {
            if (settings.countsFromReady() && !host.needPlainFiles().contains(request.settings())) {
                instance.withhold();
            }
            try {
                return run(folder, instance);
            } catch (RunFailure failure) {
                if (!instance.wasHandedOver() || stopped || !mayHaveFailedToRead(failure)) {
                    throw failure;
                }
            }
        }
        host.needPlainFiles().add(request.settings());
        return makeWithPipeOrFile();
    }

    private boolean mayHaveFailedToRead(RunFailure failure) {
        CommandProgress progress = underWay;
        return failure.kind() == RunFailure.Kind.ALGORITHM
                && progress != null
                && !progress.hasSchedule()
                && progress.seconds() < SECONDS_TO_READ;
    }

    private List<String> wordsFor(RunFolder folder) {
        Map<String, String> values = new HashMap<>();
        values.put("instance", folder.instance().toString());
        values.put("output", folder.output().toString());
        values.put("name", shop.name());
        values.put("seed", Integer.toString(Seeds.plain(request.seed())));
        Limits limits = request.limits();
        limits.time().ifPresent(time -> values.put("timeLimit", new TimeScale(3).format(time.toMillis())));
        if (limits.target() >= 0) {
            values.put("target", Integer.toString(limits.target()));
        }
        if (limits.evaluations() != Limits.UNLIMITED && isToldOfItsBudget()) {
            values.put("evaluations", Long.toString(limits.evaluations()));
        }
        List<String> words = new ArrayList<>(settings.filledWith(values));
        String name = words.get(0);
        ProgramFinder finder = host.finder();
        Path program = finder.find(name).orElseThrow(() -> ProtocolLine.failure(finder.whyMissing(name)));
        words.set(0, program.toString());
        return words;
    }

    /** A setting named "evaluations" fills that placeholder in place of the budget. */
    private boolean isToldOfItsBudget() {
        return hasPlaceholder("evaluations") && !settings.given().has("evaluations");
    }

    private boolean hasPlaceholder(String name) {
        return settings.placeholders().contains(name);
    }

    private RunOutcome run(RunFolder folder, DeferredFile instance) throws IOException, InterruptedException {
        Limits uncounted = request.limits().withEvaluations(Limits.UNLIMITED).withStagnation(Limits.UNLIMITED);
        RecordingContext context = new RecordingContext(request.instance(), request.seed(), uncounted);
        EvaluationCount evaluations = new EvaluationCount(request.limits(), isToldOfItsBudget());
        ProgramLauncher.Program program = host.launcher().start(wordsFor(folder));
        CommandProgress progress =
                new CommandProgress(context, evaluations, settings.countsFromReady(), instance::handOver, host.clock());
        underWay = progress;
        ProgramOutput output = new ProgramOutput(shop, progress, log);
        // Enough to print the schedule of a large instance.
        double graceSeconds = 1 + 2e-5 * request.instance().operations();
        ProgramWatch watch = new ProgramWatch(program, progress, output, graceSeconds);
        ProgramWatch.Ending ending;
        try {
            output.readFrom(program.process());
            ending = watch.awaitEnd(instance, settings.loadLimit(), () -> stopped);
        } finally {
            host.launcher().end(program);
            // The wait is bounded, as a process that has escaped may keep the streams open.
            output.awaitEnd(2 * graceSeconds);
        }

        output.throwIfFaulty();
        if (ending.byItself()) {
            checkExitCode(program.process().exitValue(), instance.isStillWithheld());
            output.throwIfCutOff();
        }
        if (!progress.isSettled()) {
            folder.written().ifPresent(file -> readWritten(file, progress, ending));
        }
        return outcome(progress, ending);
    }

    private static void checkExitCode(int code, boolean hadNoInstance) {
        if (KILLED_STATUSES.contains(code)) {
            throw RunFailure.killed(code, "");
        }
        if (code != 0) {
            String fix = NOT_STARTED_STATUSES.contains(code)
                    ? " If it is a script, check the program after its #!, and that its lines do not end as on Windows."
                    : "";
            String tooEarly = hadNoInstance
                    ? " With 'clock: ready', its instance is no plain file until it has printed {\"ready\": true}."
                    : "";
            throw ProtocolLine.failure("ended with exit code " + code + "." + fix + tooEarly);
        }
    }

    /** A program that was made to end may have left the file half written. Then its printed schedules count. */
    private void readWritten(Path file, CommandProgress progress, ProgramWatch.Ending ending) {
        try {
            CheckedSchedule checked = settings.reading().check(file, shop);
            if (checked.fault().isPresent()) {
                throw ProtocolLine.breach("wrote an infeasible schedule, taken for " + checked.layout() + ": "
                        + checked.fault().get() + ".");
            }
            progress.accept(new ProtocolLine(false, OptionalLong.empty(), checked.schedule()), ending.goneAt());
        } catch (InputException e) {
            if (ending.byItself() || !progress.hasSchedule()) {
                throw ProtocolLine.failure("wrote a schedule that cannot be read: "
                        + String.valueOf(e.getMessage()).replace(file.toString(), "{output}"));
            }
        }
    }

    private RunOutcome outcome(CommandProgress progress, ProgramWatch.Ending ending) {
        String ignored = "ignored the request to end at its time limit, and was killed";
        if (!progress.hasSchedule()) {
            String lead = ending.ignoredTimeLimit() ? ignored + ". It " : "";
            String fault = ending.byItself() ? "ended with no schedule. " : "gave no schedule within its time limit. ";
            throw ProtocolLine.failure(lead + fault + howToGiveASchedule(ending.byItself() || progress.isLoading()));
        }
        String advice = ". Its best schedule until then counts. Let it end on SIGTERM.";
        String overrun = ending.ignoredTimeLimit() ? ignored + advice + log.end() : null;
        return progress.outcome(ending.endedAt(), hasPlaceholder("seed"), overrun);
    }

    private String howToGiveASchedule(boolean endedOrStillLoads) {
        if (log.endContains("{\"starts\"")) {
            return "Print it to standard output, with nothing before it on its line.";
        } else if (!hasPlaceholder("instance") && !hasPlaceholder("name")) {
            return "Its standard input is empty, so put {instance} in the command, and read that file.";
        } else if (endedOrStillLoads) {
            return "Print a line such as {\"starts\": [[0, 29], [29, 40]]}, or write the file {output}.";
        }
        return "Print each better one at once, and flush."
                + " If it needs time to load, let it print {\"ready\": true}, and set 'clock: ready'.";
    }

    @Override
    public void stop() {
        stopped = true;
    }

    @Override
    public Optional<Inspection> inspect() {
        CommandProgress progress = underWay;
        return Optional.of(
                progress == null ? Inspection.IDLE : new Inspection(progress.secondsSinceLaunch(), "." + log.end()));
    }
}
