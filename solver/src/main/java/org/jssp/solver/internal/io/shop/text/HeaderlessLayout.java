package org.jssp.solver.internal.io.shop.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.RouteLikeness;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads numbers with no line for the size: each row a job of machine/duration pairs, or two matrices. With nothing to check
 * against, it takes only what cannot well be anything else: no job visits a machine twice, and no machine's number is skipped.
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
            throw rows.file.fault(
                    rows.line(0),
                    "the numbers are valid both as machine/duration pairs and as two matrices. Say which with 'format: pairs' or 'format: taillard'");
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
        RouteLikeness test = new RouteLikeness();
        for (int row = 0; row < rowCount; row++) {
            double[] values = rows.values(row);
            if (values.length % 2 != 0
                    || !test.accepts(IntStream.range(0, values.length / 2)
                            .mapToDouble(step -> values[2 * step])
                            .toArray())) {
                return false;
            }
        }
        return test.leavesNoGap();
    }

    NamedInstance read() {
        if (matrices.isPresent()) {
            return matrices.get().read(reading.stem());
        }
        List<Matrix.JobRow> routes = new ArrayList<>();
        List<Matrix.JobRow> times = new ArrayList<>();
        for (int row = 0; row < rowCount; row++) {
            Matrix.JobRow pairs = Matrix.JobRow.of(rows, row);
            routes.add(pairs.everyOther(0));
            times.add(pairs.everyOther(1));
        }
        int last = rowCount - 1;
        boolean othersAreFull = IntStream.range(0, last).allMatch(row -> rows.width(row) == rows.width(0));
        if (rows.endsInsideRow() && rowCount >= 5 && othersAreFull && rows.width(last) < rows.width(0)) {
            throw rows.file.fault(
                    rows.line(last), "the file seems cut short. If the last job really is shorter, end its line");
        }
        Origin origin = rows.file.origin();
        return new MatrixPair(Matrix.of(origin, "", times), Matrix.of(origin, "", routes), reading)
                .read(reading.stem());
    }
}
