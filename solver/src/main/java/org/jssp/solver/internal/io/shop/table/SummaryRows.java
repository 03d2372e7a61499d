package org.jssp.solver.internal.io.shop.table;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;

/** Recognises the rows that hold no operation: a row of units below the header, one of dashes, and sums. */
final class SummaryRows {
    private final HeadedTable table;
    private final int job;
    private final int machine;
    private final int duration;
    private final Reading reading;
    private final Map<String, Boolean> totalWords = new HashMap<>();
    private double total;
    private double sinceLastSum;

    SummaryRows(HeadedTable table, int job, int machine, int duration, Reading reading) {
        this.table = table;
        this.job = job;
        this.machine = machine;
        this.duration = duration;
        this.reading = reading;
    }

    void count(double time) {
        total += time;
        sinceLastSum += time;
    }

    boolean isNoOperation(Row row, int operationsSoFar) {
        if (row.hasNothingIn(duration) && row.filledCells().stream().allMatch(Row::isNothing)) {
            return true;
        }
        if (operationsSoFar == 0) {
            return HeadingWord.UNIT.is(row.cell(duration)) && !NumberText.hasDigit(row.cell(duration));
        }
        boolean isSum = row.hasNothingIn(machine) ? isSumWithoutMachine(row) : isSumWithMachine(row);
        if (isSum) {
            sinceLastSum = 0;
        }
        return isSum;
    }

    private boolean isSumWithoutMachine(Row row) {
        return row.filledCells().stream().anyMatch(HeadingWord.TOTAL::occursIn)
                || (row.hasNothingIn(job) && addsUp(row));
    }

    /** A job or a machine may really be called "Total", so the number must be a sum too. */
    private boolean isSumWithMachine(Row row) {
        int column = isTotal(row.cell(job)) ? job : machine;
        if (!isTotal(row.cell(column))) {
            return false;
        }
        if (addsUp(row) || (column == machine && row.hasNothingIn(job))) {
            return true;
        }
        String guess = " is taken for an operation, as it is not the sum of those above. If it is a sum, remove it";
        reading.warnOfOtherShop(row.line(), column, "the row " + table.shown(row) + guess);
        return false;
    }

    private boolean isTotal(String cell) {
        boolean couldBe = !cell.isEmpty()
                && cell.length() < 20
                && !Character.isDigit(cell.charAt(cell.length() - 1))
                && totalWords.size() < 100_000;
        return couldBe
                && totalWords.computeIfAbsent(cell, word -> !NumberText.hasDigit(word) && HeadingWord.TOTAL.is(word));
    }

    /**
     * Tells whether the row's duration is the sum of those above. The comma in 1,400 may mean decimals or thousands.
     */
    private boolean addsUp(Row row) {
        double value = CellNumbers.roughly(row.cell(duration)).orElse(Double.NaN);
        return DoubleStream.of(value, value / 1000)
                .anyMatch(sum -> Math.abs(sum - total) < 1e-6 || Math.abs(sum - sinceLastSum) < 1e-6);
    }
}
