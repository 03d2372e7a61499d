package org.jssp.solver.internal.io.literal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jssp.solver.internal.io.text.NumberText;

/** A value that a file spells out. */
public sealed interface Literal {
    /** Returns the line on which it begins. */
    int line();

    /** Returns the items of a list, and none for anything else. */
    default List<Literal> items() {
        return List.of();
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
                : items().stream().map(Literal::asCell).collect(joining(","));
    }
}
