package org.jssp.plugin.internal.report.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.FileSink;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.JsspException;

/** A folder of reports. It lists the files that the plugin writes, so that it later removes those and no others. */
public final class OutputFolder {
    private static final String UNFINISHED = ".unfinished/";

    private final Path root;
    private final Path list;

    public OutputFolder(Path root) {
        this(root, "jssp-files.txt");
    }

    /** Keeps the list under another name, so that several sets of files can share a folder. */
    public OutputFolder(Path root, String listName) {
        this.root = root.toAbsolutePath().normalize();
        list = this.root.resolve(listName);
    }

    public Path root() {
        return root;
    }

    /** Returns the relative paths of the plugin's files. */
    public List<String> files() {
        if (!Files.exists(list)) {
            return List.of();
        }
        try {
            return new String(Files.readAllBytes(list), UTF_8)
                    .lines()
                    .filter(file -> !file.isBlank() && isInside(file))
                    .distinct()
                    .toList();
        } catch (IOException e) {
            throw new JsspException("Cannot read " + list + ": " + e + ". Remove the folder.", e);
        }
    }

    private boolean isInside(String file) {
        return root.resolve(file).normalize().startsWith(root);
    }

    /** Fails now, and not after the runs, if the folder cannot be written or one of these files is not the plugin's. */
    public void checkWritable(List<String> wanted) {
        Folders.checkWritable(root);
        edit(editor -> wanted.forEach(editor::refuseIfForeign));
    }

    /** Removes the plugin's files, so that no earlier report is left to mislead after an error. */
    public void clear() {
        if (!files().isEmpty()) {
            edit(editor -> editor.clear(""));
        }
    }

    /** Changes the folder, while other builds wait. */
    public void edit(Consumer<Editor> work) {
        FolderLock.holding(root, () -> {
            Editor editor = new Editor();
            try {
                work.accept(editor);
            } finally {
                editor.writeList();
            }
        });
    }

    /** Replaces the plugin's files in another folder with those of this one. */
    public void copyTo(OutputFolder other) {
        if (other.root.equals(root)) {
            return;
        }
        other.edit(editor -> {
            editor.clear("");
            for (String file : files()) {
                if (Files.exists(root.resolve(file))) {
                    editor.write(file, out -> Files.copy(root.resolve(file), out));
                }
            }
        });
    }

    /** Changes the folder while its lock is held. Paths are relative to the folder. */
    public final class Editor implements FileSink {
        private final SortedSet<String> own = new TreeSet<>(OutputFolder.this.files());

        private @Nullable OutputStream listing;

        private Editor() {}

        public Path root() {
            return root;
        }

        public List<String> files() {
            return List.copyOf(own);
        }

        /** Removes the plugin's files whose paths begin with the prefix, and the folders that this leaves empty. */
        public void clear(String prefix) {
            List<String> matching =
                    own.stream().filter(file -> file.startsWith(prefix)).toList();
            for (String file : matching) {
                Path path = root.resolve(file).normalize();
                try {
                    Files.deleteIfExists(path);
                } catch (IOException e) {
                    throw JsspException.cannotWrite(path, e);
                }
                own.remove(file);
                removeIfEmpty(requireNonNullElse(path.getParent(), root));
            }
        }

        private void removeIfEmpty(Path folder) {
            boolean isBelowRoot = folder.startsWith(root) && !folder.equals(root);
            if (isBelowRoot && !Files.isSymbolicLink(folder) && folder.toFile().delete()) {
                removeIfEmpty(requireNonNullElse(folder.getParent(), root));
            }
        }

        /** A file is listed before it is written, so that a crash leaves none unlisted. */
        @Override
        public void write(String file, AtomicFiles.Content content) {
            claim(file);
            AtomicFiles.write(root.resolve(file), content);
        }

        /** A new file is written in one go, as a report may have many thousands. */
        @Override
        public void write(String file, String text) {
            byte[] bytes = text.getBytes(UTF_8);
            Path path = root.resolve(file);
            if (own.contains(file)) {
                AtomicFiles.write(path, bytes);
                return;
            }
            claim(file);
            try {
                Folders.create(requireNonNull(path.getParent()));
                Files.write(path, bytes, StandardOpenOption.CREATE_NEW);
            } catch (FileAlreadyExistsException brokenLink) {
                AtomicFiles.write(path, bytes);
            } catch (IOException e) {
                path.toFile().delete();
                throw JsspException.cannotWrite(path, e);
            }
        }

        /** Puts new files in the place of some old ones, but only once all are written. So a full disk changes none. */
        public void replace(Predicate<String> isOld, Consumer<FileSink> writer) {
            List<String> written = new ArrayList<>();
            try {
                writer.accept((file, content) -> {
                    claim(file);
                    written.add(file);
                    write(UNFINISHED + file, content);
                });
                for (String file : written) {
                    Folders.create(requireNonNull(root.resolve(file).getParent()));
                    Files.move(root.resolve(UNFINISHED + file), root.resolve(file), StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                throw JsspException.cannotWrite(root, e);
            } finally {
                clear(UNFINISHED);
            }
            files().stream()
                    .filter(file -> isOld.test(file) && !written.contains(file))
                    .forEach(this::clear);
        }

        private void claim(String file) {
            refuseIfForeign(file);
            if (own.add(file)) {
                try {
                    if (listing == null) {
                        listing = Files.newOutputStream(list, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                    }
                    listing.write((file + "\n").getBytes(UTF_8));
                } catch (IOException e) {
                    throw JsspException.cannotWrite(list, e);
                }
            }
        }

        /** Moves the plugin's files that have the prefix into another folder, in place of those that it has. */
        public void moveTo(OutputFolder other, String prefix) {
            Editor target = other.new Editor();
            try {
                target.clear("");
                Folders.create(other.root);
                for (String file : files()) {
                    if (file.startsWith(prefix) && Files.exists(root.resolve(file))) {
                        String name = file.substring(prefix.length());
                        target.claim(name);
                        Folders.create(requireNonNull(other.root.resolve(name).getParent()));
                        Files.move(root.resolve(file), other.root.resolve(name));
                    }
                }
            } catch (IOException e) {
                throw JsspException.cannotWrite(other.root, e);
            } finally {
                target.writeList();
            }
            clear(prefix);
        }

        /** Removes the plugin's files from a folder that {@link #moveTo} has filled, and that folder if it is empty. */
        public void discard(OutputFolder other) {
            Editor target = other.new Editor();
            target.clear("");
            target.writeList();
            other.root.toFile().delete();
        }

        private void refuseIfForeign(String file) {
            if (!own.contains(file) && root.resolve(file).toFile().exists()) {
                throw new JsspException(root.resolve(file) + " was not written by this plugin, so it is left alone. "
                        + "Move it, or choose another output directory.");
            }
        }

        private void writeList() {
            try {
                if (listing != null) {
                    listing.close();
                }
            } catch (IOException e) {
                throw JsspException.cannotWrite(list, e);
            }
            if (own.isEmpty()) {
                list.toFile().delete();
            } else {
                AtomicFiles.write(list, (String.join("\n", own) + "\n").getBytes(UTF_8));
            }
        }
    }
}
