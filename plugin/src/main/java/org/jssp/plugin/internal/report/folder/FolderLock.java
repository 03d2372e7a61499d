package org.jssp.plugin.internal.report.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jssp.plugin.internal.support.JsspException;

/** Lets one build at a time change a folder. Others wait. The system frees the lock of a build that dies. */
final class FolderLock {
    private static final String FILE = ".jssp.lock";

    /** A lock on a file is held by the whole process, so modules that build side by side need another. */
    private static final Object IN_THIS_PROCESS = new Object();

    private FolderLock() {}

    static void holding(Path folder, Runnable work) {
        synchronized (IN_THIS_PROCESS) {
            try {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                try (FileChannel file =
                        FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    lock(file);
                    work.run();
                }
            } catch (IOException e) {
                throw JsspException.cannotWrite(folder, e);
            }
        }
    }

    private static void lock(FileChannel file) {
        try {
            while (!tryLock(file)) {
                Thread.sleep(20);
            }
        } catch (InterruptedException e) {
            throw JsspException.cancelled(e);
        }
    }

    private static boolean tryLock(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByAnotherCopyOfThePlugin) {
            return false;
        } catch (IOException fileSystemHasNoLocks) {
            // Some file systems of clusters have none, and a build must still work there.
            return true;
        }
    }
}
