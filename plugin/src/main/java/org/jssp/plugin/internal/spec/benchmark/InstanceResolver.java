package org.jssp.plugin.internal.spec.benchmark;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.FileEncoding;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.jssp.solver.internal.io.catalogue.CatalogueMatch;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.settings.SpellingHints;

/** Finds the instances that an entry of {@code instances} means: a name, a range, a file, a part of one, or a glob. */
public final class InstanceResolver {
    private record FileAsRead(Path path, ReadOptions options) {}

    private final Path folder;
    private final Function<CatalogueEntry, NamedInstance> fetcher;
    private final NodeReader reader;
    private final int edition;
    private final List<String> notes = new ArrayList<>();
    private final Map<FileAsRead, List<NamedInstance>> files = new HashMap<>();
    private final Map<CatalogueEntry, BenchmarkInstance> named = new HashMap<>();

    /**
     * Paths are relative to {@code folder}, and patterns and bounds are those of the given edition of the catalogue.
     */
    public InstanceResolver(
            Path folder, Function<CatalogueEntry, NamedInstance> fetcher, int edition, NodeReader reader) {
        this.edition = edition;
        this.folder = folder;
        this.fetcher = fetcher;
        this.reader = reader;
    }

    /** Returns nothing only after it has recorded an error. */
    public List<BenchmarkInstance> resolve(YamlNode value, ReadOptions options) {
        try {
            return reader.text(value, "an instance")
                    .map(text -> resolve(value, text.strip().replace('\\', '/'), options))
                    .orElse(List.of());
        } catch (InputException e) {
            return reader.refuseAll(value, String.valueOf(e.getMessage()));
        } catch (InvalidPathException e) {
            return reader.refuseAll(value, FileEncoding.explain(e));
        }
    }

    private List<BenchmarkInstance> resolve(YamlNode value, String text, ReadOptions options) {
        int hash = text.lastIndexOf('#');
        if (isFile(text)) {
            return readAll(value, List.of(folder.resolve(text)), options);
        } else if (hash > 0 && isFile(text.substring(0, hash))) {
            Path file = folder.resolve(text.substring(0, hash)).normalize();
            return List.of(benchmark(InstanceFiles.select(file, read(value, file, options), text.substring(hash + 1))));
        } else if (text.matches("[\\w-]+ *\\.\\. *[\\w-]+")) {
            return range(value, text.split(" *\\.\\. *", 2));
        } else if (Globs.isGlob(text)) {
            return glob(value, text, options);
        } else if (!text.matches("[\\w-]+")
                || (Catalogue.byName(text).isEmpty() && Files.isDirectory(folder.resolve(text)))) {
            return missingFile(value, hash > 0 ? text.substring(0, hash) : text);
        }
        return benchmarks(entry(value, text).stream().toList());
    }

    private BenchmarkInstance benchmark(NamedInstance shop) {
        return BenchmarkInstance.of(shop).inEdition(edition);
    }

    private boolean isFile(String text) {
        return !text.contains("*") && !text.contains("?") && Files.isRegularFile(folder.resolve(text));
    }

    /** Reads a file once. Its warnings name it from the spec's folder, so that reports are the same everywhere. */
    private List<NamedInstance> read(YamlNode value, Path file, ReadOptions options) {
        List<NamedInstance> shops = files.computeIfAbsent(
                new FileAsRead(file.normalize(), options), key -> InstanceFiles.read(key.path(), options));
        boolean isGivenInFull = value.text().strip().matches("(?s)([/\\\\]|[A-Za-z]:).*");
        String shown = isGivenInFull
                ? file.toString()
                : folder.relativize(file).toString().replace('\\', '/');
        shops.get(0).notes().warnings().forEach(warning -> reader.warn(value, warning.inFile(shown)));
        return shops;
    }

    private Optional<CatalogueEntry> entry(YamlNode value, String name) {
        String fault = "unknown instance '" + name + "': it is neither in the catalogue nor a file in " + folder;
        return Catalogue.byName(name).or(() -> reader.refuse(value, fault + ". " + Catalogue.hintFor(name)));
    }

    private List<BenchmarkInstance> range(YamlNode value, String[] ends) {
        Optional<CatalogueEntry> first = entry(value, ends[0]);
        Optional<CatalogueEntry> last =
                entry(value, ends[1].matches("\\d+") ? ends[0].replaceFirst("\\d+$", ends[1]) : ends[1]);
        if (first.isEmpty() || last.isEmpty()) {
            return List.of();
        }
        CatalogueMatch match = Catalogue.range(first.get(), last.get());
        String ifEmpty = "the range " + value.shown() + " is empty. Go upward within one family, as in la01..la40";
        return match.entries(edition).isEmpty() ? reader.refuseAll(value, ifEmpty) : benchmarks(value, match);
    }

    private List<BenchmarkInstance> glob(YamlNode value, String pattern, ReadOptions options) {
        CatalogueMatch classic = Character.isLetter(pattern.charAt(0))
                ? Catalogue.matching(pattern)
                : new CatalogueMatch(List.of(), List.of());
        if (!classic.inFirstEdition().isEmpty()) {
            return benchmarks(value, classic);
        }
        List<Path> found = Globs.find(folder, pattern).stream()
                .filter(file -> !file.toString().matches("(?i).*\\.(ya?ml|baseline\\.json|schema\\.json)"))
                .toList();
        if (!found.isEmpty()) {
            return readAll(value, found, options);
        } else if (!classic.inSecondEdition().isEmpty()) {
            return benchmarks(value, classic);
        }
        List<CatalogueEntry> flexible = pattern.matches(".*\\p{L}.*") ? Catalogue.matchingFlexible(pattern) : List.of();
        if (!flexible.isEmpty()) {
            return benchmarks(flexible);
        }
        String fault = value.shown() + " matches no file under " + folder + " and no name in the catalogue";
        return reader.refuseAll(value, fault + ". Paths are relative to the spec");
    }

    /** A file that cannot be read gives an error, and the others are still read. */
    private List<BenchmarkInstance> readAll(YamlNode value, List<Path> found, ReadOptions options) {
        List<BenchmarkInstance> instances = new ArrayList<>();
        for (Path file : found) {
            try {
                read(value, file, options).forEach(shop -> instances.add(benchmark(shop)));
            } catch (InputException e) {
                reader.refuse(value, String.valueOf(e.getMessage()));
            }
        }
        return instances;
    }

    private List<BenchmarkInstance> missingFile(YamlNode value, String text) {
        Path file = folder.resolve(text).normalize();
        if (Files.isDirectory(file)) {
            String glob = text.replaceFirst("/$", "") + "/*";
            return reader.refuseAll(value, value.shown() + " is a folder. Write '" + glob + "' for all its files");
        }
        List<String> siblings = Globs.find(requireNonNullElse(file.getParent(), folder), "*").stream()
                .map(sibling -> String.valueOf(sibling.getFileName()))
                .toList();
        String fix = text.contains(",") || text.contains(" ")
                ? "Write several instances as a list: [ft10, ta01]."
                : SpellingHints.hint(String.valueOf(file.getFileName()), siblings);
        return reader.refuseAll(value, "there is no file " + file + " for " + value.shown() + ". " + fix);
    }

    private List<BenchmarkInstance> benchmarks(YamlNode value, CatalogueMatch match) {
        List<CatalogueEntry> leftOut = match.leftOut(edition);
        if (!leftOut.isEmpty()) {
            notes.add(value.shown() + " leaves out " + Numbers.count(leftOut.size(), "instance")
                    + " of the catalogue's second edition, such as "
                    + leftOut.get(0).name() + ". To take them too, put 'catalogue: 2' at the top of the spec.");
        }
        return benchmarks(match.entries(edition));
    }

    /** Returns what patterns have left out. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private List<BenchmarkInstance> benchmarks(List<CatalogueEntry> entries) {
        return entries.stream()
                .map(entry -> named.computeIfAbsent(
                        entry, unused -> BenchmarkInstance.of(entry, fetcher).inEdition(edition)))
                .toList();
    }
}
