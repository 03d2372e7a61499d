package org.jssp.plugin.internal.run.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Linux tells of all processes in {@code /proc}. On other systems it knows of none. */
final class ProcessTable {
    private static final File ROOT = new File("/proc");

    /** Places in the file {@code stat}, counted from after the program's name. */
    private static final int STATE = 0;

    private static final int SESSION = 3;
    private static final int START_TIME = 19;

    private static final long OWN_START =
            Entry.read("self").map(Entry::startTime).orElse(0L);

    private ProcessTable() {}

    /** A process that has not ended. */
    record Entry(String id, long session, long startTime) {
        private static Optional<Entry> read(String id) {
            String stat = text(id, "stat");
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
            if (fields.length <= START_TIME || fields[STATE].equals("Z")) {
                return Optional.empty();
            }
            return Optional.of(new Entry(id, Long.parseLong(fields[SESSION]), Long.parseLong(fields[START_TIME])));
        }

        boolean hasInEnvironment(String text) {
            return text(id, "environ").contains(text);
        }

        Optional<ProcessHandle> handle() {
            return ProcessHandle.of(Long.parseLong(id));
        }
    }

    static Set<String> ids() {
        return Stream.ofNullable(ROOT.list())
                .flatMap(Arrays::stream)
                .filter(name -> Character.isDigit(name.charAt(0)))
                .collect(Collectors.toSet());
    }

    /** Returns the processes that are no older than this one, but for some that are known to be of no interest. */
    static List<Entry> youngerThanThis(Set<String> skipped) {
        return ids().stream()
                .filter(id -> !skipped.contains(id))
                .map(Entry::read)
                .flatMap(Optional::stream)
                .filter(entry -> entry.startTime() >= OWN_START)
                .toList();
    }

    /** Returns empty text if the process has ended, or is another user's. */
    private static String text(String id, String file) {
        try (InputStream in = new FileInputStream(new File(ROOT, id + "/" + file))) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException goneOrForeign) {
            return "";
        }
    }
}
