package org.jssp.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmBinder;
import org.jssp.plugin.internal.spec.algorithm.ExternalBinder;
import org.jssp.plugin.internal.spec.algorithm.GridBinder;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads any bytes as a spec, for an experiment and for a tuning. Nothing is run or downloaded. */
public final class SpecFuzzer {
    private static final Path FOLDER = folderWithAShop();
    private static final Path SPEC = FOLDER.resolve("spec.yaml");
    private static final GridBinder BINDER =
            new ExternalBinder(new AlgorithmBinder(ClassFinder.NONE), ClassFinder.NONE);

    private SpecFuzzer() {}

    /** It has a parent of its own, as a spec may name {@code ..}. */
    private static Path folderWithAShop() {
        try {
            Path folder =
                    Files.createDirectory(Files.createTempDirectory("fuzz").resolve("specs"));
            Files.writeString(
                    folder.resolve("shop.csv"), "job,machine,duration\nA,Saw|Drill,3.5\nB,Saw,6\nB,Drill,2\n");
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Files.write(SPEC, withoutPaths(input));
        ProblemCollector problems = new ProblemCollector();
        boolean isPlanned = SpecReader.read(SPEC, FOLDER, SpecFuzzer::standIn, BINDER, problems)
                .isPresent();
        if (!isPlanned && problems.errors().isEmpty()) {
            throw new AssertionError("The spec gave neither a plan nor an error.");
        }
        SpecReader.readTuning(SPEC, FOLDER, SpecFuzzer::standIn, BINDER, problems);
        try {
            problems.throwIfAny();
        } catch (JsspException error) {
            Fuzzing.requireClear(error, "spec.yaml");
        }
    }

    /** With no slash, and no escape that could make one, a spec can name no file outside its folder. */
    private static byte[] withoutPaths(byte[] input) {
        byte[] confined = input.clone();
        for (int i = 0; i < confined.length; i++) {
            if (confined[i] == '/' || confined[i] == '\\') {
                confined[i] = '_';
            }
        }
        return confined;
    }

    private static NamedInstance standIn(CatalogueEntry download) {
        return Fuzzing.SHOPS.get(download.isFlexible() ? 1 : 0);
    }
}
