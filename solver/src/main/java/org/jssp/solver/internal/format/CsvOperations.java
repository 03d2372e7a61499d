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
import org.jssp.solver.internal.model.NamedInstance;

/** Collects the operations of a table, row by row. Jobs and machines may be names. */
final class CsvOperations implements Consumer<CsvTable.Row> {
    private final OperationTable operations;
    private final boolean hasSteps;
    private final Map<String, Integer> jobs = new LinkedHashMap<>();
    private final Map<String, Integer> machines = new LinkedHashMap<>();

    CsvOperations(CsvTable table) {
        operations = new OperationTable(table.file());
        hasSteps = table.columns().containsKey(ColumnKind.STEP);
    }

    boolean isEmpty() {
        return jobs.isEmpty();
    }

    @Override
    public void accept(CsvTable.Row row) {
        int job = jobs.computeIfAbsent(label(row.text(ColumnKind.JOB)), unused -> jobs.size());
        int machine = machines.computeIfAbsent(label(row.text(ColumnKind.MACHINE)), unused -> machines.size());
        operations.add(
                row.line(), job, hasSteps ? step(row) : operations.size(), machine, row.number(ColumnKind.DURATION));
    }

    /** A step is a number, which a fixed prefix may precede, as in OP10. A column of words leaves the order of the rows. */
    private int step(CsvTable.Row row) {
        String cell = row.text(ColumnKind.STEP);
        if (!Character.isLetter(cell.charAt(0))) {
            return row.number(ColumnKind.STEP);
        }
        boolean namedStep = row.table().headingOf(ColumnKind.STEP).equalsIgnoreCase("step");
        OptionalInt number = WholeNumber.parse(cell.replaceFirst("(?i)^(op|o|step|s)[ _-]?", ""));
        if (number.isEmpty() && namedStep) {
            throw row.fault("the step " + WholeNumber.objection(cell)
                    + ". Number the steps, or drop the column to keep the order of the rows");
        }
        return number.orElse(operations.size());
    }

    /** Spreadsheets write the same name as 3 or 3.0, in wide digits, and with accents composed or not. */
    static String label(String cell) {
        boolean isWholeWithPoint = cell.endsWith(".0") && cell.matches("\\d+\\.0");
        String name = isWholeWithPoint ? cell.substring(0, cell.length() - 2) : cell;
        return Normalizer.normalize(
                name, Character.isDigit(cell.charAt(0)) ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
    }

    /** Numbered jobs stand in order of their numbers, so that sorting the rows changes nothing; named ones as they come. */
    NamedInstance toInstance(String name) {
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
