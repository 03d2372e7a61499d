package org.jssp.solver.internal.io.literal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.InstanceLimits;

/** Makes the lists of a file, and refuses one that would fill the heap. */
final class LiteralBuilder {
    static final int DEEPEST = 30;

    /** Rough sizes in the heap. The limit allows an instance of the largest size as a list of pairs. */
    private static final long MOST_BYTES = 140L << 20;

    private static final int BYTES_OF_A_LIST = 44;
    private static final int BYTES_OF_A_MEMBER = 90;

    private final Origin origin;
    private long bytes;

    LiteralBuilder(Origin origin) {
        this.origin = origin;
    }

    private void charge(int more, int line) {
        bytes += more;
        if (bytes > MOST_BYTES) {
            throw origin.fault(
                    line,
                    "the data is past the limit of 2,000,000 operations as lists, or 300,000 as objects. "
                            + "Write a large shop as CSV");
        }
    }

    void put(Map<String, Literal> members, String key, Literal value) {
        charge(BYTES_OF_A_MEMBER, value.line());
        if (members.put(key.intern(), value) != null) {
            throw origin.fault(value.line(), Origin.quote(key) + " is given twice. Remove one");
        }
    }

    OpenList openList(int line) {
        charge(BYTES_OF_A_LIST, line);
        return new OpenList(line);
    }

    /** A list that is being read. It keeps bare numbers for as long as it meets nothing else. */
    final class OpenList {
        private final int line;
        private double[] numbers = new double[2];
        private int size;
        private @Nullable List<Literal> items;

        private OpenList(int line) {
            this.line = line;
        }

        void add(Literal item) {
            if (items == null && item instanceof Literal.Numeral number) {
                charge(Double.BYTES, item.line());
                if (size == numbers.length) {
                    if (size > 2 * InstanceLimits.OPERATIONS) {
                        throw origin.fault(item.line(), InstanceLimits.TOO_MANY_OPERATIONS);
                    }
                    numbers = Arrays.copyOf(numbers, size + size / 2 + 1);
                }
                numbers[size++] = number.value();
                return;
            }
            if (items == null) {
                charge(size * BYTES_OF_A_LIST, line);
                items = new ArrayList<>(close().items());
            }
            charge(item.depth() > 0 ? Integer.BYTES : 2 * BYTES_OF_A_LIST, item.line());
            items.add(item);
        }

        Literal close() {
            return items == null
                    ? new Literal.Vector(line, Arrays.copyOf(numbers, size))
                    : new Literal.Items(line, items);
        }
    }
}
