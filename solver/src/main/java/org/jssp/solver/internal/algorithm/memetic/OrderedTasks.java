package org.jssp.solver.internal.algorithm.memetic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;
import org.jssp.solver.internal.run.RunRandom;

/**
 * Makes solutions on all of a run's threads. One thread plans the tasks and takes their results, in a fixed order: a
 * task is planned once the result that lies a fixed number before it has been taken. So a run does not depend on which
 * thread is quicker.
 */
final class OrderedTasks {
    /** Tasks differ in length. With so many under way for each thread, none waits for long. */
    private static final int TASKS_OF_A_WORKER = 3;

    /** The making of one solution. It must read nothing that may change meanwhile. */
    interface Task {
        Solution makeWith(SearchOperators operators);
    }

    private record Workspace(SearchOperators operators, MoveBudget.TaskBudget budget) {}

    private record Underway(Workspace workspace, SearchThreads.Pending<Solution> result) {}

    private final SearchOperators own;
    private final MoveBudget budget;
    private final SearchThreads threads;
    private final Deque<Workspace> free = new ArrayDeque<>();

    OrderedTasks(SearchOperators own, MoveBudget budget, SearchThreads threads) {
        this.own = own;
        this.budget = budget;
        this.threads = threads;
        while (free.size() < workspacesFor(threads.workers())) {
            MoveBudget.TaskBudget ofTasks = budget.forTasks(threads.workers());
            RandomGenerator random = new RunRandom(own.random.nextLong());
            free.add(new Workspace(
                    new SearchOperators(own.shop, own.settings, ofTasks, random, SearchThreads.SINGLE), ofTasks));
        }
    }

    static int workspacesFor(int workers) {
        return workers == 1 ? 0 : TASKS_OF_A_WORKER * workers;
    }

    /**
     * Makes solutions while the budget lasts.
     *
     * @param isWanted tells from the number of tasks so far whether to plan another
     */
    void make(IntPredicate isWanted, Supplier<Task> plan, Consumer<Solution> take) {
        if (threads.workers() > 1) {
            makeSideBySide(isWanted, plan, take);
            return;
        }
        for (int planned = 0; !budget.isSpent() && isWanted.test(planned); planned++) {
            take.accept(plan.get().makeWith(own));
        }
    }

    private void makeSideBySide(IntPredicate isWanted, Supplier<Task> plan, Consumer<Solution> take) {
        Deque<Underway> underway = new ArrayDeque<>();
        int planned = 0;
        try {
            while (true) {
                for (; !free.isEmpty() && !budget.isSpent() && isWanted.test(planned); planned++) {
                    underway.add(start(plan.get(), free.remove()));
                }
                if (underway.isEmpty()) {
                    return;
                }
                finish(underway.remove(), take);
                if (budget.isSpent()) {
                    abandon(underway);
                }
            }
        } finally {
            abandon(underway);
        }
    }

    private Underway start(Task task, Workspace workspace) {
        workspace.budget().open();
        return new Underway(workspace, threads.start(() -> task.makeWith(workspace.operators())));
    }

    private void finish(Underway task, Consumer<Solution> take) {
        Solution solution = task.result().await();
        if (task.workspace().budget().merge()) {
            take.accept(solution);
        }
        free.add(task.workspace());
    }

    private static void abandon(Deque<Underway> tasks) {
        tasks.forEach(task -> task.workspace().budget().abandon());
    }
}
