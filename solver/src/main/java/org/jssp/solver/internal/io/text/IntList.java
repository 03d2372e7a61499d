package org.jssp.solver.internal.io.text;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints. Boxed, the numbers of the largest instance would not fit a small heap. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    void truncate(int newSize) {
        size = newSize;
    }

    public void set(int index, int value) {
        values[Objects.checkIndex(index, size)] = value;
    }
}
