package org.jssp.plugin.internal.run.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jssp.plugin.internal.support.Folders;

/** The files that keys were made from, as the build first saw them. */
public final class WatchedFiles {
    private final Path module;
    private final Map<Path, FileStamp> stamps = new ConcurrentHashMap<>();
    private final Map<Path, String> fingerprints = new ConcurrentHashMap<>();
    private final Set<Path> edited = ConcurrentHashMap.newKeySet();

    WatchedFiles(Path module) {
        this.module = module;
    }

    /** Watches the files that another process has seen. One that is no longer the same counts as edited. */
    public static WatchedFiles asSeenBefore(Path module, Map<String, String> seen) {
        WatchedFiles files = new WatchedFiles(module);
        seen.forEach((name, fingerprint) -> {
            Path file = module.resolve(name).normalize();
            files.watch(file);
            if (!Files.exists(file) || !files.fingerprintOf(file).equals(fingerprint)) {
                files.edited.add(file);
            }
        });
        return files;
    }

    void watch(Path file) {
        stamps.computeIfAbsent(file, FileStamp::of);
    }

    String fingerprintOf(Path file) {
        watch(file);
        return fingerprints.computeIfAbsent(file, Fingerprints::ofFile);
    }

    String nameOf(Path file) {
        return Folders.pathFrom(module, file);
    }

    /** Returns the name of a file that has been written since it was first seen. */
    Optional<String> editedAmong(Collection<Path> files) {
        return files.stream().filter(this::isEdited).findFirst().map(this::nameOf);
    }

    public Optional<String> anyEdited() {
        return editedAmong(new TreeSet<>(stamps.keySet()));
    }

    private boolean isEdited(Path file) {
        if (!FileStamp.of(file).equals(stamps.computeIfAbsent(file, FileStamp::of))) {
            edited.add(file);
        }
        return edited.contains(file);
    }
}
