package org.jssp.solver.internal.io.literal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jssp.solver.internal.io.text.Origin;

/** Gives flat lists a shape. */
public final class Matrices {
    private Matrices() {}

    /** Cuts a list into rows of equal length. */
    public static Literal inRows(Literal.Vector flat, int rows, Origin origin) {
        int length = flat.values().length;
        if (rows < 1 || length % rows != 0 || length == 0) {
            throw origin.fault(
                    flat.line(),
                    "this list has " + length + " numbers, which do not make " + rows
                            + " rows. Complete it, or correct the sizes");
        }
        int width = length / rows;
        List<Literal> all = new ArrayList<>();
        for (int from = 0; from < length; from += width) {
            all.add(new Literal.Vector(flat.line(), Arrays.copyOfRange(flat.values(), from, from + width)));
        }
        return new Literal.Items(flat.line(), all);
    }
}
