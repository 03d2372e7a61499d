package org.jssp.plugin.internal.run.command;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.solver.internal.io.export.ExportFormat;
import org.jssp.solver.internal.model.NamedInstance;

/** The files of one run: its own copy of the instance, and the place where the program may write a schedule. */
record RunFolder(Path path, Path instance) implements AutoCloseable {
    static RunFolder create(Path parent, NamedInstance shop) throws IOException {
        ExportFormat format = ExportFormat.usualFor(shop.instance());
        Path path = Files.createTempDirectory(parent, "run");
        String stem = shop.name().replaceAll("[^\\w-]+", "-").replaceFirst("^(.{60}).*", "$1");
        Path instance = path.resolve(stem + format.extension());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(instance))) {
            format.write(shop, out);
        }
        return new RunFolder(path, instance);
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
        Folders.delete(path);
    }
}
