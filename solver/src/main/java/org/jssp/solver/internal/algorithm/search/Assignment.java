package org.jssp.solver.internal.algorithm.search;

/** The option that each operation of a {@link FlatInstance} takes at present. All arrays are indexed by slot. */
public final class Assignment {
    public final int[] option;
    public final int[] machine;
    public final int[] duration;
    private final FlatInstance shop;

    /** Begins with the quickest options. A classic shop has no others, so there it shares the instance's arrays. */
    public Assignment(FlatInstance shop) {
        this.shop = shop;
        option = shop.isFlexible() ? shop.firstOption.clone() : shop.firstOption;
        machine = shop.isFlexible() ? new int[shop.slots()] : shop.optionMachine;
        duration = shop.isFlexible() ? new int[shop.slots()] : shop.optionDuration;
        chooseAll(shop.firstOption);
    }

    public void choose(int op, int itsOption) {
        option[op] = itsOption;
        machine[op] = shop.optionMachine[itsOption];
        duration[op] = shop.optionDuration[itsOption];
    }

    public void chooseAll(int[] options) {
        if (shop.isFlexible()) {
            for (int op : shop.operations) {
                choose(op, options[op]);
            }
        }
    }

    /** Returns the options in an array that later choices do not change. */
    public int[] snapshot() {
        return shop.isFlexible() ? option.clone() : option;
    }
}
