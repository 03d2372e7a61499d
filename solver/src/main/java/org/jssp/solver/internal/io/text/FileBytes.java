package org.jssp.solver.internal.io.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** The bytes of a file, whether it is zipped or gzipped. */
public final class FileBytes {
    private static final long MOST_BYTES = 256L << 20;

    /** The parts that a workbook's archive may begin with. */
    private static final Pattern PART_OF_A_WORKBOOK =
            Pattern.compile("\\[Content_Types]\\.xml|_rels/|docProps/|xl/|customXml/");

    private static final Pattern ARRAY = Pattern.compile("[^\\x00-\\x1f]+\\.npy");
    private static final int FIRST_NAME_IN_A_ZIP = 30;

    /** Opens the bytes anew each time. */
    public interface Source {
        InputStream open() throws IOException;
    }

    /** Reads bytes from their start. */
    public interface Parser<T> {
        T parse(InputStream bytes) throws IOException;
    }

    private final Origin origin;
    private final Source bytes;

    FileBytes(String name, Source bytes) {
        origin = new Origin(name, "");
        this.bytes = bytes;
    }

    public Origin origin() {
        return origin;
    }

    private InputException fault(String message) {
        return origin.fault(0, message);
    }

    /** Streams the unpacked content through a parser. A workbook or an archive of arrays is not unpacked. */
    public <T> T parse(Parser<T> parser) {
        try (InputStream raw = bytes.open();
                InputStream in = new BufferedInputStream(new Bounded(unpack(new BufferedInputStream(raw))))) {
            return parser.parse(in);
        } catch (NoSuchFileException e) {
            throw fault("there is no such file");
        } catch (ZipException | EOFException e) {
            throw fault("the archive is damaged or cut short. Copy or pack it again");
        } catch (IOException e) {
            throw fault("cannot be read: " + e);
        }
    }

    public boolean isWorkbook() {
        return parse(in -> isZipOf(PART_OF_A_WORKBOOK, peek(in)));
    }

    /** Tells whether it is NumPy's archive of several arrays. */
    public boolean isArchiveOfArrays() {
        return parse(in -> isZipOf(ARRAY, peek(in)));
    }

    private static boolean isZipOf(Pattern firstName, byte[] head) {
        return startsWith(head, 'P', 'K', 3, 4)
                && head.length > FIRST_NAME_IN_A_ZIP
                && firstName
                        .matcher(new String(head, StandardCharsets.ISO_8859_1).substring(FIRST_NAME_IN_A_ZIP))
                        .lookingAt();
    }

    private InputStream unpack(InputStream in) throws IOException {
        byte[] head = peek(in);
        if (startsWith(head, 0x1F, 0x8B)) {
            return new GZIPInputStream(in, 1 << 16);
        }
        if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw fault("this seems to be a workbook of the old kind (.xls), or one with a password. "
                    + "Save it as .xlsx or CSV");
        }
        if (!startsWith(head, 'P', 'K', 3, 4) || isZipOf(PART_OF_A_WORKBOOK, head) || isZipOf(ARRAY, head)) {
            return in;
        }
        String only = onlyFileInZip();
        ZipInputStream zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1);
        ZipEntry entry = zip.getNextEntry();
        while (entry != null && !entry.getName().equals(only)) {
            entry = zip.getNextEntry();
        }
        return zip;
    }

    private String onlyFileInZip() throws IOException {
        List<String> files = new ArrayList<>();
        try (ZipInputStream zip =
                new ZipInputStream(new BufferedInputStream(bytes.open()), StandardCharsets.ISO_8859_1)) {
            InputStream content = new Bounded(zip);
            for (ZipEntry entry = zip.getNextEntry(); entry != null && files.size() < 5; entry = zip.getNextEntry()) {
                String file = entry.getName();
                if (file.equals("[Content_Types].xml") || file.equals("mimetype") || file.startsWith("xl/")) {
                    throw fault(
                            "this seems to be a workbook that cannot be read, such as .ods. Save it as .xlsx or CSV");
                }
                if (!entry.isDirectory() && !file.startsWith("__MACOSX/") && !file.endsWith(".DS_Store")) {
                    files.add(file);
                }
                content.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IllegalArgumentException badName) {
            throw new ZipException(badName.getMessage());
        }
        if (files.size() != 1) {
            throw fault("the archive must hold one file, but holds "
                    + (files.isEmpty() ? "none" : String.join(", ", files)) + ". Unpack it, and name the files");
        }
        return files.get(0);
    }

    static byte[] peek(InputStream in) throws IOException {
        in.mark(128);
        byte[] head = in.readNBytes(128);
        in.reset();
        return head;
    }

    static boolean startsWith(byte[] head, int... mark) {
        return head.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> (head[i] & 0xFF) == mark[i]);
    }

    /** Stops an archive that unpacks to more than the limit. */
    private final class Bounded extends FilterInputStream {
        private long count;

        Bounded(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count += Math.max(read, 0);
            if (count > MOST_BYTES) {
                throw fault("the text is longer than the limit of 256 MB");
            }
            return read;
        }
    }
}
