package org.jssp.solver.internal.io.shop.table;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;

/** The columns that give an operation's time: the duration, or where the user says so, setup + quantity × duration. */
public final class DurationColumn {
    private final HeadedTable table;

    private final Optional<Integer> setup;
    private final Optional<Integer> quantity;
    private final CellNumbers times;
    private final CellNumbers quantities;

    /** Adds its columns to those that are taken. Several hold durations if each machine has one. */
    DurationColumn(HeadedTable table, List<Integer> columns, Set<Integer> taken, Reading reading) {
        this.table = table;
        setup = table.given(HeadingWord.SETUP);
        quantity = table.given(HeadingWord.QUANTITY);
        times = CellNumbers.of(
                table, Stream.concat(columns.stream(), setup.stream()).toList());
        quantities = CellNumbers.of(table, quantity.stream().toList());
        taken.addAll(columns);
        quantity.ifPresent(taken::add);
        setup.ifPresent(taken::add);
        setup.ifPresent(setupColumn -> warnIfUnitsDiffer(columns.get(0), setupColumn, reading));
    }

    /** Finds the column with a known heading for durations, or else the only one whose heading speaks of time. */
    public static Optional<Integer> durationColumn(HeadedTable table, Set<Integer> taken) {
        Optional<Integer> given = table.given(HeadingWord.DURATION);
        if (given.isPresent()) {
            return given;
        }
        List<Integer> known = table.candidates(HeadingWord.DURATION).stream()
                .filter(column -> !taken.contains(column) && !namesOtherFactor(table.heading(column)))
                .toList();
        if (!known.isEmpty()) {
            return known.stream()
                    .filter(column -> hasNumbers(table, column))
                    .findFirst()
                    .or(() -> Optional.of(known.get(0)));
        }
        List<Integer> likely = table.freeColumns(taken, DurationColumn::isTimeAlone).stream()
                .filter(column -> hasNumbers(table, column))
                .toList();
        return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
    }

    private static boolean namesOtherFactor(String heading) {
        return TimeFactor.namedIn(heading)
                .filter(factor -> factor != TimeFactor.OTHER_TIME && factor != TimeFactor.QUANTITY)
                .isPresent();
    }

    private static boolean isTimeAlone(String heading) {
        boolean isPerPiece = HeadingWord.TIME.occursIn(heading)
                && TimeFactor.namedIn(heading).equals(Optional.of(TimeFactor.QUANTITY));
        return (TimeFactor.isPlainTime(heading) || isPerPiece)
                && !HeadingWord.START.occursIn(heading)
                && !HeadingWord.END.occursIn(heading);
    }

    private static boolean hasNumbers(HeadedTable table, int column) {
        return table.sample().stream().anyMatch(row -> CellNumbers.isNumber(row.cell(column)));
    }

    private void warnIfUnitsDiffer(int column, int setupColumn, Reading reading) {
        String own = unitIn(table.heading(column));
        String other = unitIn(table.heading(setupColumn));
        if (!own.isEmpty() && !other.isEmpty() && !own.equals(other)) {
            String both = quote(table.heading(setupColumn)) + " and " + quote(table.heading(column));
            String message = both + " are added, but seem to differ in their unit. Give both in one";
            reading.warnOfOtherShop(table.headerLine(), setupColumn, message);
        }
    }

    /** Returns a sign that the spellings of one unit share. */
    static String unitOf(String word) {
        String plain = word.toLowerCase(Locale.ROOT);
        return plain.equals("ms") ? plain : plain.startsWith("st") ? "h" : plain.substring(0, 1);
    }

    /** Returns the unit that a heading ends in. */
    private static String unitIn(String heading) {
        String last = heading.replaceAll("\\P{L}+$", "").replaceAll("(?s).*\\P{L}", "");
        return HeadingWord.UNIT.is(last) ? unitOf(last) : "";
    }

    double of(Row row, String cell, int column) {
        double duration = times.read(cell, row, column, "duration");
        if (quantity.isPresent()) {
            double pieces = quantities.required(table, row, quantity.get(), HeadingWord.QUANTITY);
            duration *= notNegative(pieces, row, quantity.get());
        }
        if (setup.isPresent() && !row.hasNothingIn(setup.get())) {
            duration = notNegative(duration, row, column)
                    + notNegative(times.read(row.cell(setup.get()), row, setup.get(), "setup time"), row, setup.get());
        }
        return duration;
    }

    private double notNegative(double value, Row row, int itsColumn) {
        if (value < 0) {
            String cell = quote(row.cell(itsColumn)) + " under " + quote(table.heading(itsColumn));
            throw table.fault(row, itsColumn, cell + " is negative. Use 0 or more");
        }
        return value;
    }
}
