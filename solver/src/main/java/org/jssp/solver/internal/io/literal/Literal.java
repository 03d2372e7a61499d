package org.jssp.solver.internal.io.literal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;

/** A value that is written out in JSON, in a NumPy file or in a program. */
public sealed interface Literal {
    /** Returns the line on which it begins. */
    int line();

    /** Returns the items of a list, and none for anything else. */
    default List<Literal> items() {
        return List.of();
    }

    default int size() {
        return items().size();
    }

    default Literal get(int index) {
        return items().get(index);
    }

    /** Returns the members of an object, and none for anything else. */
    default Map<String, Literal> members() {
        return Map.of();
    }

    /** Returns how deep lists nest in it, going by the deepest of the first few items. */
    default int depth() {
        return 0;
    }

    /** A number. NaN stands for null. */
    record Numeral(int line, double value) implements Literal {}

    /** A string, or a bare name. */
    record Text(int line, String value) implements Literal {}

    /** A list or tuple of numbers alone, which is kept in little room. */
    @SuppressWarnings("ArrayRecordComponent") // Literals are never compared.
    record Vector(int line, double[] values) implements Literal {
        @Override
        public List<Literal> items() {
            return Arrays.stream(values)
                    .<Literal>mapToObj(value -> new Numeral(line, value))
                    .toList();
        }

        @Override
        public int depth() {
            return 1;
        }

        /** Cuts the list into rows of equal length. */
        public Literal inRows(int rows, Origin origin) {
            if (rows < 1 || values.length % rows != 0 || values.length == 0) {
                String problem = "this list has " + values.length + " numbers, which do not make " + rows + " rows. ";
                throw origin.fault(line, problem + "Complete it, or correct the sizes");
            }
            int width = values.length / rows;
            List<Literal> all = new ArrayList<>();
            for (int from = 0; from < values.length; from += width) {
                all.add(new Vector(line, Arrays.copyOfRange(values, from, from + width)));
            }
            return new Items(line, all);
        }
    }

    /** Any other list or tuple. */
    record Items(int line, List<Literal> items) implements Literal {
        @Override
        public int depth() {
            return 1 + items.stream().limit(20).mapToInt(Literal::depth).max().orElse(0);
        }
    }

    /** An object or a dictionary, or the assignments of a whole file. */
    record Members(int line, Map<String, Literal> members) implements Literal {}

    /** Returns a number or a string as the text of a cell, and a list with commas between its items. */
    default String asCell() {
        if (this instanceof Numeral number) {
            return Double.isNaN(number.value()) ? "" : NumberText.shown(number.value());
        }
        return this instanceof Text text
                ? text.value()
                : parts().stream().map(Literal::asCell).collect(joining(","));
    }

    /** Returns the items of a list, or the values of an object. */
    default List<Literal> parts() {
        return this instanceof Members ? List.copyOf(members().values()) : items();
    }
}
