package org.jssp.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads a file, or a folder's, several times. Prints the seconds of the first and the fastest time. */
public final class TimedReading {
    private static final double SECONDS_TO_WARM_UP = 1;
    private static final int FEWEST_READINGS = 3;

    private TimedReading() {}

    public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
            files = all.filter(file -> Files.isRegularFile(file) && !file.endsWith("LICENSE"))
                    .toList();
        }
        double first = secondsToRead(arguments[1], files);
        double fastest = first;
        double spent = 0;
        for (int readings = 1; readings < FEWEST_READINGS || spent < SECONDS_TO_WARM_UP; readings++) {
            double seconds = secondsToRead(arguments[1], files);
            fastest = Math.min(fastest, seconds);
            spent += seconds;
        }
        System.out.println(first);
        System.out.println(fastest);
    }

    /** The second parameter is the options, or in some commits a format, which null leaves open. */
    private static double secondsToRead(String reader, List<Path> files) throws ReflectiveOperationException {
        long start = System.nanoTime();
        for (Method method : Class.forName(reader).getMethods()) {
            if (method.getName().equals("read") && method.getParameterCount() == 2) {
                Class<?> options = method.getParameterTypes()[1];
                for (Path file : files) {
                    method.invoke(
                            null,
                            file,
                            options.isEnum() ? null : options.getField("NONE").get(null));
                }
                return (System.nanoTime() - start) / 1e9;
            }
        }
        throw new NoSuchMethodException("InstanceFiles.read");
    }
}
