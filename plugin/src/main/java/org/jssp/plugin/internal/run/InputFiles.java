package org.jssp.plugin.internal.run;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jssp.plugin.internal.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.model.Digests;

/** The files that an algorithm names under {@code inputs}. */
public final class InputFiles {
    private final Path module;
    private final Map<String, List<Path>> found = new HashMap<>();
    private final Map<String, String> digests = new HashMap<>();

    /** Takes the folder that the globs are relative to. */
    public InputFiles(Path module) {
        this.module = module.toAbsolutePath().normalize();
    }

    /** A glob that matches nothing would guard nothing, so it is an error. */
    public void check(AlgorithmVariant variant, ProblemCollector problems) {
        for (AlgorithmVariant.Input input : variant.inputs()) {
            if (filesOf(input.glob()).isEmpty()) {
                problems.error(
                        input.position(),
                        "'" + input.glob() + "' under inputs matches no file. Paths there are relative to " + module
                                + ", not to the spec");
            }
        }
    }

    /** Returns a digest of the files' names and contents, or empty text for no inputs. */
    String digest(AlgorithmVariant variant) {
        return variant.inputs().stream()
                .map(input -> digests.computeIfAbsent(input.glob(), this::digest))
                .distinct()
                .sorted()
                .collect(joining());
    }

    private String digest(String glob) {
        StringBuilder listing = new StringBuilder();
        for (Path file : filesOf(glob)) {
            Path name = Objects.equals(file.getRoot(), module.getRoot()) ? module.relativize(file) : file;
            listing.append(name.toString().replace('\\', '/'))
                    .append(' ')
                    .append(Fingerprints.ofFile(file))
                    .append('\n');
        }
        return Digests.of(listing.toString());
    }

    private List<Path> filesOf(String glob) {
        return found.computeIfAbsent(glob, this::find);
    }

    private List<Path> find(String glob) {
        if (!glob.contains("*") && !glob.contains("?")) {
            Path path = module.resolve(glob.replace('\\', '/')).normalize();
            if (Files.exists(path)) {
                return Files.isDirectory(path) ? Globs.findAll(path, "**") : List.of(path);
            }
        }
        return Globs.findAll(module, glob);
    }
}
