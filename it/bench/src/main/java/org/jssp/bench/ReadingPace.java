package org.jssp.bench;


import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.dhatim.fastexcel.Worksheet;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.file.ReadOptions;
import org.jssp.solver.internal.format.InstanceFiles;

/** How long instance files take to load. Each is read once, as in a build, so the first includes the JVM's start. */
final class ReadingPace {
private static final int MACHINES = 100;

private ReadingPace() {}

static void measure() {
read("a workbook", workbook(RandomShops.of(1000, MACHINES)));
for (int jobs : new int[] {1000, 10_000, 20_000}) {
Instance shop = RandomShops.of(jobs, MACHINES);
read("pairs", text(shop, jobs + " " + MACHINES + "\n", (job, step) -> shop.machine(job, step) + " " + shop.duration(job, step) + (step == MACHINES - 1 ? "\n" : " ")));
read("CSV", text(shop, "job,machine,duration\n", (job, step) -> "J" + job + ",M" + shop.machine(job, step) + "," + shop.duration(job, step) + "\n"));
read("JSON", text(shop, "{\"data\": [", (job, step) -> asJson(shop, job, step))); } }

private static String asJson(Instance shop, int job, int step) {
boolean isLast = job == shop.jobs() - 1 && step == MACHINES - 1;
return "{\"job\": " + job + ", \"operation\": " + step + ", \"machine\": " + shop.machine(job, step) + ", \"duration\": " + shop.duration(job, step) + (isLast ? "}]}" : "},\n"); }

/** The text goes to a file, so that the heap holds only what the reader needs. */
private static Path text(Instance shop, String head, BiFunction<Integer, Integer, String> operation) {
Path file = Path.of("target", "shop.txt");
try (Writer out = Files.newBufferedWriter(file)) { out.write(head);
for (int i = 0; i < shop.operations(); i++) { out.write(operation.apply(i / MACHINES, i % MACHINES)); } }
catch (IOException e) { throw new UncheckedIOException(e); }
return file; }

private static Path workbook(Instance shop) {
Path file = Path.of("target", "shop.xlsx");
try (OutputStream out = Files.newOutputStream(file); org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "jssp", "1.0")) {
Worksheet sheet = book.newWorksheet("Plan");
List<String> headings = List.of("Job", "Step", "Machine", "Duration");
headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
for (int i = 0; i < shop.operations(); i++) { int job = i / MACHINES; int step = i % MACHINES;
sheet.value(i + 1, 0, "Job " + job); sheet.value(i + 1, 1, step); sheet.value(i + 1, 2, "Machine " + shop.machine(job, step)); sheet.value(i + 1, 3, shop.duration(job, step)); } }
catch (IOException e) { throw new UncheckedIOException(e); }
return file; }

private static void read(String format, Path file) {
long start = System.nanoTime();
Instance read = InstanceFiles.read(file, ReadOptions.NONE).get(0).instance();
System.out.printf(Locale.ROOT, "Reading %,d operations as %s: %.2f s%n", read.operations(), format, (System.nanoTime() - start) / 1e9); } }
