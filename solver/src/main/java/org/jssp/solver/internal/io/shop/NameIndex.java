package org.jssp.solver.internal.io.shop;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.IntList;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Reading;

/** The names of a table's jobs, or of its machines, numbered as they come. */
public final class NameIndex {
    private final String kind;
    private final Reading reading;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> all = new ArrayList<>();
    private final IntList lines = new IntList();
    private final IntList columns = new IntList();

    private long uses;

    /** {@code kind} is "job" or "machine". */
    public NameIndex(String kind, Reading reading) {
        this.reading = reading;
        this.kind = kind;
    }

    public int numberOf(String cell, int line, int column) {
        uses++;
        Integer known = numbers.get(cell);
        if (known != null) {
            return known;
        }
        Optional<String> broken = Row.whyBroken(cell);
        if (broken.isPresent()) {
            throw reading.origin().fault(line, column, "the " + kind + " " + broken.get());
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

    /** Numbers a part of a name of another index, as if it stood where that name first does. */
    int numberOfPart(String part, NameIndex wholes, int whole) {
        return numberOf(part, wholes.lines.get(whole), wholes.columns.get(whole));
    }

    /** Returns how often a name was looked up. */
    public long uses() {
        return uses;
    }

    boolean hasOtherThan(int number, String name) {
        return numbers.getOrDefault(name, number) != number;
    }

    boolean has(String name) {
        return numbers.containsKey(name);
    }

    /** Returns an error at the place where a name first stands. */
    public InputException fault(int number, String message) {
        return reading.origin().fault(lines.get(number), columns.get(number), message);
    }

    void warnOfOtherShop(int number, String message) {
        reading.warnOfOtherShop(lines.get(number), columns.get(number), message);
    }

    /** Returns the first of the long ids, if a spreadsheet seems to have cut the last digits of them all. */
    Optional<String> cutId() {
        List<String> longIds = all.stream()
                .filter(name -> name.length() > 7 && name.matches("\\d{16,}|\\d[.,]\\d+E\\+\\d\\d"))
                .toList();
        return longIds.stream()
                .findFirst()
                .filter(first -> longIds.stream().allMatch(id -> id.matches("\\d{15,16}0+|.*E.*")));
    }

    /** Warns of names that differ only in case or punctuation. They stay apart, as "a" and "A" may really be two. */
    void warnOfLookalikes() {
        Map<String, Integer> byLooseName = new HashMap<>();
        for (int number = 0; number < all.size(); number++) {
            Integer earlier = byLooseName.putIfAbsent(Labels.loosely(all.get(number)), number);
            if (earlier != null) {
                String other =
                        quote(all.get(earlier)) + " on " + reading.origin().nameOfLine(lines.get(earlier));
                warnOfOtherShop(
                        number,
                        "the " + kind + " " + quote(all.get(number)) + " is spelt almost like " + other
                                + ", and is taken for another " + kind
                                + ". If they are one, spell them alike. If not, rename one");
            }
        }
    }
}
