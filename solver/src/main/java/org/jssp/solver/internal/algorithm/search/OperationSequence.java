package org.jssp.solver.internal.algorithm.search;

/** Where a walk starts.
 *
 * @param order all operations, with each job's in their order
 * @param options by slot
 * @param thrift see {@link Solution#thrift}
 */
@SuppressWarnings("ArrayRecordComponent") // Drafts are never compared.
public record OperationSequence(int[] order, int[] options, double thrift) {
    public OperationSequence withThrift(double other) {
        return new OperationSequence(order, options, other);
    }
}
