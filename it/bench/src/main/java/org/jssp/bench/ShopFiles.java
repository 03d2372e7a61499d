package org.jssp.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.dhatim.fastexcel.Worksheet;
import org.jssp.solver.Instance;

/** Writes a shop in which each job visits each machine, as a file in {@code target}. */
final class ShopFiles {
    private ShopFiles() {}

    static Path pairs(Instance shop) throws IOException {
        return write(
                "pairs.txt",
                size(shop) + rows(shop, (job, step) -> shop.machine(job, step) + " " + shop.duration(job, step) + " "));
    }

    static Path taillard(Instance shop) throws IOException {
        String times = rows(shop, (job, step) -> shop.duration(job, step) + " ");
        String machines = rows(shop, (job, step) -> (shop.machine(job, step) + 1) + " ");
        return write(
                "taillard.txt",
                "Nb of jobs, Nb of Machines\n" + size(shop) + "Times\n" + times + "Machines\n" + machines);
    }

    static Path csv(Instance shop) throws IOException {
        String rows = rows(
                shop,
                (job, step) -> "J" + job + ",M" + shop.machine(job, step) + "," + shop.duration(job, step) + "\n");
        return write("table.csv", "job,machine,duration\n" + rows);
    }

    static Path json(Instance shop) throws IOException {
        String rows = rows(
                shop,
                (job, step) -> "{\"job\": " + job + ", \"operation\": " + step + ", \"machine\": "
                        + shop.machine(job, step) + ", \"duration\": " + shop.duration(job, step) + "},");
        return write("jsplib.json", "{\"data\": [" + rows.substring(0, rows.lastIndexOf(',')) + "]}");
    }

    private static String size(Instance shop) {
        return shop.jobs() + " " + shop.machines() + "\n";
    }

    /** Ends each job with a line break. */
    private static String rows(Instance shop, BiFunction<Integer, Integer, String> operation) {
        StringBuilder text = new StringBuilder();
        for (int job = 0; job < shop.jobs(); job++) {
            for (int step = 0; step < shop.steps(job); step++) {
                text.append(operation.apply(job, step));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static Path write(String name, String text) throws IOException {
        return Files.writeString(Path.of("target", name), text);
    }

    static Path workbook(Instance shop) throws IOException {
        Path file = Path.of("target", "shop.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "jssp", "1.0")) {
            Worksheet sheet = book.newWorksheet("Plan");
            List<String> headings = List.of("Job", "Step", "Machine", "Duration");
            headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
            for (int i = 0; i < shop.operations(); i++) {
                int job = i / shop.machines();
                int step = i % shop.machines();
                sheet.value(i + 1, 0, "Job " + job);
                sheet.value(i + 1, 1, step);
                sheet.value(i + 1, 2, "Machine " + shop.machine(job, step));
                sheet.value(i + 1, 3, shop.duration(job, step));
            }
        }
        return file;
    }
}
