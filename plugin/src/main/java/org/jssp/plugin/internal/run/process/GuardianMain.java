package org.jssp.plugin.internal.run.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jssp.plugin.internal.support.Folders;

/**
 * A small process that ends the programs of a build when the build is gone, even if it was killed. It reads a line such
 * as {@code +123} when a program starts, and {@code -123} when it has ended. Its input ends with the build.
 */
public final class GuardianMain {
    private static final long NO_LEADER = Integer.MAX_VALUE;

    private GuardianMain() {}

    /** The arguments are the common prefix of the programs' marks, and the folder of their files. */
    public static void main(String[] arguments) throws IOException {
        Map<String, ProcessFamily> families = new HashMap<>();
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String id = line.substring(1);
            if (line.startsWith("+")) {
                families.put(id, new ProcessFamily(Long.parseLong(id), arguments[0], Set.of()));
            } else {
                families.remove(id);
            }
        }
        families.values().forEach(ProcessFamily::kill);
        // The build may have been killed before it could report its last program.
        new ProcessFamily(NO_LEADER, arguments[0], Set.of()).kill();
        Folders.delete(Path.of(arguments[1]));
    }
}
