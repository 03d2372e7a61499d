package org.jssp.plugin.internal.run;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.plugin.internal.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.algorithm.ExternalSettings;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.model.Digests;

/** The files that an algorithm names under {@code inputs}, or in its command. */
public final class InputFiles {
    /** What stands between a file's name and the rest of a word, as in {@code --model=best.pt} or {@code a.jar:b.jar}. */
    private static final Pattern SEPARATOR = Pattern.compile("[\\s=,:;]+");

    private final Path module;
    private final Map<String, List<Path>> found = new HashMap<>();
    private final Map<String, String> digests = new HashMap<>();
    private final Map<Path, String> fingerprints = new HashMap<>();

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
                .map(input -> digests.computeIfAbsent(input.glob(), glob -> digest(filesOf(glob))))
                .distinct()
                .sorted()
                .collect(joining());
    }

    /** Returns a digest of the files that a command names, with the instance's name filled in. */
    String digestOfNamedFiles(ExperimentCell cell) {
        return digest(namedFiles(cell));
    }

    private List<Path> namedFiles(ExperimentCell cell) {
        List<String> words = new ExternalSettings(cell.variant().given())
                .filledWith(Map.of("name", cell.benchmark().name()));
        return words.stream()
                .flatMap(word -> Stream.concat(Stream.of(word), SEPARATOR.splitAsStream(word)))
                .map(this::asFile)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private Optional<Path> asFile(String word) {
        try {
            return Optional.of(module.resolve(word).normalize()).filter(Files::isRegularFile);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** Returns one of the files of these commands that is no longer as it was when it was digested. */
    Optional<String> changedFile(List<ExperimentCell> cells) {
        Stream<Path> inputs = cells.stream()
                .flatMap(cell -> cell.variant().inputs().stream())
                .distinct()
                .flatMap(input -> filesOf(input.glob()).stream());
        return Stream.concat(inputs, cells.stream().flatMap(cell -> namedFiles(cell).stream()))
                .distinct()
                .filter(fingerprints::containsKey)
                .filter(file ->
                        !Files.exists(file) || !Fingerprints.ofFile(file).equals(fingerprints.get(file)))
                .findFirst()
                .map(file -> Folders.pathFrom(module, file));
    }

    private String digest(List<Path> files) {
        StringBuilder listing = new StringBuilder();
        for (Path file : files) {
            listing.append(Folders.pathFrom(module, file))
                    .append(' ')
                    .append(fingerprints.computeIfAbsent(file, Fingerprints::ofFile))
                    .append('\n');
        }
        return Digests.of(listing.toString());
    }

    /** Python's compiled copies are left out, as each machine makes its own. */
    private List<Path> filesOf(String glob) {
        return found.computeIfAbsent(
                glob,
                unused -> find(glob).stream()
                        .filter(file -> !file.toString().contains("__pycache__"))
                        .toList());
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
