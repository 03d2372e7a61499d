package org.jssp.solver.internal.ga;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.ga.Decoder;

/** A decoder that makes its arrays once for an instance, and builds a {@link Schedule} only when asked for one. */
public abstract class BufferedDecoder implements Decoder {
    /** Places the operations of one instance. */
    interface Placement {
        FlatShop shop();

        /** Writes the shop's start times, and returns the makespan. */
        int place(int[] jobs);
    }

    private @Nullable Placement placement;

    abstract Placement prepare(FlatShop shop);

    @Override
    public final int makespan(Instance instance, int[] jobs) {
        return placementFor(instance).place(jobs);
    }

    @Override
    public final Schedule decode(Instance instance, int[] jobs) {
        Placement prepared = placementFor(instance);
        prepared.place(jobs);
        return prepared.shop().schedule();
    }

    private Placement placementFor(Instance instance) {
        if (placement == null || !placement.shop().isOf(instance)) {
            placement = prepare(new FlatShop(instance));
        }
        return placement;
    }
}
