package org.jssp.fuzz;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads any bytes as a file of instances: as it is, and with one of the options that a user can give. */
public final class InstanceFuzzer {
    private static final List<ReadOptions> OPTIONS = Stream.concat(
                    Stream.of(InstanceFormat.values()).map(ReadOptions::of),
                    Stream.of(
                            new ReadOptions(null, Map.of(), List.of(), Charset.forName("GBK"), null, 1),
                            new ReadOptions(
                                    null,
                                    Map.of(HeadingWord.SETUP, "Setup", HeadingWord.QUANTITY, "Qty"),
                                    List.of("Due"),
                                    null,
                                    null,
                                    null)))
            .toList();

    private InstanceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        read(input, ReadOptions.NONE);
        read(input, Fuzzing.pick(OPTIONS, input));
    }

    private static void read(byte[] input, ReadOptions options) {
        try {
            InstanceFiles.read(Fuzzing.file(input), "shop", options).forEach(InstanceFuzzer::requireWhole);
        } catch (InputException error) {
            Fuzzing.requireClear(error, Fuzzing.FILE);
        }
    }

    private static void requireWhole(NamedInstance shop) {
        Instance instance = shop.instance();
        if (shop.jobNames().size() != instance.jobs() || shop.machineNames().size() != instance.machines()) {
            throw new AssertionError("The names do not fit the shop: " + shop.jobNames() + shop.machineNames());
        }
        if (LowerBound.of(instance) < 0) {
            throw new AssertionError("The durations overflow.");
        }
    }
}
