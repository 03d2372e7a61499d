package org.jssp.solver.internal.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The text of a file, whether it is zipped or gzipped, and whichever of the usual encodings it has. */
public final class TextFile {
    private static final long MOST_BYTES = 256L << 20;

    /** Opens the bytes anew each time. */
    public interface Bytes {
        InputStream open() throws IOException;
    }

    /** Reads a text from its start.  */
    public interface Parser<T> {
        T parse(Reader text) throws IOException;
    }

    private final String name;
    private final Bytes bytes;
    private @Nullable String beginning;

    /** Takes the name by which messages call the file. */
    public TextFile(String name, Bytes bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static TextFile of(Path path) {
        return new TextFile(path.toString(), () -> Files.newInputStream(path));
    }

    InputException fault(long line, String message) {
        return new InputException(name, line, message);
    }

    /** Returns enough of the text to tell its kind. */
    String beginning() {
        if (beginning == null) {
            beginning = parse(TextFile::readBeginning);
        }
        return beginning;
    }

    private static String readBeginning(Reader text) throws IOException {
        CharBuffer buffer = CharBuffer.allocate(1 << 15);
        int read = 0;
        while (buffer.hasRemaining() && read >= 0) {
            read = text.read(buffer);
        }
        return buffer.flip().toString();
    }

    InputException invalidJson(JsonProcessingException e) {
        return fault(
                e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                "this is not valid JSON: " + e.getOriginalMessage());
    }

    /** Streams the text through a parser.  */
    public <T> T parse(Parser<T> parser) {
        try (InputStream raw = bytes.open();
                InputStream in = new BufferedInputStream(new Bounded(unpack(new BufferedInputStream(raw))))) {
            return parser.parse(decode(in));
        } catch (NoSuchFileException e) {
            throw fault(0, "there is no such file");
        } catch (ZipException | EOFException e) {
            throw fault(0, "the archive is damaged or cut short. Copy or pack it again");
        } catch (IOException e) {
            throw fault(0, "cannot be read: " + e);
        }
    }

    private static Reader decode(InputStream in) throws IOException {
        byte[] head = peek(in);
        if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        if (head.length == 4 && (head[0] == 0) != (head[1] == 0) && (head[2] == 0) != (head[3] == 0)) {
            return new InputStreamReader(in, head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        while (startsWith(peek(in), 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
        }
        return new Utf8OrWindowsReader(in);
    }

    private InputStream unpack(InputStream in) throws IOException {
        byte[] head = peek(in);
        if (startsWith(head, 0x1F, 0x8B)) {
            return new GZIPInputStream(in, 1 << 16);
        }
        if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw fault(0, "this seems to be an Excel workbook. Save the sheet as CSV");
        }
        if (!startsWith(head, 'P', 'K', 3, 4)) {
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
                    throw fault(0, "this seems to be a spreadsheet workbook. Save the sheet as CSV");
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
            throw fault(
                    0,
                    "the archive must hold one file, but holds " + (files.isEmpty() ? "none" : String.join(", ", files))
                            + ". Unpack it, and name the files");
        }
        return files.get(0);
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(4);
        byte[] head = in.readNBytes(4);
        in.reset();
        return head;
    }

    private static boolean startsWith(byte[] head, int... mark) {
        return head.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> (head[i] & 0xFF) == mark[i]);
    }

    /** Ends an archive that unpacks without end. */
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
                throw fault(0, "the text is longer than the limit of 256 MB");
            }
            return read;
        }
    }
}
