package org.jssp.solver.internal.io.shop.table;

import static java.util.stream.Collectors.joining;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.HeaderFinder;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.table.Workbook;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.io.text.TimeFactor;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a workbook: one table, or routes and times as two matrices. */
public final class WorkbookReader implements InstanceReader {
    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        if (!file.bytes().isWorkbook()) {
            return List.of();
        }
        ReadOptions options = reading.options();
        List<Sheet> sheets = Workbook.sheetsOf(file.bytes(), options.sheet());
        List<HeadedTable> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            HeaderFinder.find(List.of(sheet), options)
                    .or(() -> HeaderFinder.findByShape(List.of(sheet), options))
                    .map(LayoutDetector::withWholeHeader)
                    .ifPresent(tables::add);
        }
        List<HeadedTable> complete = tables.stream()
                .filter(table -> table.hasGivenColumns() && LayoutDetector.isComplete(table))
                .toList();
        if (complete.size() > 1) {
            String names = complete.stream()
                    .map(table -> quote(table.origin().sheet()))
                    .collect(joining(", "));
            String example = "'sheet: " + complete.get(0).origin().sheet() + "'";
            throw file.fault(0, "the sheets " + names + " each hold a shop. Choose one, as with " + example);
        }
        if (complete.size() == 1) {
            sheets.stream()
                    .filter(sheet -> !sheet.equals(complete.get(0).sheet()))
                    .forEach(sheet -> warnOfTimeFactor(sheet, reading.in(sheet.origin())));
            return List.of(LayoutDetector.read(complete.get(0), reading));
        }
        Optional<NamedInstance> matrices = SheetMatrices.read(sheets, reading);
        if (matrices.isPresent()) {
            return List.of(matrices.get());
        }
        if (tables.isEmpty()) {
            String expected =
                    "a table with the columns job, machine and duration, or two sheets named Machines and Times";
            throw sheets.get(0).origin().fault(0, "holds no instance. Expected " + expected);
        }
        HeadedTable likeliest = Collections.max(
                tables, Comparator.comparingInt(table -> table.sample().size()));
        return List.of(LongTable.read(likeliest, reading.in(likeliest.origin())));
    }

    /** Quantities or release dates often stand on a sheet of their own. */
    private static void warnOfTimeFactor(Sheet sheet, Reading reading) {
        String name = sheet.origin().sheet();
        Stream<String> headings = sheet.firstRows().stream()
                .filter(row -> row.filledCells().size() > 1)
                .limit(1)
                .flatMap(row -> row.filledCells().stream());
        Stream.concat(Stream.of(name), headings)
                .flatMap(label -> TimeFactor.namedIn(label).stream())
                .filter(factor -> factor != TimeFactor.OTHER_TIME)
                .findFirst()
                .ifPresent(factor -> reading.leaveOut(name, 0, -1, factor.describeLeftOut("sheet", name)));
    }
}
