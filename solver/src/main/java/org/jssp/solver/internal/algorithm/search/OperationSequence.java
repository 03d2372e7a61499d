package org.jssp.solver.internal.algorithm.search;

/**
 * A solution without times, from which a walk or an annealing starts.
 *
 * @param order all operations, with each job's in their order. Each machine takes its own in this order
 * @param options by slot
 * @param durationPenalty see {@link Solution#durationPenalty}
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
public record OperationSequence(int[] order, int[] options, double durationPenalty) {
    public OperationSequence withPenalty(double other) {
        return new OperationSequence(order, options, other);
    }
}
