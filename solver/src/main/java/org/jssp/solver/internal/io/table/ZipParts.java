package org.jssp.solver.internal.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jssp.solver.internal.io.text.FileBytes;
import org.jssp.solver.internal.io.text.Origin;

/** The parts of a workbook, or of NumPy's archive. One that would fill the heap, or take minutes, is refused. */
public final class ZipParts {
    private static final int MOST_PACKED = 48 << 20;
    private static final long MOST_IN_TABLES = 256L << 20;

    /** A workbook's shared strings and styles are held in memory. */
    private static final long MOST_IN_OTHER_PARTS = 24L << 20;

    private final ZipFile zip;
    private final Origin origin;

    public ZipParts(FileBytes file) {
        origin = file.origin();
        zip = file.parse(in -> {
            byte[] archive = in.readNBytes(MOST_PACKED + 1);
            require(archive.length <= MOST_PACKED, "48 MB");
            try {
                return measured(ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                        .get());
            } catch (IOException e) {
                throw new ZipException(e.getMessage());
            }
        });
    }

    /** Unpacks each part once, as the sizes that an archive declares may be false. */
    private ZipFile measured(ZipFile parts) throws IOException {
        List<ZipArchiveEntry> all = Collections.list(parts.getEntries());
        require(all.size() <= 2000, "2,000 parts");
        all.removeIf(part -> part.getName().matches("(?i).*/(media|embeddings|pivotCache)/.*|.*calcChain\\.xml"));
        byte[] buffer = new byte[1 << 16];
        long inTables = 0;
        long inOtherParts = 0;
        for (ZipArchiveEntry part : all) {
            boolean isTable = part.getName().matches(".*worksheets/sheet.*|.*\\.npy");
            try (InputStream content = parts.getInputStream(part)) {
                for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                    inTables += isTable ? read : 0;
                    inOtherParts += isTable ? 0 : read;
                    require(inTables <= MOST_IN_TABLES, "256 MB when unpacked");
                    require(inOtherParts <= MOST_IN_OTHER_PARTS, "24 MB of text and styles when unpacked");
                }
            }
        }
        return parts;
    }

    private void require(boolean holds, String limit) {
        if (!holds) {
            throw origin.fault(0, "the file is past the limit of " + limit + ". Save the shop as CSV");
        }
    }

    public List<String> names() {
        return Collections.list(zip.getEntries()).stream()
                .map(ZipArchiveEntry::getName)
                .toList();
    }

    boolean has(String name) {
        return names().stream().anyMatch(name::equalsIgnoreCase);
    }

    /** The names of a workbook's parts may be in any letter case. */
    public InputStream open(String name) throws IOException {
        String stored = names().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new ZipException("it lacks " + name));
        return zip.getInputStream(zip.getEntry(stored));
    }
}
