package org.jssp.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Times real builds of this project. */
final class MavenBuilds {
    private MavenBuilds() {}

    /** Takes the text of the spec. All its runs are made afresh. */
    static double seconds(String spec, int threads, boolean fork) throws IOException, InterruptedException {
        Path file = Files.writeString(Path.of("target", "timed.yaml"), spec);
        String maven = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
        ProcessBuilder build = new ProcessBuilder(
                maven,
                "-B",
                "-q",
                "jssp:experiment-no-fork",
                "-Djssp.force",
                "-Djssp.specs=" + file,
                "-Djssp.threads=" + threads,
                "-Djssp.fork=" + fork);
        long start = System.nanoTime();
        if (build.inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("This build failed: " + build.command());
        }
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
