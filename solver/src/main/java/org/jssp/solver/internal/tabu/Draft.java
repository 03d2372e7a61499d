package org.jssp.solver.internal.tabu;

/** Where a walk starts.
 *
 * @param order all operations, with each job's in their order
 * @param options by slot
 * @param thrift see {@link Solution#thrift}
 */
@SuppressWarnings("ArrayRecordComponent") // Drafts are never compared.
public record Draft(int[] order, int[] options, double thrift) {
    public Draft withThrift(double other) {
        return new Draft(order, options, other);
    }
}
