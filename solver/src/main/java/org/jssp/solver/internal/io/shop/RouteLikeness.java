package org.jssp.solver.internal.io.shop;

import java.util.BitSet;
import java.util.List;
import org.jssp.solver.internal.model.InstanceLimits;

/** Tells whether rows of numbers look like routes: in none does a machine come twice, and no machine's number is skipped. */
public final class RouteLikeness {
    private final BitSet all = new BitSet();
    private int longest;

    public static boolean passes(List<Matrix.JobRow> rows) {
        RouteLikeness test = new RouteLikeness();
        return rows.stream().allMatch(row -> test.accepts(row.values())) && test.leavesNoGap();
    }

    public boolean accepts(double[] machines) {
        BitSet visited = new BitSet();
        for (double machine : machines) {
            if (Matrix.isPadding(machine)) {
                continue;
            }
            if (machine < 0 || machine > InstanceLimits.OPERATIONS || machine % 1 != 0 || visited.get((int) machine)) {
                return false;
            }
            visited.set((int) machine);
        }
        all.or(visited);
        longest = Math.max(longest, visited.cardinality());
        return true;
    }

    /** Many durations leave no gap either, so some job must also visit a fair share of the machines. */
    public boolean leavesNoGap() {
        int first = all.nextSetBit(0);
        return first >= 0
                && first <= 1
                && all.cardinality() == all.length() - first
                && all.cardinality() <= 2 * longest;
    }
}
