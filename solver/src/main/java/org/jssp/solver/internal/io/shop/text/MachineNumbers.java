package org.jssp.solver.internal.io.shop.text;

import java.util.BitSet;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;

/** Checks the machines of a block against its header. They count from 0 or from 1, and not both. */
final class MachineNumbers {
    private final InstanceBlock block;

    /** The places in the block of machine 0, and of the machine that only counting from 1 has. */
    private final BitSet zeros = new BitSet();

    private final BitSet highest = new BitSet();

    MachineNumbers(InstanceBlock block) {
        this.block = block;
    }

    /** Returns the machine at an index of the file's numbers. */
    int at(int index) {
        int machine = block.number(index);
        if (machine < 0 || machine > block.machines()) {
            throw outOfRange(index);
        } else if (machine == 0) {
            zeros.set(index - block.from());
        } else if (machine == block.machines()) {
            highest.set(index - block.from());
        }
        return machine;
    }

    /** Blames the rarer way of counting. */
    void refuseMixedCounting() {
        if (!zeros.isEmpty() && !highest.isEmpty()) {
            BitSet rarer = zeros.cardinality() < highest.cardinality() ? zeros : highest;
            throw outOfRange(block.from() + rarer.nextSetBit(0));
        }
    }

    private InputException outOfRange(int index) {
        int count = block.machines();
        return block.rows()
                .faultAt(
                        index,
                        "machine " + NumberText.shown(block.rows().value(index)) + " is out of range. The header gives "
                                + count + " machines, so number them 0 to " + (count - 1) + " or 1 to " + count);
    }
}
