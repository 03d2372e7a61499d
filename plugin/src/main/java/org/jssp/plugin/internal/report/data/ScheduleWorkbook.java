package org.jssp.plugin.internal.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jssp.plugin.internal.report.chart.ScheduledOperation;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.NamedInstance;

/** A schedule as a workbook. Its names are text, so a spreadsheet turns none into a number, a date or a formula. */
public final class ScheduleWorkbook {
    /** A sheet has no more rows below its header. */
    public static final int MOST_OPERATIONS = Worksheet.MAX_ROWS - 1;

    private static final List<String> HEADINGS = List.of("job", "step", "machine", "start", "end");
    private static final Pattern TO_ESCAPE = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]|_(?=x\\p{XDigit}{4}_)");
    private static final int ROWS_IN_MEMORY = 10_000;

    private ScheduleWorkbook() {}

    public static void write(NamedInstance shop, Schedule schedule, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "jssp", "1.0");
        Worksheet sheet = book.newWorksheet("Schedule");
        sheet.width(0, widthFor(shop.jobNames()));
        sheet.width(2, widthFor(shop.machineNames()));
        sheet.freezePane(0, 1);
        for (int column = 0; column < HEADINGS.size(); column++) {
            sheet.value(0, column, HEADINGS.get(column));
            sheet.style(0, column).bold().set();
        }
        int row = 0;
        for (ScheduledOperation operation : ScheduledOperation.allOf(schedule)) {
            row++;
            sheet.inlineString(row, 0, escaped(shop.jobNames().get(operation.job())));
            sheet.value(row, 1, operation.step() + 1);
            sheet.inlineString(row, 2, escaped(shop.machineNames().get(operation.machine())));
            sheet.value(row, 3, new BigDecimal(shop.scale().format(operation.start())));
            sheet.value(row, 4, new BigDecimal(shop.scale().format(operation.end())));
            if (row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        book.finish();
    }

    private static int widthFor(List<String> names) {
        return Math.min(60, 2 + names.stream().mapToInt(String::length).reduce(8, Math::max));
    }

    /** A workbook writes a character that XML forbids as {@code _x001B_}, and so must escape such text too. */
    private static String escaped(String name) {
        return TO_ESCAPE
                .matcher(name)
                .replaceAll(found -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(found.group().charAt(0)) + "_");
    }
}
