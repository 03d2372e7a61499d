package org.jssp.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jssp.solver.Instance;
import org.jssp.solver.Instances;

/**
 * How long instance files take to load, beside the commit that {@code build-peer} has built.
 * The argument may name a folder of them.
 */
public final class ReadingPace {
    private static final int ROUNDS = 5;

    private ReadingPace() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path ours = Peer.locationOf(Instances.class);
        if (arguments.length > 0) {
            System.out.print("The files of the folder:");
            compare(Peer.JAR, ours, Path.of(arguments[0]));
            return;
        }
        Path workbook = ShopFiles.workbook(RandomShops.of(1000, 100));
        System.out.printf(Locale.ROOT, "A workbook of 100,000 rows: %.2f s%n", seconds(ours, workbook)[0]);
        for (int jobs : new int[] {10, 1000, 20_000}) {
            Instance shop = RandomShops.of(jobs, 100);
            for (Path file : List.of(
                    ShopFiles.pairs(shop), ShopFiles.taillard(shop), ShopFiles.csv(shop), ShopFiles.json(shop))) {
                System.out.printf(Locale.ROOT, "%,9d operations, %-13s", shop.operations(), file.getFileName());
                compare(Peer.JAR, ours, file);
            }
        }
    }

    private static void compare(Path peer, Path ours, Path file) throws IOException, InterruptedException {
        List<double[]> then = new ArrayList<>();
        List<double[]> now = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            then.add(seconds(peer, file));
            now.add(seconds(ours, file));
        }
        System.out.printf(
                Locale.ROOT,
                " first file %.3f s, ratio %.2f; later files %.4f s, ratio %.2f%n",
                median(now, 0),
                median(now, 0) / median(then, 0),
                median(now, 1),
                median(now, 1) / median(then, 1));
    }

    private static double median(List<double[]> rounds, int figure) {
        return rounds.stream().mapToDouble(round -> round[figure]).sorted().toArray()[ROUNDS / 2];
    }

    /** Returns what {@link TimedReading} prints in a new JVM with a heap of 256 MB. */
    private static double[] seconds(Path jar, Path file) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classpath = jar + File.pathSeparator + Path.of("target", "classes");
        Process process = new ProcessBuilder(
                        java,
                        Files.isDirectory(file) ? "-Xmx1g" : "-Xmx256m",
                        "-cp",
                        classpath,
                        TimedReading.class.getName(),
                        file.toString(),
                        Peer.classIn(jar, "InstanceFiles"))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(jar + " could not read " + file);
        }
        return output.lines().mapToDouble(Double::parseDouble).toArray();
    }
}
