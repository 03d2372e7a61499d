package org.jssp.solver.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jssp.solver.internal.io.ShopWriter.Layout.CSV;
import static org.jssp.solver.internal.io.ShopWriter.Layout.DECIMAL_COMMAS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.END_MARKS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.FJS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.INTERLEAVED;
import static org.jssp.solver.internal.io.ShopWriter.Layout.JOBS_BY_NAME;
import static org.jssp.solver.internal.io.ShopWriter.Layout.JOB_SHOP_LIB;
import static org.jssp.solver.internal.io.ShopWriter.Layout.JSON;
import static org.jssp.solver.internal.io.ShopWriter.Layout.LABELLED;
import static org.jssp.solver.internal.io.ShopWriter.Layout.MACHINES_FIRST;
import static org.jssp.solver.internal.io.ShopWriter.Layout.MACHINE_COLUMNS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.MARKDOWN;
import static org.jssp.solver.internal.io.ShopWriter.Layout.MATRICES;
import static org.jssp.solver.internal.io.ShopWriter.Layout.MINIZINC;
import static org.jssp.solver.internal.io.ShopWriter.Layout.NO_HEADER;
import static org.jssp.solver.internal.io.ShopWriter.Layout.NUMPY;
import static org.jssp.solver.internal.io.ShopWriter.Layout.NUMPY_ARCHIVE;
import static org.jssp.solver.internal.io.ShopWriter.Layout.OPL;
import static org.jssp.solver.internal.io.ShopWriter.Layout.OR_LIBRARY;
import static org.jssp.solver.internal.io.ShopWriter.Layout.PADDED_MATRICES;
import static org.jssp.solver.internal.io.ShopWriter.Layout.PADDED_PAIRS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.PAIRS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.PAIR_LISTS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.PRECEDENCES;
import static org.jssp.solver.internal.io.ShopWriter.Layout.PREDECESSORS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.PYTHON;
import static org.jssp.solver.internal.io.ShopWriter.Layout.ROUTE_CELLS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.ROUTE_LINES;
import static org.jssp.solver.internal.io.ShopWriter.Layout.SIZES_ON_TWO_LINES;
import static org.jssp.solver.internal.io.ShopWriter.Layout.TSV;
import static org.jssp.solver.internal.io.ShopWriter.Layout.TWO_SHEETS;
import static org.jssp.solver.internal.io.ShopWriter.Layout.WIDE;
import static org.jssp.solver.internal.io.ShopWriter.Layout.WORKBOOK;
import static org.jssp.solver.internal.io.ShopWriter.Layout.WRAPPED;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.solver.BinaryFiles;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ReadingNotes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is added to a file in any layout is named in a warning, unless it is a remark. */
class UnreadPartsTest {
    private static final List<String> REMARKS =
            List.of("Note", "Customer", "Comments", "Bemerkung", "Uwagi", "description");
    private static final List<String> WORDS = List.of("Acme", "rush", "oak");

    /** A part with a name, and a value for each of its places. */
    private record Part(String name, Supplier<String> values) {
        String row(String between) {
            return Stream.generate(values).limit(6).collect(joining(between));
        }
    }

    private enum Addition {
        COLUMN(
                CSV,
                TSV,
                MARKDOWN,
                DECIMAL_COMMAS,
                PREDECESSORS,
                WIDE,
                ROUTE_CELLS,
                MACHINE_COLUMNS,
                WORKBOOK,
                TWO_SHEETS),
        KEY(JSON, PRECEDENCES, JOB_SHOP_LIB, JOBS_BY_NAME, PYTHON, MINIZINC, INTERLEAVED, OPL, NUMPY_ARCHIVE),
        KEY_OF_EACH_OPERATION(JSON, PRECEDENCES, JOBS_BY_NAME),
        SHEET(WORKBOOK, TWO_SHEETS),
        BLOCK(
                PAIRS,
                END_MARKS,
                PADDED_PAIRS,
                NO_HEADER,
                SIZES_ON_TWO_LINES,
                WRAPPED,
                MATRICES,
                LABELLED,
                MACHINES_FIRST,
                PADDED_MATRICES,
                OR_LIBRARY,
                FJS,
                CSV,
                TSV,
                MARKDOWN,
                DECIMAL_COMMAS,
                PREDECESSORS,
                WIDE,
                ROUTE_CELLS,
                ROUTE_LINES,
                MACHINE_COLUMNS,
                WORKBOOK,
                TWO_SHEETS);

        @SuppressWarnings("ImmutableEnumChecker")
        final Set<ShopWriter.Layout> layouts;

        Addition(ShopWriter.Layout... layouts) {
            this.layouts = Set.of(layouts);
        }
    }

    static Stream<Arguments> additions() {
        return Stream.of(Addition.values())
                .flatMap(addition -> addition.layouts.stream().sorted().map(layout -> arguments(addition, layout)));
    }

    @Test
    void everyLayoutWithRoomForAFurtherPartIsTried() {
        Set<ShopWriter.Layout> untried = EnumSet.allOf(ShopWriter.Layout.class);
        Stream.of(Addition.values()).forEach(addition -> untried.removeAll(addition.layouts));

        assertThat(untried).containsExactlyInAnyOrder(PAIR_LISTS, NUMPY);
    }

    @ParameterizedTest
    @MethodSource("additions")
    void numbersAreNamedAndARemarkIsNot(Addition addition, ShopWriter.Layout layout) {
        Random random = new Random(5);
        int tried = 0;
        for (int trial = 0; trial < 30; trial++) {
            ShopWriter writer = ShopWriter.random(layout, random);
            if (!isReadQuietly(writer, layout)) {
                continue;
            }
            tried++;
            String name = "Zq"
                    + random.ints(4, 0, 6)
                            .mapToObj(i -> "vxjqwz".substring(i, i + 1))
                            .collect(joining());
            Part numbers = new Part(name, () -> "" + random.nextInt(11, 99));
            boolean takesWords = layout != NUMPY_ARCHIVE && (addition != Addition.BLOCK || random.nextBoolean());
            Part remark = new Part(
                    REMARKS.get(random.nextInt(REMARKS.size())),
                    takesWords ? () -> WORDS.get(random.nextInt(3)) : numbers.values);

            NamedInstance named = read(with(numbers, addition, writer, layout));
            NamedInstance quiet = read(with(remark, addition, writer, layout));

            assertThat(List.of(named.instance(), quiet.instance())).containsOnly(writer.shop());
            assertThat(named.notes().warnings())
                    .isNotEmpty()
                    .allMatch(warning -> warning.message().contains("'" + name + "'"));
            assertThat(named.notes().mayDifferFromFile()).isTrue();
            assertThat(quiet.notes()).isEqualTo(ReadingNotes.NONE);
        }
        assertThat(tried).isGreaterThan(24);
    }

    /** Few numbers can be valid in two layouts. */
    private static boolean isReadQuietly(ShopWriter writer, ShopWriter.Layout layout) {
        try {
            return read(layout.isBinary()
                            ? writer.binary(layout)
                            : writer.text(layout).getBytes(UTF_8))
                    .notes()
                    .warnings()
                    .isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    private static NamedInstance read(byte[] bytes) {
        String shown = bytes[0] == 'P' ? "f" : new String(bytes, UTF_8);
        return InstanceFiles.read(new TextFile(shown, () -> new ByteArrayInputStream(bytes)), "f", ReadOptions.NONE)
                .get(0);
    }

    private static byte[] with(Part part, Addition addition, ShopWriter writer, ShopWriter.Layout layout) {
        if (layout == NUMPY_ARCHIVE) {
            Map<String, byte[]> arrays = writer.arrays();
            arrays.put(part.name + ".npy", BinaryFiles.numPy("<i8", "2,", 17, Integer.parseInt(part.values.get())));
            return BinaryFiles.zip(arrays);
        }
        if (!layout.isBinary()) {
            return with(part, addition, writer.text(layout), layout).getBytes(UTF_8);
        }
        List<String> sheets = new ArrayList<>(writer.sheets(layout));
        if (addition == Addition.SHEET) {
            sheets.addAll(List.of(part.name, part.row(",") + "\n" + part.row(",")));
        } else {
            sheets.set(3, with(part, addition, sheets.get(3), CSV));
        }
        return BinaryFiles.workbook(sheets.toArray(String[]::new));
    }

    private static String with(Part part, Addition addition, String text, ShopWriter.Layout layout) {
        String separator = switch (layout) {
            case TSV -> "\t";
            case DECIMAL_COMMAS -> ";";
            case CSV, PREDECESSORS, WIDE, ROUTE_CELLS, MACHINE_COLUMNS -> ",";
            case MARKDOWN -> "|";
            default -> " ";
        };
        Supplier<String> literals = () -> part.values.get().replaceFirst("\\D+", "\"$0\"");
        String list = "[" + literals.get() + ", " + literals.get() + "]";
        return switch (addition) {
            case COLUMN -> withColumn(part, text, separator);
            case KEY ->
                text.startsWith("{")
                        ? "{\"" + part.name + "\": " + list + ", " + text.substring(1)
                        : text + part.name + " = " + list + ";\n";
            case KEY_OF_EACH_OPERATION ->
                Pattern.compile("\"duration\"")
                        .matcher(text)
                        .replaceAll(key -> "\"" + part.name + "\": " + literals.get() + ", $0");
            default ->
                text + "\n" + part.name + "\n"
                        + (part.row(NumberText.hasDigit(list) ? separator.replace('|', ' ') : " ") + "\n").repeat(2);
        };
    }

    private static String withColumn(Part part, String text, String separator) {
        StringBuilder rows = new StringBuilder();
        boolean isHeader = true;
        for (String line : text.lines().toList()) {
            boolean isRow = line.contains(separator) && !line.startsWith("|-");
            String cell = isHeader ? part.name : part.values.get();
            rows.append(line)
                    .append(!isRow ? "" : separator.equals("|") ? cell + "|" : separator + cell)
                    .append('\n');
            isHeader &= !isRow;
        }
        return rows.toString();
    }
}
