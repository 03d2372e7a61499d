package org.jssp.solver.internal.format;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints. Boxed, the numbers of the largest instance would not fit a small heap. */
final class IntList {
    private int[] values = new int[16];
    private int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    int size() {
        return size;
    }

    void truncate(int newSize) {
        size = newSize;
    }
}
