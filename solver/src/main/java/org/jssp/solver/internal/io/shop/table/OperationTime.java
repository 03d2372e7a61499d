package org.jssp.solver.internal.io.shop.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.io.text.TimeFactor;

/** The time that a row's operation takes: its duration, or where the user says so, setup + quantity × duration. */
public final class OperationTime {
    private final HeadedTable table;
    private final int column;
    private final Optional<Integer> setup;
    private final Optional<Integer> quantity;
    private final CellNumbers times;
    private final CellNumbers quantities;

    private OperationTime(HeadedTable table, int column) {
        this.table = table;
        this.column = column;
        setup = table.given(Term.SETUP);
        quantity = table.given(Term.QUANTITY);
        times = CellNumbers.of(
                table, Stream.concat(Stream.of(column), setup.stream()).toList());
        quantities = CellNumbers.of(table, quantity.stream().toList());
    }

    static OperationTime claim(HeadedTable table, Set<Integer> taken, Reading reading) {
        OperationTime time =
                new OperationTime(table, durationColumn(table, taken).orElseThrow());
        taken.add(time.column);
        time.quantity.ifPresent(taken::add);
        if (time.setup.isPresent()) {
            taken.add(time.setup.get());
            time.warnIfUnitsDiffer(time.setup.get(), reading);
        }
        return time;
    }

    /** Takes a known heading, or else the only one that speaks of time. */
    public static Optional<Integer> durationColumn(HeadedTable table, Set<Integer> taken) {
        Optional<Integer> given = table.given(Term.DURATION);
        if (given.isPresent()) {
            return given;
        }
        List<Integer> known = table.candidates(Term.DURATION).stream()
                .filter(column -> !taken.contains(column) && !namesOtherFactor(table.heading(column)))
                .toList();
        if (!known.isEmpty()) {
            return known.stream()
                    .filter(column -> hasNumbers(table, column))
                    .findFirst()
                    .or(() -> Optional.of(known.get(0)));
        }
        List<Integer> likely = table.freeColumns(taken).stream()
                .filter(column -> isTimeAlone(table.heading(column)) && hasNumbers(table, column))
                .toList();
        return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
    }

    private static boolean namesOtherFactor(String heading) {
        return TimeFactor.namedIn(heading)
                .filter(factor -> factor != TimeFactor.OTHER_TIME && factor != TimeFactor.QUANTITY)
                .isPresent();
    }

    private static boolean isTimeAlone(String heading) {
        boolean isPerPiece =
                Term.TIME.occursIn(heading) && TimeFactor.namedIn(heading).equals(Optional.of(TimeFactor.QUANTITY));
        return (TimeFactor.isPlainTime(heading) || isPerPiece)
                && !Term.START.occursIn(heading)
                && !Term.END.occursIn(heading);
    }

    private static boolean hasNumbers(HeadedTable table, int column) {
        return table.sample().stream()
                .anyMatch(row -> CellNumbers.roughly(row.cell(column)).isPresent());
    }

    private void warnIfUnitsDiffer(int setupColumn, Reading reading) {
        String own = unitIn(table.heading(column));
        String other = unitIn(table.heading(setupColumn));
        if (!own.isEmpty() && !other.isEmpty() && !own.equals(other)) {
            reading.warnOfOtherShop(table.origin()
                    .doubt(
                            table.headerLine(),
                            setupColumn,
                            Origin.quote(table.heading(setupColumn)) + " and " + Origin.quote(table.heading(column))
                                    + " are added, but seem to differ in their unit. Give both in one"));
        }
    }

    /** Returns the first letter of the unit that a heading ends in. */
    private static String unitIn(String heading) {
        String last = heading.replaceAll("\\P{L}+$", "").replaceAll("(?s).*\\P{L}", "");
        return Term.UNIT.is(last) ? last.substring(0, 1).toLowerCase(Locale.ROOT) : "";
    }

    int column() {
        return column;
    }

    double of(Row row) {
        double duration = times.read(table.required(row, column, Term.DURATION), row, column, "duration");
        if (quantity.isPresent()) {
            duration *= notNegative(
                    quantities.read(
                            table.required(row, quantity.get(), Term.QUANTITY), row, quantity.get(), "quantity"),
                    row,
                    quantity.get());
        }
        if (setup.isPresent() && !Row.isNothing(row.cell(setup.get()))) {
            duration = notNegative(duration, row, column)
                    + notNegative(times.read(row, setup.get(), "setup time"), row, setup.get());
        }
        return duration;
    }

    private double notNegative(double value, Row row, int itsColumn) {
        if (value < 0) {
            throw table.origin()
                    .fault(
                            row.line(),
                            itsColumn,
                            Origin.quote(row.cell(itsColumn)) + " under " + Origin.quote(table.heading(itsColumn))
                                    + " is negative. Use 0 or more");
        }
        return value;
    }
}
