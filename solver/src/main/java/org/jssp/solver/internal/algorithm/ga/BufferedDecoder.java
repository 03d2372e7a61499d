package org.jssp.solver.internal.algorithm.ga;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.internal.algorithm.search.Assignment;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/** A decoder that makes its arrays once for an instance, and builds a {@link Schedule} only when asked for one. */
public abstract class BufferedDecoder implements Decoder {
    /** Places the operations of one instance. */
    abstract static class Placement {
        final FlatInstance shop;
        final Assignment assignment;

        /** When each operation ends, in the last schedule that was placed. */
        final int[] end;

        Placement(FlatInstance shop) {
            this.shop = shop;
            assignment = new Assignment(shop);
            end = new int[shop.slots()];
        }

        /** Fills {@link #end}, and returns the makespan. */
        abstract int place(int[] jobs);

        Schedule schedule() {
            return shop.schedule(end, assignment.option);
        }
    }

    private @Nullable Placement placement;

    abstract Placement prepare(FlatInstance shop);

    @Override
    public final int makespan(Instance instance, int[] jobs) {
        return placementFor(instance).place(jobs);
    }

    @Override
    public final Schedule decode(Instance instance, int[] jobs) {
        Placement prepared = placementFor(instance);
        prepared.place(jobs);
        return prepared.schedule();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the numbers would cost as much as decoding.
    private Placement placementFor(Instance instance) {
        if (placement == null || placement.shop.instance != instance) {
            placement = prepare(new FlatInstance(instance));
        }
        return placement;
    }
}
