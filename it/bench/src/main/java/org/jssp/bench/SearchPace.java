package org.jssp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The pace of the built-in algorithms on classic shops, beside an earlier release. The arguments are two command-line jars: the earlier, and ours. */
public final class SearchPace {
    private static final int ROUNDS = 5;
    private static final Path FOLDER = Path.of("target", "search-pace");
    private static final String SPEC = """
            runs: 2
            algorithms:
              hamilton: {generations: 100}
              tabu: {iterations: 200_000}
              memetic: {iterations: 200_000}
            benchmarks: [ft10, ta21, ta41]
            """;

    private SearchPace() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("Give two command-line jars: the earlier release's, then ours");
        }
        Files.writeString(Files.createDirectories(FOLDER).resolve("pace.yaml"), SPEC);
        Map<String, List<Double>> ratios = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Double> then = secondsByCell(Path.of(arguments[0]));
            secondsByCell(Path.of(arguments[1])).forEach((cell, now) -> ratios.computeIfAbsent(cell, unused -> new ArrayList<>()).add(then.getOrDefault(cell, Double.NaN) / now));
        }
        ratios.forEach(SearchPace::show);
    }

    private static void show(String cell, List<Double> ratios) {
        List<Double> sorted = ratios.stream().sorted().toList();
        System.out.printf(Locale.ROOT, "%-20s %.2f times the earlier pace (%.2f to %.2f)%n", cell, sorted.get(ROUNDS / 2), sorted.get(0), sorted.get(ROUNDS - 1));
    }

    private static Map<String, Double> secondsByCell(Path jar) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-jar", jar.toAbsolutePath().toString(), "experiment", "--offline", "--force", "--threads=1", "pace.yaml")
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .redirectOutput(FOLDER.resolve("log").toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(jar + " failed. See " + FOLDER.resolve("log"));
        }
        Map<String, Double> seconds = new HashMap<>();
        Files.readAllLines(FOLDER.resolve("target/jssp/pace/timings.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .forEach(cells -> seconds.merge(cells[1] + " on " + cells[0], Double.parseDouble(cells[3]), Double::sum));
        return seconds;
    }
}
