package org.jssp.plugin.internal.run.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * What shows, without reading a file, that it has been written. An edit that was undone shows too.
 *
 * @param identity tells a file from another that was moved into its place
 */
record FileStamp(long size, FileTime modified, @Nullable Object identity) {
    static final FileStamp MISSING = new FileStamp(-1, FileTime.fromMillis(0), null);

    static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
        } catch (IOException gone) {
            return MISSING;
        }
    }
}
