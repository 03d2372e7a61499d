package org.jssp.plugin.internal.worker;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.binding.AlgorithmBinder;
import org.jssp.plugin.internal.binding.ClassFinder;
import org.jssp.plugin.internal.binding.Declaration;
import org.jssp.plugin.internal.binding.GridBinder;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Values;

/** Binds in a worker those algorithms that name a class, because binding calls the class's constructor. */
record WorkerBinder(WorkerPool pool, @Nullable Duration watchdog, Console console) implements GridBinder {
    private static final GridBinder BUILT_INS = new AlgorithmBinder(ClassFinder.NONE);
    private static final Duration SLOW = Duration.ofSeconds(30);

    @Override
    public List<Variant> bind(Declaration declaration, Problems problems) {
        if (!namesAClass(declaration)) {
            return BUILT_INS.bind(declaration, problems);
        }
        Message.Bound bound = (Message.Bound) ask(declaration, new Message.Bind(declaration));
        problems.addAll(bound.errors(), bound.warnings());
        return bound.variants();
    }

    @Override
    public long count(Declaration declaration) {
        if (!namesAClass(declaration)) {
            return BUILT_INS.count(declaration);
        }
        return ((Message.Counted) ask(declaration, new Message.Count(declaration))).count();
    }

    private static boolean namesAClass(Declaration declaration) {
        AtomicBoolean asked = new AtomicBoolean();
        ClassFinder witness = name -> {
            asked.set(true);
            return Optional.empty();
        };
        new AlgorithmBinder(witness).count(declaration);
        return asked.get();
    }

    private Message ask(Declaration declaration, Message request) {
        try {
            Worker worker = pool.take();
            worker.begin(declaration.constructor(), request);
            Message answer = await(worker, declaration);
            pool.giveBack(worker);
            return answer;
        } catch (RunFailure failure) {
            throw new JsspException(declaration.constructor() + " " + failure.getMessage(), failure);
        } catch (InterruptedException e) {
            throw JsspException.cancelled(e);
        }
    }

    private Message await(Worker worker, Declaration declaration) throws InterruptedException {
        Optional<Message> answer = worker.answer(watchdog != null ? watchdog : SLOW);
        if (answer.isPresent()) {
            return answer.get();
        }
        if (watchdog != null) {
            String stack = worker.inspect().map(HostedRun.Inspection::stack).orElse("");
            throw new RunFailure(
                    RunFailure.Kind.ALGORITHM,
                    "still ran after " + Values.nameOf(watchdog) + ", the most that "
                            + console.frontEnd().option("watchdog") + " allows" + stack);
        }
        console.info(declaration.constructor() + " is still running after " + Values.nameOf(SLOW)
                + ". To end it and see where it is, give a limit such as "
                + console.frontEnd().argument("watchdog", "10m") + ".");
        return worker.answer();
    }
}
