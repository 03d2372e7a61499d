package org.jssp.plugin.internal.report.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.JsspException;

/** Lets one build at a time change a folder. Others wait. The system frees the lock of a build that dies. */
final class FolderLock {
    private static final String FILE = ".jssp.lock";

    /** A file lock belongs to the whole process, so this keeps apart the modules of a parallel build. */
    private static final Object IN_THIS_PROCESS = new Object();

    private FolderLock() {}

    static void holding(Path folder, Runnable work) {
        synchronized (IN_THIS_PROCESS) {
            try {
                Folders.create(folder);
                try (FileChannel file =
                        FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    while (!tryLock(file)) {
                        Thread.sleep(20);
                    }
                    work.run();
                }
            } catch (IOException e) {
                throw JsspException.cannotWrite(folder, e);
            } catch (InterruptedException e) {
                throw JsspException.cancelled(e);
            }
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
