package org.jssp.plugin.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.model.Digests;

/** Makes the key under which a cell's runs are stored, from the instance's numbers, the settings and the code. */
public final class RunKeys {

    /** The solver's classes are the plugin's own, its annotations do nothing, and a jar's notes change with each build. */
    private static final Pattern NOT_USER_CODE =
            Pattern.compile("org/jssp/solver/.*|org/jspecify/.*|module-info.class|META-INF/(maven/.*|MANIFEST.MF)");

    /** The fingerprint of the solver that this process runs. */
    public static final String SOLVER_CODE =
            fingerprint(List.of(locationOf(Algorithm.class)), name -> name.startsWith("org/jssp/solver/"));

    private final List<Path> userClasspath;

    private @Nullable String userCode;

    public RunKeys(List<Path> userClasspath) {
        this.userClasspath = userClasspath;
    }

    /** Returns the jar or folder that a class came from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    String of(Cell cell) {
        String code = cell.variant().usesUserCode() ? SOLVER_CODE + userCode() : SOLVER_CODE;
        return Digests.of(String.join(
                        "\n",
                        cell.benchmark().digest(),
                        Json.compact(cell.variant().parameters()),
                        Integer.toString(cell.target().orElse(-1)),
                        code))
                .substring(0, 32);
    }

    private String userCode() {
        if (userCode == null) {
            userCode =
                    fingerprint(userClasspath, NOT_USER_CODE.asMatchPredicate().negate());
        }
        return userCode;
    }

    /** Digests names and contents alone, so that the same code gives the same key in a jar, in a folder, and on another machine. */
    private static String fingerprint(List<Path> classpath, Predicate<String> counts) {
        MessageDigest digest = Digests.sha256();
        for (Path entry : classpath) {
            try {
                checksums(entry)
                        .forEach((name, checksum) ->
                                digest.update((counts.test(name) ? name + " " + checksum + "\n" : "").getBytes(UTF_8)));
            } catch (IOException | UncheckedIOException e) {
                throw new JsspException("Cannot read " + entry + " on the classpath: " + e, e);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static SortedMap<String, String> checksums(Path entry) throws IOException {
        SortedMap<String, String> checksums = new TreeMap<>();
        if (Files.isDirectory(entry)) {
            try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    checksums.put(entry.relativize(file).toString().replace('\\', '/'), checksum(file));
                }
            }
        } else if (Files.exists(entry)) {
            try (ZipFile jar = new ZipFile(entry.toFile())) {
                jar.stream()
                        .filter(member -> !member.isDirectory())
                        .forEach(member -> checksums.put(member.getName(), member.getSize() + " " + member.getCrc()));
            } catch (ZipException notAJar) {
                checksums.put(String.valueOf(entry.getFileName()), checksum(entry));
            }
        }
        return checksums;
    }

    private static String checksum(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            return in.transferTo(OutputStream.nullOutputStream()) + " "
                    + in.getChecksum().getValue();
        }
    }
}
