package org.jssp.plugin.internal.run.store;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Classpaths;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.model.Digests;

/** The files that the runs of the user's algorithms depend on: their {@code inputs}, their scripts and their classes. */
public final class AlgorithmFiles {
    /** A checkout writes sources and binaries within this time of each other. */
    private static final Duration AT_ONCE = Duration.ofMillis(300);

    /** What decides which files a cell has. */
    private record Origin(AlgorithmKind kind, List<String> globs, List<String> words) {
        static Origin of(ExperimentCell cell) {
            List<String> globs = cell.variant().inputs().stream()
                    .map(AlgorithmVariant.Input::glob)
                    .toList();
            return new Origin(cell.variant().kind(), globs, NeighbourFiles.wordsOf(cell));
        }
    }

    private final Path module;
    private final WatchedFiles watched;
    private final NeighbourFiles neighbours;
    private final List<Path> classFiles;
    private final Map<String, List<Path>> byGlob = new ConcurrentHashMap<>();
    private final Map<Origin, NavigableSet<Path>> byOrigin = new ConcurrentHashMap<>();
    private final Map<Origin, String> digests = new HashMap<>();

    /** Takes the folder that globs and commands are relative to. The classes are watched from now on, before any is loaded. */
    public AlgorithmFiles(Path module, List<Path> classpath, RunStore store) {
        this.module = module.toAbsolutePath().normalize();
        watched = new WatchedFiles(this.module);
        neighbours = new NeighbourFiles(module, store);
        classFiles = Classpaths.withManifestEntries(classpath).stream()
                .flatMap(entry -> filesOnClasspath(entry).stream())
                .toList();
        classFiles.forEach(watched::watch);
    }

    /** Where the classpath has the module itself, the build's own output lies on it too. */
    private List<Path> filesOnClasspath(Path entry) {
        if (!Files.isDirectory(entry)) {
            return List.of(entry);
        }
        return Globs.findAll(entry, module.startsWith(entry) ? "**.class" : "**");
    }

    public NeighbourFiles neighbours() {
        return neighbours;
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

    /** Returns a digest of the names and contents of a cell's files, but for its classes. From now on they are watched. */
    String digest(ExperimentCell cell) {
        return digests.computeIfAbsent(
                Origin.of(cell),
                unused -> Digests.of(filesOf(cell).stream()
                        .map(file -> watched.nameOf(file) + " " + watched.fingerprintOf(file) + "\n")
                        .sorted()
                        .collect(joining())));
    }

    /** Returns the fingerprint of each of those files, by its name. */
    public SortedMap<String, String> fingerprints(List<ExperimentCell> cells) {
        SortedMap<String, String> byName = new TreeMap<>();
        distinct(cells)
                .forEach(cell ->
                        filesOf(cell).forEach(file -> byName.put(watched.nameOf(file), watched.fingerprintOf(file))));
        return byName;
    }

    /** Returns a file of these cells that has been written during the build. */
    public Optional<String> editedFile(List<ExperimentCell> cells) {
        boolean hasClasses = cells.stream()
                .anyMatch(cell -> cell.variant().kind().keyParts().contains(AlgorithmKind.KeyPart.USER_CLASSES));
        return watched.editedAmong(hasClasses ? classFiles : List.of())
                .or(() -> distinct(cells).stream()
                        .flatMap(cell -> watched
                                .editedAmong(filesOf(cell))
                                .or(() -> neighbours.editedFile(
                                        cell,
                                        newestSource(cell)
                                                .map(AlgorithmFiles::timeOf)
                                                .orElse(FileStamp.MISSING.modified())))
                                .stream())
                        .findFirst());
    }

    /** Returns a warning if a command's binaries are all older than one of the sources among its inputs. */
    Optional<String> outdatedBinary(ExperimentCell cell) {
        Optional<Path> source = newestSource(cell);
        if (!cell.variant().runsOn(AlgorithmKind.Host.PROGRAM) || source.isEmpty()) {
            return Optional.empty();
        }
        ProgramFiles found = neighbours.foundFor(cell);
        if (found.isNamedInFull(source.get())) {
            // The program compiles it, or runs it as it is.
            return Optional.empty();
        }
        Set<String> stems = filesOf(cell).stream()
                .filter(FileKinds::isSource)
                .map(FileKinds::stemOf)
                .collect(Collectors.toSet());
        Stream<Path> generatedScripts =
                found.scripts().stream().filter(script -> stems.contains(FileKinds.stemOf(script)));
        return Stream.concat(found.others().stream().flatMap(other -> found.filesIn(other).stream()), generatedScripts)
                .filter(FileKinds::isBinary)
                .max(Comparator.comparing(AlgorithmFiles::timeOf))
                .filter(binary -> timeOf(binary)
                        .toInstant()
                        .plus(AT_ONCE)
                        .isBefore(timeOf(source.get()).toInstant()))
                .map(binary ->
                        watched.nameOf(binary) + " is older than " + watched.nameOf(source.get()) + ", so the runs of "
                                + cell.variant().algorithmName() + " may not be of today's sources. Build it again.");
    }

    private Optional<Path> newestSource(ExperimentCell cell) {
        return filesOf(cell).stream().filter(FileKinds::isSource).max(Comparator.comparing(AlgorithmFiles::timeOf));
    }

    private static FileTime timeOf(Path file) {
        return FileStamp.of(file).modified();
    }

    private static List<ExperimentCell> distinct(List<ExperimentCell> cells) {
        return Groups.inOrder(cells, Origin::of).values().stream()
                .map(alike -> alike.get(0))
                .toList();
    }

    /** Without {@code inputs}, a command's runs are not stored, and a file that it names may be one that it writes. */
    private NavigableSet<Path> filesOf(ExperimentCell cell) {
        return byOrigin.computeIfAbsent(Origin.of(cell), origin -> {
            NavigableSet<Path> files = new TreeSet<>(neighbours.foundFor(cell).scripts());
            origin.globs().forEach(glob -> files.addAll(filesOf(glob)));
            if (origin.kind().host() == AlgorithmKind.Host.PROGRAM) {
                ProgramFiles.partsOf(origin.words()).stream()
                        .flatMap(word -> ProgramFiles.resolve(module, word).stream())
                        .filter(file -> origin.globs().isEmpty() ? FileKinds.isBinary(file) : Files.isRegularFile(file))
                        .forEach(files::add);
            }
            return files;
        });
    }

    /** Python's compiled copies are left out, as each machine makes its own. So are the links with which editors lock a file. */
    private List<Path> filesOf(String glob) {
        return byGlob.computeIfAbsent(
                glob,
                unused -> find(glob).stream()
                        .filter(file -> !file.toString().contains("__pycache__") && !Folders.isBrokenLink(file))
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
