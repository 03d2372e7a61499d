package org.jssp.solver.internal.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jssp.solver.internal.io.text.Origin;

/** Unpacks a workbook once, and keeps nothing, to refuse one that would fill the heap or take minutes. */
final class WorkbookLimits {
    private static final int MOST_PACKED = 48 << 20;
    private static final long MOST_IN_SHEETS = 256L << 20;

    /** The shared strings and the lists of parts are held in memory. */
    private static final long MOST_IN_OTHER_PARTS = 24L << 20;

    /** A row is held in memory. */
    private static final int LONGEST_ROW = 4 << 20;

    private static final byte[] END_OF_ROW = "row>".getBytes(UTF_8);
    private static final int MOST_PARTS = 2000;

    private final Origin origin;
    private long inSheets;
    private long inOtherParts;

    private WorkbookLimits(Origin origin) {
        this.origin = origin;
    }

    /** Returns the packed bytes. */
    static byte[] readWithin(InputStream in, Origin origin) throws IOException {
        byte[] archive = in.readNBytes(MOST_PACKED + 1);
        WorkbookLimits limits = new WorkbookLimits(origin);
        limits.require(archive.length <= MOST_PACKED, "48 MB");
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            limits.require(parts.size() <= MOST_PARTS, "2,000 parts");
            for (ZipArchiveEntry part : parts) {
                if (!part.getName().matches("(?i).*/(media|embeddings|pivotCache)/.*|.*calcChain\\.xml")) {
                    try (InputStream content = zip.getInputStream(part)) {
                        limits.measure(content, part.getName().contains("worksheets/sheet"));
                    }
                }
            }
        } catch (IOException e) {
            throw new ZipException(e.getMessage());
        }
        return archive;
    }

    private void measure(InputStream content, boolean isSheet) throws IOException {
        byte[] buffer = new byte[1 << 16];
        int inRow = 0;
        int matched = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
            if (!isSheet) {
                inOtherParts += read;
                require(inOtherParts <= MOST_IN_OTHER_PARTS, "24 MB of text and styles when unpacked");
                continue;
            }
            inSheets += read;
            require(inSheets <= MOST_IN_SHEETS, "256 MB when unpacked");
            for (int i = 0; i < read; i++) {
                inRow++;
                matched = buffer[i] == END_OF_ROW[matched] ? matched + 1 : 0;
                if (matched == END_OF_ROW.length) {
                    matched = 0;
                    inRow = 0;
                }
            }
            require(inRow <= LONGEST_ROW, "4 MB in a row, or after the last one");
        }
    }

    private void require(boolean holds, String limit) {
        if (!holds) {
            throw origin.fault(0, "the workbook is past the limit of " + limit + ". Save the sheet as CSV");
        }
    }
}
