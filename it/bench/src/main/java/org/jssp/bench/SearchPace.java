package org.jssp.bench;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/**
 * The pace of the searches on classic shops, beside an earlier release. The arguments are two command-line jars: the earlier, and
 * ours. Both are loaded into this JVM and take short turns, so that a change in the machine's own pace hits both alike.
 */
public final class SearchPace {
    private static final int TURNS = 61;

    private SearchPace() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("Give two command-line jars: the earlier release's, then ours");
        }
        try (URLClassLoader earlier = loaderOf(arguments[0]);
                URLClassLoader ours = loaderOf(arguments[1])) {
            for (int size : new int[] {10, 20, 30}) {
                for (String algorithm : List.of("tabu", "memetic")) {
                    double ratio =
                            medianRatio(timedSearch(earlier, algorithm, size), timedSearch(ours, algorithm, size));
                    System.out.printf(
                            Locale.ROOT,
                            "%-7s on %d x %d: %.3f times the earlier pace%n",
                            algorithm,
                            size,
                            size,
                            ratio);
                }
            }
        }
    }

    private static double medianRatio(LongToDoubleFunction then, LongToDoubleFunction now) {
        return LongStream.range(0, TURNS)
                .mapToDouble(seed -> then.applyAsDouble(seed) / now.applyAsDouble(seed))
                .sorted()
                .toArray()[TURNS / 2];
    }

    private static URLClassLoader loaderOf(String jar) throws IOException {
        URL[] classpath = {
            Path.of(jar).toUri().toURL(), Path.of("target", "classes").toUri().toURL()
        };
        return new URLClassLoader(classpath, ClassLoader.getPlatformClassLoader());
    }

    private static LongToDoubleFunction timedSearch(ClassLoader loader, String algorithm, int size)
            throws ReflectiveOperationException {
        return loader.loadClass(TimedSearch.class.getName())
                .asSubclass(LongToDoubleFunction.class)
                .getConstructor(String.class, int.class)
                .newInstance(algorithm, size);
    }
}
