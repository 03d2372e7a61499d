package org.jssp.plugin.internal.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.Folders;

/**
 * The files that an algorithm may load, though its {@code inputs} lack them: the files that its settings name, the
 * files that those scripts mention, and so on. A file too many only costs runs, so any likely mention counts.
 */
final class ProgramFiles {
    private static final int MOST_IN_A_FOLDER = 1000;
    private static final long LONGEST_SCRIPT = 1 << 20;

    /** What separates a file's name from the rest of a word, as in {@code --model=best.pt} or {@code a.jar:b.jar}. */
    private static final Pattern SEPARATOR = Pattern.compile("[\\s=,:;]+");

    private static final Pattern VARIABLE = Pattern.compile("\\$\\w+|%[sd]");
    private static final Pattern PATH = Pattern.compile("[\\p{L}\\d_./+-]+");
    private static final Pattern QUOTED = Pattern.compile("[\"']([^\"'\\n]{1,200})(?=[\"'])");
    private static final Pattern IMPORTS_BY_COMPUTED_NAME = Pattern.compile("importlib|__import__|pkgutil|runpy");

    /** A redirection in a shell, or a line that opens a file to write, saves something, or names an output. */
    private static final Pattern WRITING =
            Pattern.compile(">>?\\s*\\S+|(?m)^.*(open\\(.*[\"'][wax][bt+]*[\"']|save|dump|write"
                    + "|to_csv|\\b(tee|touch)\\b|(?i:(log|out|cache)\\w*\\s*=)).*$");

    private static final int LONGEST_LINE = 1000;

    private final Path module;
    private final Path store;
    private final Path target;
    private final SortedSet<Path> scripts = new TreeSet<>();

    /** All other files and folders, each with whether its whole name is mentioned, not only its start or end. */
    private final SortedMap<Path, Boolean> others = new TreeMap<>();

    private final Set<String> namesOfOutputs = new HashSet<>();
    private final Map<Path, FileStamp> searchedFolders = new HashMap<>();

    /** Searches from the words of a command, or from the texts among a class's settings. */
    ProgramFiles(Path module, Path store, List<String> words) {
        this.module = module;
        this.store = store;
        target = module.resolve("target");
        for (String word : partsOf(words)) {
            resolve(module, word).ifPresent(path -> add(path, true));
        }
        // As in "python3 -m agent.solve", and "sh -c 'cd agent; ./solve'".
        if (words.contains("-m") || words.contains("-c")) {
            search(String.join(" ", words), module, "py");
        }
    }

    /** Returns the words, and the parts of each that may be the names of files. */
    static List<String> partsOf(List<String> words) {
        return words.stream()
                .flatMap(word -> Stream.concat(Stream.of(word), SEPARATOR.splitAsStream(word)))
                .distinct()
                .toList();
    }

    static Optional<Path> resolve(Path folder, String name) {
        try {
            return Optional.of(folder.resolve(name).normalize());
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    SortedSet<Path> scripts() {
        return scripts;
    }

    /** Returns the files that are no scripts, and the folders. A program may read them, or write them. */
    Set<Path> others() {
        return others.keySet();
    }

    boolean isNamedInFull(Path other) {
        return others.getOrDefault(other, false);
    }

    /** Tells whether a script seems to write the file itself. */
    boolean looksLikeOutput(Path other) {
        return namesOfOutputs.contains(FileKinds.nameOf(other));
    }

    /** Tells whether a file has been added to or removed from a searched folder since the search. */
    boolean isOutdated() {
        return searchedFolders.entrySet().stream()
                .anyMatch(folder -> !FileStamp.of(folder.getKey()).equals(folder.getValue()));
    }

    private void add(Path path, boolean isNamedInFull) {
        Optional.ofNullable(path.getParent())
                .ifPresent(folder -> searchedFolders.computeIfAbsent(folder, FileStamp::of));
        if (isLeftOut(path)) {
            return;
        }
        if (FileKinds.isScript(path)) {
            addScript(path);
        } else if (Files.isRegularFile(path) || Files.isDirectory(path)) {
            others.merge(path, isNamedInFull, Boolean::logicalOr);
        }
    }

    private boolean isLeftOut(Path path) {
        boolean isOfTheBuild = store.startsWith(path) || path.startsWith(store) || path.equals(target);
        if (!Files.exists(path) || module.startsWith(path) || isOfTheBuild) {
            return true;
        }
        if (!path.startsWith(module)) {
            boolean isOfTheSystem = path.toString().matches("/(usr|bin|sbin|lib\\w*|etc|dev|proc|sys)(/.*)?|/tmp");
            return isOfTheSystem || FileKinds.belongsToATool(path);
        }
        return Stream.iterate(path, part -> !module.equals(part), Path::getParent)
                .anyMatch(FileKinds::belongsToATool);
    }

    private void addScript(Path script) {
        if (!scripts.add(script) || script.toFile().length() > LONGEST_SCRIPT) {
            return;
        }
        Path folder = requireNonNull(script.getParent());
        try {
            String text = new String(Files.readAllBytes(script), UTF_8);
            search(text, folder, FileKinds.extensionOf(script));
            if (IMPORTS_BY_COMPUTED_NAME.matcher(text).find()) {
                addScriptsIn(folder, FileKinds.extensionOf(script));
            }
        } catch (IOException unreadable) {
            // The program cannot read it either.
        }
    }

    private void addScriptsIn(Path folder, String extension) {
        filesIn(folder).stream()
                .filter(file -> FileKinds.extensionOf(file).equals(extension) && FileKinds.isScript(file))
                .forEach(this::addScript);
    }

    /** A name may be relative to the script, or to the folder in which the program runs. */
    private void search(String text, Path folder, String extension) {
        String bare = VARIABLE.matcher(text).replaceAll(" ");
        bare.lines()
                .filter(line -> line.length() < LONGEST_LINE)
                .flatMap(line -> WRITING.matcher(line).results())
                .flatMap(place -> PATH.matcher(place.group()).results())
                .forEach(path -> namesOfOutputs.add(path.group().replaceFirst(".*/", "")));
        Set<String> paths =
                PATH.matcher(bare).results().map(MatchResult::group).collect(Collectors.toCollection(TreeSet::new));
        Set<String> quoted =
                QUOTED.matcher(bare).results().map(found -> found.group(1)).collect(Collectors.toSet());
        Set<String> words = paths.stream()
                .flatMap(path -> Arrays.stream(path.split("[./]")))
                .collect(Collectors.toSet());
        for (Path base : new TreeSet<>(List.of(folder, module))) {
            paths.stream().filter(path -> path.contains("/")).forEach(path -> addPath(base, path));
            searchedFolders.computeIfAbsent(base, FileStamp::of);
            for (Path entry : Folders.entriesOf(base)) {
                String name = FileKinds.nameOf(entry);
                if (quoted.contains(name) || (paths.contains(name) && !Files.isDirectory(entry))) {
                    add(entry, true);
                } else if (isImported(entry, words, extension)
                        || (!Files.isDirectory(entry) && fitsAComputedName(name, paths))) {
                    add(entry, false);
                }
                if (words.contains(name) && Files.isDirectory(entry) && !isLeftOut(entry)) {
                    addScriptsIn(entry, extension);
                }
            }
        }
    }

    /** A leading slash may follow a variable. A path that ends in _ or - may precede one, so its folder counts too. */
    private void addPath(Path base, String path) {
        for (String name : List.of(path, path.replaceFirst("^/+", ""))) {
            Path file = resolve(base, name).orElse(null);
            if (file != null && (!path.startsWith("/") || file.startsWith(base))) {
                add(file, true);
                if (path.matches(".*[_-]") && file.getParent() != null) {
                    add(file.getParent(), false);
                }
            }
        }
    }

    /** An import names a script or a compiled library without its extension. */
    private static boolean isImported(Path file, Set<String> words, String extension) {
        boolean isLibrary = FileKinds.extensionOf(file).matches("so|pyd");
        return words.contains(FileKinds.stemOf(file))
                && !Files.isDirectory(file)
                && (isLibrary || FileKinds.extensionOf(file).equals(extension));
    }

    /** Tells whether a script has the start or the end of the name, as in {@code "weights_" + name + ".pt"}. */
    private static boolean fitsAComputedName(String name, Set<String> paths) {
        return IntStream.range(1, name.length()).anyMatch(place -> switch (name.charAt(place)) {
            case '_', '-' -> paths.contains(name.substring(0, place + 1)) || paths.contains(name.substring(place));
            case '.' -> paths.contains(name.substring(place));
            default -> false;
        });
    }

    /** Returns a file itself, or the files in and below a folder, up to a limit. */
    List<Path> filesIn(Path path) {
        List<Path> files = new ArrayList<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(path));
        for (int seen = 0; seen < MOST_IN_A_FOLDER && !waiting.isEmpty(); seen++) {
            Path next = waiting.remove();
            if (Files.isRegularFile(next)) {
                files.add(next);
            } else {
                Folders.entriesOf(next).stream()
                        .limit(MOST_IN_A_FOLDER)
                        .filter(entry ->
                                !entry.equals(store) && !entry.equals(target) && !FileKinds.belongsToATool(entry))
                        .forEach(waiting::add);
            }
        }
        return files;
    }
}
