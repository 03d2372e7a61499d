package org.jssp.plugin.internal.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** Finds the jars and folders that classes are loaded from. */
public final class Classpaths {
    private Classpaths() {}

    /** Returns the jar or folder that a class came from. */
    public static Path locationOf(Class<?> type) {
        return pathOf(type.getProtectionDomain().getCodeSource().getLocation());
    }

    /** Returns the classpath of the plugin and its libraries, for starting another JVM. */
    public static List<Path> ofPlugin() {
        if (Classpaths.class.getClassLoader() instanceof URLClassLoader realm) {
            return Arrays.stream(realm.getURLs()).map(Classpaths::pathOf).toList();
        }
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    private static Path pathOf(URL url) {
        try {
            return Path.of(url.toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Adds after each jar the {@code Class-Path} entries of its manifest, in the order in which Java searches. */
    public static List<Path> withManifestEntries(List<Path> classpath) {
        Set<Path> all = new LinkedHashSet<>();
        classpath.forEach(entry -> addWithManifestEntries(entry, all));
        return List.copyOf(all);
    }

    private static void addWithManifestEntries(Path entry, Set<Path> all) {
        Path absolute = entry.toAbsolutePath().normalize();
        if (!all.add(absolute) || !Files.isRegularFile(absolute)) {
            return;
        }
        for (String address : manifestEntries(absolute)) {
            resolve(absolute, address).ifPresent(named -> addWithManifestEntries(named, all));
        }
    }

    private static List<String> manifestEntries(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = requireNonNullElseGet(jar.getManifest(), Manifest::new);
            String entries = manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return entries == null || entries.isBlank()
                    ? List.of()
                    : List.of(entries.strip().split("\\s+"));
        } catch (IOException notAJar) {
            return List.of();
        }
    }

    /** Resolves a manifest entry, which is a URL relative to its jar. Like Java, it accepts brackets and such. */
    private static Optional<Path> resolve(Path jar, String address) {
        try {
            String path = URLDecoder.decode(address.replace("+", "%2B"), UTF_8);
            if (path.startsWith("file:/")) {
                return Optional.of(Path.of(new URI("file", null, path.replaceFirst("^file:/+", "/"), null)));
            }
            return Optional.of(jar.resolveSibling(path.replaceFirst("^file:", "")));
        } catch (IllegalArgumentException | URISyntaxException notAFile) {
            return Optional.empty();
        }
    }
}
