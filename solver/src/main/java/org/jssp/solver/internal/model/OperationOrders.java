package org.jssp.solver.internal.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/** Turns lists of jobs, as solvers keep them, into operations. A job stands once for each of its steps. */
public final class OperationOrders {
    private final Schedule assignment;
    private final Map<Integer, List<Operation>> byMachine;

    /** Puts each operation on the machine that it has in {@code assignment}, whose times mean nothing. */
    public OperationOrders(Schedule assignment) {
        this.assignment = assignment;
        byMachine = Operation.allOf(assignment.instance()).stream()
                .collect(groupingBy(operation -> assignment.machine(operation.job(), operation.step())));
    }

    /** Returns the operations of one list in which the k-th mention of a job means its k-th step. */
    public static List<Operation> ofJobSequence(Instance instance, int[] jobs) {
        return operationsOf(instance, jobs, Operation.allOf(instance), "the sequence");
    }

    /** Returns the operations of a list for each machine. */
    public static List<Operation> ofMachineOrders(Schedule assignment, int[][] orders) {
        Instance instance = assignment.instance();
        if (orders.length != instance.machines()) {
            throw new IllegalArgumentException("there are orders for " + orders.length
                    + " machines, but the instance has " + instance.machines() + ". Give a list for each");
        }
        OperationOrders steps = new OperationOrders(assignment);
        List<Operation> sequence = new ArrayList<>();
        for (int machine = 0; machine < orders.length; machine++) {
            sequence.addAll(steps.onMachine(machine, orders[machine]));
        }
        return sequence;
    }

    /** Returns the operations of one machine's list. Its steps of zero duration may all be left out. */
    public List<Operation> onMachine(int machine, int[] jobs) {
        List<Operation> steps = new ArrayList<>(byMachine.getOrDefault(machine, List.of()));
        if (jobs.length < steps.size()) {
            steps.removeIf(operation -> assignment.duration(operation.job(), operation.step()) == 0);
        }
        return operationsOf(assignment.instance(), jobs, steps, "orders[" + machine + "]");
    }

    private static List<Operation> operationsOf(Instance instance, int[] jobs, List<Operation> steps, String list) {
        Map<Integer, Deque<Operation>> unnamed =
                steps.stream().collect(groupingBy(Operation::job, TreeMap::new, toCollection(ArrayDeque::new)));
        List<Operation> sequence = new ArrayList<>();
        for (int job : jobs) {
            if (job < 0 || job >= instance.jobs()) {
                throw new IllegalArgumentException(
                        list + " has the job " + job + ". Count the jobs from 0 to " + (instance.jobs() - 1));
            }
            Deque<Operation> left = unnamed.get(job);
            if (left == null || left.isEmpty()) {
                throw new IllegalArgumentException(miscount(list, job, jobs, steps));
            }
            sequence.add(left.remove());
        }
        unnamed.forEach((job, left) -> {
            if (!left.isEmpty()) {
                throw new IllegalArgumentException(miscount(list, job, jobs, steps));
            }
        });
        return sequence;
    }

    private static String miscount(String list, int job, int[] jobs, List<Operation> steps) {
        long given = IntStream.of(jobs).filter(each -> each == job).count();
        long needed = steps.stream().filter(step -> step.job() == job).count();
        return list + " has a count of " + given + " for the number " + job + ", but needs " + needed
                + ". Give a job once for each of its steps that the list covers";
    }
}
