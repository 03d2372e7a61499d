package org.jssp.solver.internal.io.catalogue;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.settings.SpellingHints;

/** Finds benchmarks by name, range, family or numbers. */
public final class Catalogue {
    public static final int LATEST_EDITION = 3;

    private static final String LATEST_LIST = "November 2026";
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    /** The rows of the bounds that the third edition has moved, and of this project's own schedules, by their names. */
    private static final Map<String, String[]> NEWER = rowsByName("catalogue-3.tsv");

    private static final Map<String, String[]> OWN = rowsByName("own-records.tsv");

    private static final List<CatalogueEntry> FIRST_EDITION = entriesOf("catalogue.tsv");

    /** Numbers within names go by their value, so that tai_10_10_2 precedes tai_10_10_10. */
    private static final List<CatalogueEntry> CLASSIC = Stream.concat(
                    FIRST_EDITION.stream(), entriesOf("catalogue-2.tsv").stream())
            .map(entry -> Map.entry(withPaddedNumbers(entry.name()), entry))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();

    private static final List<CatalogueEntry> FLEXIBLE = entriesOf("flexible-catalogue.tsv");

    /** The classic ones go first, as some of FJSPLib's have the same numbers. */
    private static final List<CatalogueEntry> ENTRIES =
            Stream.concat(CLASSIC.stream(), FLEXIBLE.stream()).toList();

    private Catalogue() {}

    private static String withPaddedNumbers(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    }

    private static List<CatalogueEntry> entriesOf(String file) {
        return rowsOf(file).stream().map(Catalogue::entryOf).toList();
    }

    private static CatalogueEntry entryOf(String[] row) {
        int jobs = Integer.parseInt(row[1]);
        int machines = Integer.parseInt(row[2]);
        int lower = Integer.parseInt(row[3]);
        int upper = Integer.parseInt(row[4]);
        return new CatalogueEntry(
                row[0],
                jobs,
                machines,
                lower,
                upper,
                row[5],
                row[6],
                row[7],
                row.length > 8 && row[8].equals("flexible"),
                CatalogueEntry.FIRST_LIST,
                shortestKnown(row[0], upper, CatalogueEntry.collectionOf(row[5])));
    }

    /** Of equal makespans, the published one counts. */
    private static KnownMakespan shortestKnown(String name, int upper, String collection) {
        String[] newer = NEWER.get(name);
        String[] own = OWN.get(name);
        List<KnownMakespan> known = new ArrayList<>();
        known.add(KnownMakespan.listed(newer == null ? upper : Integer.parseInt(newer[2]), collection, LATEST_LIST));
        if (newer != null && newer.length > 3) {
            known.add(new KnownMakespan(Integer.parseInt(newer[3]), "that schweminOPT has found"));
        }
        if (own != null) {
            known.add(new KnownMakespan(Integer.parseInt(own[1]), "that this plugin's own search has found"));
        }
        return Collections.min(known, Comparator.comparingInt(KnownMakespan::makespan));
    }

    /** Returns an entry with the bounds of an edition. The other methods give those of the first two. */
    public static CatalogueEntry inEdition(CatalogueEntry entry, int edition) {
        if (edition < 3) {
            return entry;
        }
        String[] newer = NEWER.get(entry.name());
        return newer == null
                ? entry.withBounds(entry.lower(), entry.upper(), LATEST_LIST)
                : entry.withBounds(Integer.parseInt(newer[1]), Integer.parseInt(newer[2]), LATEST_LIST);
    }

    private static Map<String, String[]> rowsByName(String file) {
        return rowsOf(file).stream().collect(Collectors.toMap(row -> row[0], row -> row));
    }

    public static List<CatalogueEntry> entries() {
        return ENTRIES;
    }

    /** Ignores letter case, and knows ft06, ft10 and ft20 by their older names mt06, mt10 and mt20 too. */
    public static Optional<CatalogueEntry> byName(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^mt(?=\\d*(_|$))", "ft");
        return ENTRIES.stream().filter(entry -> entry.name().equals(wanted)).findFirst();
    }

    /** Returns a sentence with the name that is nearest to an unknown one. */
    public static String hintFor(String name) {
        String withTwoDigits = name.replaceFirst("^([a-zA-Z]+)(\\d)$", "$10$2");
        return SpellingHints.hint(
                withTwoDigits, ENTRIES.stream().map(CatalogueEntry::name).toList());
    }

    public static Optional<CatalogueEntry> byDigest(String digest) {
        return ENTRIES.stream().filter(entry -> entry.digest().equals(digest)).findFirst();
    }

    /** Returns the entries from one to another of the same family, both included. Other pairs give none. */
    public static CatalogueMatch range(CatalogueEntry first, CatalogueEntry last) {
        return new CatalogueMatch(range(first, last, FIRST_EDITION), range(first, last, ENTRIES));
    }

    private static List<CatalogueEntry> range(CatalogueEntry first, CatalogueEntry last, List<CatalogueEntry> entries) {
        int from = entries.indexOf(first);
        int to = entries.indexOf(last);
        if (from < 0 || from > to || !seriesOf(first).equals(seriesOf(last))) {
            return List.of();
        }
        return entries.subList(from, to + 1).stream()
                .filter(entry -> seriesOf(entry).equals(seriesOf(first)))
                .toList();
    }

    /** Keeps la01_edata and la02_edata together, and apart from la01 and la01_vdata. */
    private static String seriesOf(CatalogueEntry entry) {
        return entry.isOfFlexibleCollection()
                ? family(entry) + "/" + entry.name().replaceFirst("^[^_]*", "")
                : family(entry);
    }

    private static String family(CatalogueEntry entry) {
        return entry.name().replaceFirst("[^a-z].*", "");
    }

    /** Returns JSPLib's classic entries whose names match a pattern with * and ?. */
    public static CatalogueMatch matching(String pattern) {
        return new CatalogueMatch(matching(pattern, FIRST_EDITION), matching(pattern, CLASSIC));
    }

    /** The same for FJSPLib's. A pattern takes them only if it matches nothing else. */
    public static List<CatalogueEntry> matchingFlexible(String pattern) {
        return matching(pattern, FLEXIBLE);
    }

    /** A star after a family's name means that family alone. */
    private static List<CatalogueEntry> matching(String pattern, List<CatalogueEntry> entries) {
        String wanted = pattern.strip().toLowerCase(Locale.ROOT);
        List<CatalogueEntry> family = entries.stream()
                .filter(entry -> wanted.equals(family(entry) + "*"))
                .toList();
        if (!family.isEmpty() || !wanted.matches("[a-z0-9_*?-]{1,30}")) {
            return family;
        }
        Pattern names = Pattern.compile(wanted.replace("?", ".").replaceAll("\\*+", ".*"));
        return entries.stream()
                .filter(entry -> names.matcher(entry.name()).matches())
                .toList();
    }

    /** Returns the numbers of ft10 or ta01 to ta80. All other entries must be fetched. */
    public static Optional<NamedInstance> builtIn(CatalogueEntry entry) {
        if (entry.name().equals("ft10")) {
            return Optional.of(
                    InstanceFiles.read(resource("ft10.txt"), entry.name(), ReadOptions.of(InstanceFormat.PAIRS))
                            .get(0));
        }
        if (!entry.name().startsWith("ta")) {
            return Optional.empty();
        }
        return rowsOf("taillard-seeds.tsv").stream()
                .filter(row -> row[0].equals(entry.name()))
                .findFirst()
                .map(row -> TaillardGenerator.generate(entry, Long.parseLong(row[1]), Long.parseLong(row[2])));
    }

    private static List<String[]> rowsOf(String name) {
        return resource(name)
                .parse(text -> new BufferedReader(text)
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split("\t"))
                        .toList());
    }

    private static TextFile resource(String name) {
        return new TextFile(name, () -> requireNonNull(Catalogue.class.getResourceAsStream(name)));
    }
}
