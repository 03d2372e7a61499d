package org.jssp.plugin.internal.run.command;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.solver.internal.io.export.ExportFormat;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * The files of one run: the instance that the program reads, and the place where it may write a schedule.
 *
 * @param withheld absent if the instance is there from the start
 */
record RunFolder(Path path, Path instance, @Nullable DeferredFile withheld) implements AutoCloseable {
    /** Each run gets a copy of its own, so that no program can spoil another's. Takes whether the instance is to wait for {@link #handOver}. */
    static RunFolder create(Path parent, NamedInstance shop, boolean withholds)
            throws IOException, InterruptedException {
        ExportFormat format = ExportFormat.usualFor(shop.instance());
        Path path = Files.createTempDirectory(parent, "run");
        String stem = shop.name().replaceAll("[^\\w-]+", "-").replaceFirst("^(.{60}).*", "$1");
        Path instance = path.resolve(stem + format.extension());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(instance))) {
            format.write(shop, out);
        }
        return new RunFolder(
                path,
                instance,
                withholds ? DeferredFile.inPlaceOf(instance, parent).orElse(null) : null);
    }

    void handOver() {
        if (withheld != null) {
            withheld.handOver();
        }
    }

    boolean isOpenedTooEarly() {
        return withheld != null && withheld.isOpenedTooEarly();
    }

    boolean isStillWithheld() {
        return withheld != null && !withheld.wasHandedOver();
    }

    boolean wasWithheldUntilReady() {
        return withheld != null && withheld.wasHandedOver();
    }

    Path output() {
        return path.resolve("schedule.out");
    }

    /** Returns what the program has written. NumPy adds its own extension to any name. */
    Optional<Path> written() {
        return Stream.of(output(), Path.of(output() + ".npy"))
                .filter(file -> Files.isRegularFile(file) && file.toFile().length() > 0)
                .findFirst();
    }

    @Override
    public void close() {
        if (withheld != null) {
            withheld.close();
        }
        Folders.delete(path);
    }
}
