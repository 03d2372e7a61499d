package org.jssp.solver.internal.io.shop.text;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;

/**
 * Reads rows with no size to check them against: each a job of pairs, or two matrices. So it accepts only clear routes:
 * no job visits a machine twice, and no machine's number is skipped.
 */
record HeaderlessLayout(NumberRows rows, int from, int to, Reading reading) {
    /** Returns nothing unless the rows are clearly a shop. The pair is not read yet. */
    Optional<Supplier<MatrixPair>> find() {
        ReadOptions options = reading.options();
        if (to - from < 2 || rows.width(from) < 3 || standsBelowAHeader()) {
            return Optional.empty();
        }
        boolean arePairs = options.allows(InstanceFormat.PAIRS) && hasRoutesOn(0);
        Optional<MatrixPair> matrices = options.allows(InstanceFormat.TAILLARD)
                ? MatrixPair.ofHalves(rows, from, to, reading)
                : Optional.empty();
        if (arePairs && matrices.isPresent()) {
            throw reading.fault(rows.line(from), MatricesLayout.COULD_BE_PAIRS);
        }
        if (matrices.isPresent()) {
            return Optional.of(matrices::get);
        }
        return arePairs || hasMachinesSecond() ? Optional.of(this::pairs) : Optional.empty();
    }

    /** A word above each number makes a table, whose columns may mean anything. */
    private boolean standsBelowAHeader() {
        String caption = rows.caption(from);
        String lastLine = caption.substring(caption.lastIndexOf('\n') + 1).strip();
        return Stream.of("\\h*[,;\t|]\\h*", "\\h+")
                .anyMatch(separator ->
                        Pattern.compile(separator).splitAsStream(lastLine).count() == rows.width(from));
    }

    boolean hasMachinesSecond() {
        return reading.options().format() == null && hasRoutesOn(1) && !hasRoutesOn(0);
    }

    private boolean hasRoutesOn(int side) {
        return IntStream.range(from, to).allMatch(row -> rows.width(row) % 2 == 0) && Matrix.areRoutes(side(side));
    }

    private Stream<Matrix.JobRow> side(int side) {
        return IntStream.range(from, to)
                .mapToObj(row -> Matrix.JobRow.of(rows, row).everyOther(side));
    }

    MatrixPair pairs() {
        int last = to - 1;
        boolean othersAreFull = IntStream.range(from, last).allMatch(row -> rows.width(row) == rows.width(from));
        if (rows.endsInsideRow() && to - from >= 5 && othersAreFull && rows.width(last) < rows.width(from)) {
            throw reading.fault(
                    rows.line(last), "the file seems cut short. If the last job really is shorter, end its line");
        }
        return MatrixPair.ofPairs(
                Matrix.unlabelled(reading, side(0).toList()), Matrix.unlabelled(reading, side(1).toList()));
    }
}
