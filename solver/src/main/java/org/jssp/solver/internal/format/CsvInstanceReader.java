package org.jssp.solver.internal.format;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a table with a row for each operation. */
final class CsvInstanceReader implements InstanceReader {
    @Override
    public Optional<List<NamedInstance>> read(TextFile file, String stem, @Nullable InstanceFormat format) {
        if (format == InstanceFormat.CSV) {
            CsvTable table = CsvTable.find(file)
                    .orElseThrow(() -> file.fault(1, "found no header. Begin with the line 'job,machine,duration'"));
            return Optional.of(readTable(table, stem));
        }
        if (format != null) {
            return Optional.empty();
        }
        return CsvTable.find(file).filter(CsvInstanceReader::isSurelyATable).map(table -> readTable(table, stem));
    }

    /** Two words such as "jobs, machines" may just be the caption of a file of numbers. */
    private static boolean isSurelyATable(CsvTable table) {
        return table.header().size() >= 3 || table.columns().containsKey(ColumnKind.DURATION);
    }

    private static List<NamedInstance> readTable(CsvTable table, String name) {
        table.require(ColumnKind.JOB, ColumnKind.MACHINE, ColumnKind.DURATION);
        refuseTooManyRows(table);
        CsvOperations operations = table.read(new CsvOperations(table));
        if (operations.isEmpty()) {
            throw table.file().fault(table.headerLine(), "no operation follows the header. Add a row for each");
        }
        return List.of(operations.toInstance(name));
    }

    /** Counts first, because two million names would fill a small heap before the limit showed. */
    private static void refuseTooManyRows(CsvTable table) {
        table.file().parse(text -> {
            char[] buffer = new char[1 << 14];
            int rows = 0;
            boolean hasDigit = false;
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    boolean ends = buffer[i] == '\n' || buffer[i] == '\r';
                    rows += ends && hasDigit ? 1 : 0;
                    hasDigit = !ends && (hasDigit || Character.isDigit(buffer[i]));
                }
                if (rows > InstanceLimits.OPERATIONS + table.headerLine()) {
                    throw table.file().fault(0, InstanceLimits.TOO_MANY_OPERATIONS);
                }
            }
            return rows;
        });
    }
}
