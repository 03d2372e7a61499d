package org.jssp.solver.internal.io.shop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.IntList;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.ReadWarning;

/** The names of a table's jobs, or of its machines, numbered as they come. */
public final class Names {
    private final String kind;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> all = new ArrayList<>();
    private final IntList lines = new IntList();
    private final IntList columns = new IntList();

    private long uses;

    public Names(String kind) {
        this.kind = kind;
    }

    public int numberOf(String cell, int line, int column) {
        uses++;
        Integer known = numbers.get(cell);
        if (known != null) {
            return known;
        }
        String name = Labels.tidy(cell);
        int number = numbers.computeIfAbsent(name, unused -> all.size());
        if (number == all.size()) {
            all.add(name);
            lines.add(line);
            columns.add(column);
        }
        numbers.put(cell, number);
        return number;
    }

    public List<String> all() {
        return all;
    }

    int line(int number) {
        return lines.get(number);
    }

    int column(int number) {
        return columns.get(number);
    }

    /** Returns how often a name was looked up. */
    public long uses() {
        return uses;
    }

    boolean has(String name) {
        return numbers.containsKey(name);
    }

    /** Returns an error at the place where a name first stands. */
    public InputException fault(int number, Origin origin, String message) {
        return origin.fault(lines.get(number), columns.get(number), message);
    }

    ReadWarning doubt(int number, Origin origin, String message) {
        return origin.doubt(lines.get(number), columns.get(number), message);
    }

    /** They stay apart, as "a" and "A" may really be two. */
    void warnOfLookalikes(Origin origin, Reading reading) {
        Map<String, Integer> byLooseName = new HashMap<>();
        for (int number = 0; number < all.size(); number++) {
            Integer earlier = byLooseName.putIfAbsent(Labels.loosely(all.get(number)), number);
            if (earlier != null) {
                reading.warnOfOtherShop(doubt(
                        number,
                        origin,
                        "the " + kind + " " + Origin.quote(all.get(number)) + " is spelt almost like "
                                + Origin.quote(all.get(earlier)) + " on " + origin.nameOfLine(lines.get(earlier))
                                + ", and is taken for another " + kind
                                + ". If they are one, spell them alike. If not, rename one"));
            }
        }
    }
}
