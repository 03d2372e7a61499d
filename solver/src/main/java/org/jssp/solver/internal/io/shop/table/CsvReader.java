package org.jssp.solver.internal.io.shop.table;

import java.util.List;
import java.util.Optional;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.shop.UnreadRows;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.CsvSheet;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.HeaderFinder;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a table from CSV, TSV or Markdown. */
public final class CsvReader implements InstanceReader {
    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        ReadOptions options = reading.options();
        if (!options.allows(InstanceFormat.CSV)) {
            return List.of();
        }
        List<Sheet> sheets = CsvSheet.readingsOf(file);
        Optional<HeadedTable> table = LayoutDetector.find(sheets, options);
        if (table.isPresent() && LayoutDetector.isComplete(table.get())) {
            if (table.get().sheet() instanceof CsvSheet sheet && sheet.isMarkdown()) {
                UnreadRows.inText(file.whole().replaceAll("(?m)^.*\\|.*$", ""), reading);
            }
            return List.of(LayoutDetector.read(table.get(), reading));
        }
        Optional<NamedInstance> matrices = sheets.stream()
                .filter(sheet -> hasMatrixWithNames(sheet, options))
                .findFirst()
                .flatMap(sheet -> SheetMatrices.read(List.of(sheet), reading));
        if (matrices.isPresent()) {
            return List.of(matrices.get());
        }
        boolean hasClearHeader = HeaderFinder.find(sheets, options)
                .filter(found -> found.hasRowsOfItsWidth() && found.headings().size() > 2)
                .isPresent();
        boolean isSurelyATable = options.format() != null || hasClearHeader;
        if (table.isPresent()) {
            refuseIncomplete(table.get(), isSurelyATable);
        }
        if (isSurelyATable) {
            throw file.fault(1, "found no header. Begin with the line 'job,machine,duration'");
        }
        return List.of();
    }

    /** Names the missing column, unless the rows do not look like those of a table. */
    private static void refuseIncomplete(HeadedTable table, boolean isSurelyATable) {
        if (isSurelyATable || table.hasRowsOfItsWidth() || table.sample().isEmpty()) {
            InputException missing = LongTable.incomplete(table);
            throw isSurelyATable && !isCaption(table) ? missing : missing.tentatively();
        }
    }

    /** A line such as "Job, M1, M2" may head a matrix, and "jobs, machines, seed" a file of numbers. */
    private static boolean isCaption(HeadedTable table) {
        return table.headings().stream().anyMatch(heading -> heading.matches("(?i).*(\\d|jobs|machines)"));
    }

    /** Matrices without names are left to the reader of plain numbers. */
    private static boolean hasMatrixWithNames(Sheet sheet, ReadOptions options) {
        List<Row> rows = sheet.firstRows();
        boolean hasLabel = rows.stream()
                .limit(5)
                .map(row -> MatrixRole.of(row.filledCells().get(0), options))
                .anyMatch(role -> role == MatrixRole.TIMES || role == MatrixRole.ROUTES);
        long rowsWithNames = rows.stream()
                .filter(row -> row.width() > 2 && !row.cell(0).startsWith("#") && !CellNumbers.isNumber(row.cell(0)))
                .count();
        return sheet.delimiter() != ' ' && hasLabel && rowsWithNames > 2 && 3 * rowsWithNames > rows.size();
    }
}
