package org.jssp.plugin.internal.run.worker;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmBinder;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmDeclaration;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.GridBinder;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ProblemCollector;

/** Binds in a worker those algorithms that name a class, because binding calls the class's constructor. */
record WorkerBinder(WorkerPool pool, @Nullable Duration watchdog, Console console) implements GridBinder {
    private static final GridBinder BUILT_INS = new AlgorithmBinder(ClassFinder.NONE);
    private static final Duration SLOW = Duration.ofSeconds(30);

    @Override
    public List<AlgorithmVariant> bind(AlgorithmDeclaration declaration, ProblemCollector problems) {
        if (!namesAClass(declaration)) {
            return BUILT_INS.bind(declaration, problems);
        }
        WorkerMessage.Bound bound = (WorkerMessage.Bound) ask(declaration, new WorkerMessage.Bind(declaration));
        problems.addAll(bound.errors(), bound.warnings());
        return bound.variants();
    }

    @Override
    public long count(AlgorithmDeclaration declaration) {
        if (!namesAClass(declaration)) {
            return BUILT_INS.count(declaration);
        }
        return ((WorkerMessage.Counted) ask(declaration, new WorkerMessage.Count(declaration))).count();
    }

    private static boolean namesAClass(AlgorithmDeclaration declaration) {
        AtomicBoolean asked = new AtomicBoolean();
        ClassFinder recorder = name -> {
            asked.set(true);
            return Optional.empty();
        };
        new AlgorithmBinder(recorder).count(declaration);
        return asked.get();
    }

    private WorkerMessage ask(AlgorithmDeclaration declaration, WorkerMessage request) {
        try {
            Worker worker = pool.take();
            worker.begin(declaration.describeConstructor(), request);
            WorkerMessage answer = await(worker, declaration);
            pool.giveBack(worker);
            return answer;
        } catch (RunFailure failure) {
            throw new JsspException(declaration.describeConstructor() + " " + failure.getMessage(), failure);
        } catch (InterruptedException e) {
            throw JsspException.cancelled(e);
        }
    }

    private WorkerMessage await(Worker worker, AlgorithmDeclaration declaration) throws InterruptedException {
        Optional<WorkerMessage> answer = worker.answer(watchdog != null ? watchdog : SLOW);
        if (answer.isPresent()) {
            return answer.get();
        }
        if (watchdog != null) {
            String stack = worker.inspect().map(HostedRun.Inspection::stack).orElse("");
            String limit = Phrases.asInSpec(watchdog) + ", the most that "
                    + console.frontEnd().option("watchdog");
            throw new RunFailure(RunFailure.Kind.ALGORITHM, "still ran after " + limit + " allows" + stack);
        }
        console.info(declaration.describeConstructor() + " is still running after " + Phrases.asInSpec(SLOW)
                + ". To end it and see where it is, give a limit such as "
                + console.frontEnd().argument("watchdog", "10m") + ".");
        return worker.answer();
    }
}
