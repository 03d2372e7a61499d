package org.jssp.solver.internal.io.shop.text;

import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;

/** Checks the machines of a block against its header. They count from 0 or from 1, and not both. */
final class MachineNumbers {
    /** The uses of a number that only one way of counting has. */
    private static final class Uses {
        private int count;
        private int firstIndex;

        void add(int index) {
            firstIndex = count == 0 ? index : firstIndex;
            count++;
        }
    }

    private final InstanceBlock block;
    private final Uses ofZero = new Uses();
    private final Uses ofTheCount = new Uses();

    MachineNumbers(InstanceBlock block) {
        this.block = block;
    }

    /** Takes the index of a number of the file. */
    int at(int index) {
        int machine = block.number(index);
        if (machine < 0 || machine > block.machines()) {
            throw outOfRange(index);
        } else if (machine == 0) {
            ofZero.add(index);
        } else if (machine == block.machines()) {
            ofTheCount.add(index);
        }
        return machine;
    }

    /** Blames the rarer way of counting. */
    void refuseMixedCounting() {
        if (ofZero.count > 0 && ofTheCount.count > 0) {
            throw outOfRange(ofZero.count < ofTheCount.count ? ofZero.firstIndex : ofTheCount.firstIndex);
        }
    }

    private InputException outOfRange(int index) {
        return block.rows().faultAt(index, outOfRange(block.rows().value(index), block.machines()));
    }

    static String outOfRange(double machine, int count) {
        return "machine " + NumberText.shown(machine) + " is out of range. The header gives " + count
                + " machines, so number them 0 to " + (count - 1) + " or 1 to " + count;
    }
}
