package org.jssp.solver.internal.io.shop.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads numbers with no header: each row a job of machine/duration pairs, or two matrices. With no size to check
 * against, it accepts only clear routes: no job visits a machine twice, and no machine's number is skipped.
 */
record HeaderlessLayout(NumberRows rows, int rowCount, Reading reading, Optional<MatrixPair> matrices) {
    static Optional<HeaderlessLayout> of(NumberRows rows, int rowCount, Reading reading) {
        if (rowCount < 2
                || rows.width(0) < 3
                || standsBelowAHeader(rows)
                || reading.options().format() == InstanceFormat.FJS) {
            return Optional.empty();
        }
        boolean arePairs = reading.options().allows(InstanceFormat.PAIRS) && arePairs(rows, rowCount);
        Optional<MatrixPair> matrices = reading.options().allows(InstanceFormat.TAILLARD)
                ? MatrixPair.ofHalves(rows, 0, rowCount, reading)
                : Optional.empty();
        if (arePairs && matrices.isPresent()) {
            throw reading.fault(rows.line(0), TaillardLayout.COULD_BE_PAIRS);
        }
        return arePairs || matrices.isPresent()
                ? Optional.of(new HeaderlessLayout(rows, rowCount, reading, matrices))
                : Optional.empty();
    }

    /** A word above each number makes a table, whose columns may mean anything. */
    private static boolean standsBelowAHeader(NumberRows rows) {
        String caption = rows.caption(0);
        String lastLine = caption.substring(caption.lastIndexOf('\n') + 1).strip();
        return Stream.of("\\h*[,;\t|]\\h*", "\\h+")
                .anyMatch(separator ->
                        Pattern.compile(separator).splitAsStream(lastLine).count() == rows.width(0));
    }

    private static boolean arePairs(NumberRows rows, int rowCount) {
        return IntStream.range(0, rowCount).allMatch(row -> rows.width(row) % 2 == 0)
                && Matrix.areRoutes(sideOfPairs(rows, rowCount, 0));
    }

    private static Stream<Matrix.JobRow> sideOfPairs(NumberRows rows, int rowCount, int side) {
        return IntStream.range(0, rowCount)
                .mapToObj(row -> Matrix.JobRow.of(rows, row).everyOther(side));
    }

    NamedInstance read() {
        if (matrices.isPresent()) {
            return matrices.get().read();
        }
        int last = rowCount - 1;
        boolean othersAreFull = IntStream.range(0, last).allMatch(row -> rows.width(row) == rows.width(0));
        if (rows.endsInsideRow() && rowCount >= 5 && othersAreFull && rows.width(last) < rows.width(0)) {
            throw reading.fault(
                    rows.line(last), "the file seems cut short. If the last job really is shorter, end its line");
        }
        Matrix routes =
                Matrix.unlabelled(reading, sideOfPairs(rows, rowCount, 0).toList());
        Matrix times = Matrix.unlabelled(reading, sideOfPairs(rows, rowCount, 1).toList());
        return new MatrixPair(times, routes).read();
    }
}
