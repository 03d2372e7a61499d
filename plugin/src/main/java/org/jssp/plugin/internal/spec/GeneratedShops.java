package org.jssp.plugin.internal.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.binding.RecordBinder;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.io.catalogue.TaillardGenerator;
import org.jssp.solver.internal.model.InstanceLimits;

/** Makes the random shops that a benchmark's {@code generate} asks for. It returns none after it has recorded an error. */
record GeneratedShops(NodeReader reader) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?: *\\.\\. *(\\d{1,9}))?");

    /** Rough sizes in the heap. */
    private static final long BYTES_OF_AN_OPERATION = 8;

    private static final long BYTES_OF_A_JOB = 50;
    private static final long BYTES_OF_A_SHOP = 1000;

    record Keys(
            @Setting(min = 1, max = InstanceLimits.OPERATIONS)
            Optional<Integer> jobs,

            @Setting(min = 1, max = InstanceLimits.OPERATIONS)
            Optional<Integer> machines,

            @Setting(byDefault = "1", min = 1, max = SpecSizeLimit.MOST_RUNS)
            int count,

            @Setting(byDefault = "1") long seed,
            Optional<YamlNode> durations) {}

    /** Takes what the names begin with, in place of the size and the seed. */
    List<BenchmarkInstance> make(YamlNode node, Optional<String> stem) {
        Optional<YamlNode.Mapping> settings = reader.mapping(node, "generate");
        if (settings.isEmpty()) {
            return List.of();
        }
        reader.refuseUnknownKeys(settings.get(), "generate", RecordBinder.keysOf(Keys.class));
        if (!settings.get().members().keySet().containsAll(List.of("jobs", "machines"))) {
            reader.refuse(node, "generate needs 'jobs' and 'machines', as in {jobs: 10, machines: 10, count: 100}");
        }
        Keys keys = new RecordBinder(reader).bind(settings.get(), Keys.class);
        return shape(keys)
                .filter(shape -> fits(shape, keys.count(), node))
                .map(shape -> series(shape, keys, stem))
                .orElse(List.of());
    }

    private Optional<TaillardGenerator.Shape> shape(Keys keys) {
        Matcher range = RANGE.matcher(
                keys.durations().map(YamlNode::text).orElse("1..99").strip().replace("_", ""));
        boolean isRange = range.matches();
        int shortest = isRange ? Integer.parseInt(range.group(1)) : 0;
        int longest = isRange ? Integer.parseInt(requireNonNullElse(range.group(2), range.group(1))) : 0;
        if (longest < Math.max(1, shortest)) {
            YamlNode durations = keys.durations().orElseThrow();
            return reader.refuse(
                    durations,
                    "durations must be a rising range of whole numbers, such as 1..99, but is " + durations.shown());
        }
        return keys.jobs()
                .flatMap(jobs -> keys.machines()
                        .map(machines -> new TaillardGenerator.Shape(jobs, machines, shortest, longest)));
    }

    private boolean fits(TaillardGenerator.Shape shape, int count, YamlNode node) {
        long operations = (long) shape.jobs() * shape.machines();
        String size = shape.jobs() + " x " + shape.machines();
        if (operations > InstanceLimits.OPERATIONS) {
            return refuse(
                    node, "a shop of " + size + " is past the limit of 2,000,000 operations. Lower jobs or machines");
        }
        if (operations * shape.longest() > InstanceLimits.TOTAL_DURATION) {
            return refuse(
                    node,
                    "durations of up to " + shape.longest() + " in a shop of " + size
                            + " may add up to 2^31 or more. Shorten them");
        }
        long bytes = count * (operations * BYTES_OF_AN_OPERATION + shape.jobs() * BYTES_OF_A_JOB + BYTES_OF_A_SHOP);
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            return refuse(
                    node,
                    Numbers.count(count, "shop") + " of " + size + " need about " + (bytes >> 20)
                            + " MB, over half of the heap. Lower count, or raise -Xmx");
        }
        return true;
    }

    private boolean refuse(YamlNode node, String message) {
        reader.refuse(node, message);
        return false;
    }

    private static List<BenchmarkInstance> series(TaillardGenerator.Shape shape, Keys keys, Optional<String> stem) {
        String prefix = stem.orElse("gen-" + shape.jobs() + "x" + shape.machines() + "-" + keys.seed());
        return IntStream.rangeClosed(1, keys.count())
                .mapToObj(number -> TaillardGenerator.ofSeries(
                        String.format(Locale.ROOT, "%s-%03d", prefix, number), shape, keys.seed(), number))
                .map(BenchmarkInstance::of)
                .toList();
    }
}
