package org.jssp.solver.internal.algorithm.memetic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;
import org.jssp.solver.internal.run.RunRandom;

/**
 * Makes solutions on all of a run's threads. Tasks are planned, and their results taken, by one thread and in a fixed order: a task
 * is planned once the result that lies a fixed number before it has been taken. So a run does not depend on which thread is quicker.
 */
final class OrderedTasks {
    /** Tasks differ in length. With so many under way for each thread, none waits for long. */
    private static final int TASKS_OF_A_WORKER = 3;

    /** What a thread does at its bench. It must read nothing that may change meanwhile. */
    interface Task {
        Solution makeAt(SearchOperators bench);
    }

    private record Place(SearchOperators bench, MoveBudget.Branch account) {}

    private record Underway(Place place, SearchThreads.Pending<Solution> result) {}

    private final SearchOperators ownBench;
    private final MoveBudget moves;
    private final SearchThreads crew;
    private final Deque<Place> free = new ArrayDeque<>();

    OrderedTasks(FlatInstance shop, SearchOperators ownBench, MoveBudget moves, SearchThreads crew) {
        this.ownBench = ownBench;
        this.moves = moves;
        this.crew = crew;
        while (free.size() < placesFor(crew.workers())) {
            MoveBudget.Branch account = moves.branch(crew.workers());
            free.add(new Place(new SearchOperators(shop, account, new RunRandom(ownBench.random.nextLong())), account));
        }
    }

    static int placesFor(int workers) {
        return workers == 1 ? 0 : TASKS_OF_A_WORKER * workers;
    }

    /**
     * Makes solutions while the budget lasts.
     *
     * @param isWanted takes the number of tasks so far, and tells whether to plan another
     */
    void make(IntPredicate isWanted, Supplier<Task> plan, Consumer<Solution> take) {
        if (crew.workers() > 1) {
            makeSideBySide(isWanted, plan, take);
            return;
        }
        for (int planned = 0; !moves.isBudgetSpent() && isWanted.test(planned); planned++) {
            take.accept(plan.get().makeAt(ownBench));
        }
    }

    private void makeSideBySide(IntPredicate isWanted, Supplier<Task> plan, Consumer<Solution> take) {
        Deque<Underway> underway = new ArrayDeque<>();
        int planned = 0;
        try {
            while (true) {
                for (; !free.isEmpty() && !moves.isBudgetSpent() && isWanted.test(planned); planned++) {
                    underway.add(start(plan.get(), free.remove()));
                }
                if (underway.isEmpty()) {
                    return;
                }
                finish(underway.remove(), take);
                if (moves.isBudgetSpent()) {
                    abandon(underway);
                }
            }
        } finally {
            abandon(underway);
        }
    }

    private Underway start(Task task, Place place) {
        place.account().open();
        return new Underway(place, crew.start(() -> task.makeAt(place.bench())));
    }

    private void finish(Underway task, Consumer<Solution> take) {
        Solution solution = task.result().await();
        if (task.place().account().merge()) {
            take.accept(solution);
        }
        free.add(task.place());
    }

    private static void abandon(Deque<Underway> tasks) {
        tasks.forEach(task -> task.place().account().abandon());
    }
}
