package org.jssp.solver.internal.io.shop.table;

import static java.util.stream.Collectors.joining;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.Comparator;
import java.util.List;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.UnreadPart;
import org.jssp.solver.internal.io.shop.UnreadRows;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.table.Workbook;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a workbook: one table, or routes and times as two matrices. */
public final class WorkbookReader implements InstanceReader {
    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        if (!file.bytes().isWorkbook()) {
            return List.of();
        }
        ReadOptions options = reading.options();
        Workbook book = new Workbook(file.bytes());
        List<Sheet> sheets = book.chosen(options.sheet());
        List<HeadedTable> tables = sheets.stream()
                .filter(sheet ->
                        sheets.size() == 1 || !options.ignores(sheet.origin().sheet()))
                .flatMap(sheet -> LayoutDetector.find(List.of(sheet), options).stream())
                .toList();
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
        NamedInstance shop = complete.isEmpty()
                ? SheetMatrices.read(sheets, reading).orElseGet(() -> readLikeliest(tables, sheets.get(0), reading))
                : LayoutDetector.read(complete.get(0), reading);
        for (Sheet sheet : book.all()) {
            boolean isAccountedFor = complete.isEmpty()
                    ? sheets.contains(sheet)
                    : sheet.equals(complete.get(0).sheet());
            if (!isAccountedFor) {
                leaveOut(sheet, reading);
            }
        }
        if (LowerBound.of(shop.instance()) == 0) {
            reading.warnOfOtherShop(
                    0, "all durations are 0. If they are formulas, calculate the workbook, and save it");
        }
        return List.of(shop);
    }

    /** Another shop needs no word if the user has chosen a sheet. */
    private static void leaveOut(Sheet sheet, Reading reading) {
        try {
            if (reading.options().sheet() == null
                    || LayoutDetector.find(List.of(sheet), reading.options())
                            .filter(LayoutDetector::isComplete)
                            .isEmpty()) {
                UnreadRows.inSheet(sheet, reading);
            }
        } catch (InputException unreadable) {
            new UnreadPart(UnreadPart.Kind.SHEET, sheet.origin().sheet(), reading)
                    .warn(new UnreadPart.Place(0, -1), " cannot be read, and is left out. ");
        }
    }

    /** Fails with what the largest table lacks. */
    private static NamedInstance readLikeliest(List<HeadedTable> tables, Sheet first, Reading reading) {
        String expected = "a table with the columns job, machine and duration, or two sheets named Machines and Times";
        HeadedTable likeliest = tables.stream()
                .max(Comparator.comparingInt(table -> table.sample().size()))
                .orElseThrow(() -> first.origin().fault(0, "holds no instance. Expected " + expected));
        return LayoutDetector.read(likeliest, reading);
    }
}
