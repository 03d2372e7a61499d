package org.jssp.plugin.internal.run.command;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.Folders;

/**
 * A file that a program may read only once it has said that it is ready. It may open the file before the plugin has seen that line,
 * and must not find it missing. So until then a named pipe stands in its place, at which the program waits.
 */
final class DeferredFile implements AutoCloseable {
    /** A line that was printed before the pipe was opened has arrived after this time. */
    private static final Duration LONGEST_DELAY_OF_A_LINE = Duration.ofSeconds(2);

    private final Path file;

    /** Holds the content, and a second name of the pipe, where the program does not look. */
    private final Path hidden;

    private final CountDownLatch decided = new CountDownLatch(1);
    private final Thread writer = BackgroundThreads.daemon("jssp-instance", this::writeToPipe);
    private volatile boolean handedOver;
    private volatile boolean openedTooEarly;

    private DeferredFile(Path file, Path hidden) {
        this.file = file;
        this.hidden = hidden;
    }

    /** Returns nothing, and leaves the file, where the system has no named pipes. */
    static Optional<DeferredFile> inPlaceOf(Path file, Path scratch) throws IOException, InterruptedException {
        Optional<Path> mkfifo = new ProgramFinder(scratch).find("mkfifo").filter(unused -> File.separatorChar == '/');
        if (mkfifo.isEmpty()) {
            return Optional.empty();
        }
        DeferredFile withheld = new DeferredFile(file, Files.createTempDirectory(scratch, "withheld"));
        Process maker = new ProcessBuilder(
                        mkfifo.get().toString(), withheld.pipe().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (maker.waitFor() != 0) {
            return Optional.empty();
        }
        Files.move(file, withheld.content());
        Files.createLink(file, withheld.pipe());
        withheld.writer.start();
        return Optional.of(withheld);
    }

    private Path pipe() {
        return hidden.resolve("pipe");
    }

    private Path content() {
        return hidden.resolve("content");
    }

    /** Opening the pipe waits until the program opens its other end. */
    private void writeToPipe() {
        try (OutputStream out = new FileOutputStream(pipe().toFile())) {
            openedTooEarly = !decided.await(LONGEST_DELAY_OF_A_LINE.toMillis(), TimeUnit.MILLISECONDS);
            decided.await();
            if (handedOver) {
                Files.copy(file, out);
            }
        } catch (IOException | InterruptedException programIsGone) {
            // Nobody waits for the content.
        }
    }

    /** Puts the file in its place, and gives its content to a program that waits at the pipe. */
    void handOver() {
        try {
            Files.move(content(), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw ProtocolLine.failure("cannot be given its instance: " + e);
        }
        handedOver = true;
        decided.countDown();
    }

    boolean wasHandedOver() {
        return handedOver;
    }

    boolean isOpenedTooEarly() {
        return openedTooEarly && !handedOver;
    }

    /** A writer that still waits for a reader gets one, which ends it. */
    @Override
    public void close() {
        handedOver = false;
        decided.countDown();
        try {
            RandomAccessFile bothEnds = new RandomAccessFile(pipe().toFile(), "rw");
            try (bothEnds) {
                writer.join(LONGEST_DELAY_OF_A_LINE.toMillis());
            }
        } catch (IOException alreadyRemoved) {
            // The build is ending.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Folders.delete(hidden);
    }
}
