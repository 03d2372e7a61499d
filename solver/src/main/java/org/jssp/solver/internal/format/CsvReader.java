package org.jssp.solver.internal.format;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jssp.solver.internal.model.Limits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a table with a row for each operation. Jobs and machines may be names. */
final class CsvReader implements Consumer<Table.Row> {
    private final OperationTable operations;
    private final boolean hasSteps;
    private final Map<String, Integer> jobs = new LinkedHashMap<>();
    private final Map<String, Integer> machines = new LinkedHashMap<>();

    private CsvReader(Table table) {
        operations = new OperationTable(table.file());
        hasSteps = table.columns().containsKey(Heading.STEP);
    }

    static NamedInstance read(Table table, String name) {
        table.require(Heading.JOB, Heading.MACHINE, Heading.DURATION);
        refuseTooManyRows(table);
        CsvReader reader = table.read(new CsvReader(table));
        if (reader.jobs.isEmpty()) {
            throw table.file().fault(table.headerLine(), "no operation follows the header. Add a row for each");
        }
        return reader.toInstance(name);
    }

    /** Counts first, because two million names would fill a small heap before the limit showed. */
    private static void refuseTooManyRows(Table table) {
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
                if (rows > Limits.OPERATIONS + table.headerLine()) {
                    throw table.file().fault(0, Limits.TOO_MANY_OPERATIONS);
                }
            }
            return rows;
        });
    }

    @Override
    public void accept(Table.Row row) {
        int job = jobs.computeIfAbsent(label(row.text(Heading.JOB)), unused -> jobs.size());
        int machine = machines.computeIfAbsent(label(row.text(Heading.MACHINE)), unused -> machines.size());
        operations.add(
                row.line(), job, hasSteps ? step(row) : operations.size(), machine, row.number(Heading.DURATION));
    }

    /** A step is a number, which a fixed prefix may precede, as in OP10. A column of words leaves the order of the rows. */
    private int step(Table.Row row) {
        String cell = row.text(Heading.STEP);
        if (!Character.isLetter(cell.charAt(0))) {
            return row.number(Heading.STEP);
        }
        boolean namedStep = row.table()
                .header()
                .get(requireNonNull(row.table().columns().get(Heading.STEP)))
                .strip()
                .equalsIgnoreCase("step");
        OptionalInt number = WholeNumber.parse(cell.replaceFirst("(?i)^(op|o|step|s)[ _-]?", ""));
        if (number.isEmpty() && namedStep) {
            throw row.fault("the step " + WholeNumber.objection(cell)
                    + ". Number the steps, or drop the column to keep the order of the rows");
        }
        return number.orElse(operations.size());
    }

    /** Spreadsheets write the same name as 3 or 3.0, in wide digits, and with accents composed or not. */
    static String label(String cell) {
        return Normalizer.normalize(
                cell.endsWith(".0") && cell.matches("\\d+\\.0") ? cell.substring(0, cell.length() - 2) : cell,
                Character.isDigit(cell.charAt(0)) ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
    }

    /** Numbered jobs stand in order of their numbers, so that sorting the rows changes nothing; named ones as they come. */
    private NamedInstance toInstance(String name) {
        List<String> jobNames = new ArrayList<>(jobs.keySet());
        if (jobNames.stream()
                .allMatch(job -> Character.isDigit(job.charAt(0))
                        && WholeNumber.parse(job).isPresent())) {
            jobNames.sort(Comparator.comparingInt(job -> WholeNumber.parse(job).orElseThrow()));
        }
        int[] place = new int[jobNames.size()];
        for (int i = 0; i < place.length; i++) {
            place[requireNonNull(jobs.get(jobNames.get(i)))] = i;
        }
        NamedInstance numbered = operations.toInstance(name, place.length, job -> place[job]);
        List<String> asMet = List.copyOf(machines.keySet());
        return new NamedInstance(
                name,
                numbered.instance(),
                List.copyOf(jobNames),
                numbered.machineNames().stream()
                        .map(number -> asMet.get(Integer.parseInt(number)))
                        .toList());
    }
}
