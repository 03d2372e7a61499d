package org.jssp.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command-line tool runs in a heap of 256 MB here. */
@Tag("slow")
class SmallHeapIT {
    @TempDir
    Path folder;

    static Stream<Arguments> filesPastALimit() {
        return Stream.of(
                arguments("1000000000 10\n", (IntFunction<String>) i -> i < 9 ? "0 1\n" : ""),
                arguments("2000000 2\n", (IntFunction<String>) i -> "0 1 1 1 -1 -1\n"),
                arguments("1 1\n", (IntFunction<String>) i -> " ".repeat(150)),
                arguments("job,machine,duration\n", (IntFunction<String>) i -> "j" + i + ",m" + i + ",1\n"),
                arguments("{\"data\":[", (IntFunction<String>)
                        i -> "{\"job\":0,\"operation\":" + i + ",\"machine\":0,\"duration\":1},"));
    }

    @ParameterizedTest
    @MethodSource("filesPastALimit")
    void inputPastALimitIsRefused(String head, IntFunction<String> line) throws Exception {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new GZIPOutputStream(Files.newOutputStream(folder.resolve("shop.gz"))), UTF_8))) {
            out.write(head);
            for (int i = 0; i < 2_100_000; i++) {
                out.write(line.apply(i));
            }
        }
        assertThat(new Consumer(folder).cli("solve", "shop.gz").ends(2)).contains("shop.gz", "the limit of");
    }

    static Stream<Arguments> workbooksPastALimit() {
        String row = "<row><c t='inlineStr'><is><t>%s</t></is></c></row>";
        return Stream.of(
                arguments("worksheets/sheet1", "<worksheet><sheetData>", row.formatted("x".repeat(2000))),
                arguments("worksheets/sheet1", "<worksheet><sheetData><row><c t='inlineStr'><is><t>", "x".repeat(2000)),
                arguments("sharedStrings", "<sst>", "<si><t>a</t></si>".repeat(120)));
    }

    @ParameterizedTest
    @MethodSource("workbooksPastALimit")
    void aWorkbookThatWouldSwellIsRefused(String part, String head, String repeated) throws Exception {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("shop.xlsx")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.putNextEntry(new ZipEntry("xl/" + part + ".xml"));
            zip.write(head.getBytes(UTF_8));
            byte[] block = repeated.repeat(1000).getBytes(UTF_8);
            for (int i = 0; i < 150; i++) {
                zip.write(block);
            }
        }
        assertThat(new Consumer(folder).cli("solve", "shop.xlsx").ends(2)).contains("shop.xlsx", "the limit of");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void manyLargeGridsAreRefused(boolean asOverrides) throws Exception {
        String axis = IntStream.rangeClosed(1, 100).boxed().toList().toString();
        String grid = "{type: hamilton, alpha: " + axis + ", beta: " + axis + ", generations: %d}";
        StringBuilder spec = new StringBuilder(
                asOverrides ? "algorithms: [hamilton]\nbenchmarks:\n" : "benchmarks: [ft10]\nalgorithms:\n");
        for (int i = 1; i <= 120; i++) {
            String line = asOverrides ? "- {instances: ft10, name: n%d, algorithms: {hamilton: %s}}\n" : "  a%d: %s\n";
            spec.append(line.formatted(i, grid.formatted(i)));
        }
        Consumer project = new Consumer(folder);
        project.write("e.yaml", spec.toString());
        assertThat(project.cli("experiment", "e.yaml").ends(2)).contains("e.yaml:", "past the limit of 1,000,000");
    }

    @Test
    void aReportOfTwelveThousandCellsIsWritten() throws Exception {
        Consumer project = new Consumer(folder);
        project.write(
                "e.yaml",
                "runs: 1\nalgorithms: {sga: {populationSize: 4, generations: 2, beta: "
                        + IntStream.rangeClosed(1, 1200).boxed().toList()
                        + "}}\nbenchmarks: [ta01..ta10]\nthresholds: {mean: 9000}");
        assertThat(project.cli("experiment", "e.yaml").ends(0)).contains("Passed: 12,000 of 12,000 checks held");
        assertThat(project.read("target/jssp/e/summary.csv")).hasLineCount(12_001);
    }
}
