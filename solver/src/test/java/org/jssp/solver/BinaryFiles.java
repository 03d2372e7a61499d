package org.jssp.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks and NumPy arrays. */
public final class BinaryFiles {
    private BinaryFiles() {}

    /** Takes a name and a text for each sheet, in turn. The text has commas between cells, and a formula begins with =. */
    public static byte[] workbook(String... namesAndTexts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                fill(
                        book.newWorksheet(namesAndTexts[i]),
                        namesAndTexts[i + 1].lines().toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(org.dhatim.fastexcel.Worksheet sheet, List<String> lines) {
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                if (cell.matches("-?[\\d.]+")) {
                    sheet.value(row, column, Double.parseDouble(cell));
                } else if (cell.startsWith("=")) {
                    sheet.formula(row, column, cell.substring(1));
                } else if (!cell.isEmpty()) {
                    sheet.value(row, column, cell);
                }
            }
        }
    }

    /** Takes a type such as {@code <i8} and a shape such as {@code 2, 3}. The numbers are always written as 64-bit integers. */
    public static byte[] numPy(String type, String shape, int... numbers) {
        byte[] header =
                ("{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n").getBytes(UTF_8);
        ByteBuffer file =
                ByteBuffer.allocate(10 + header.length + 8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0})
                .putShort((short) header.length)
                .put(header);
        Arrays.stream(numbers).forEach(file::putLong);
        return file.array();
    }

    public static byte[] zip(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
