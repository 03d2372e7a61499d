package org.jssp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ScheduleChecker;

/** What the fuzzers share. */
public final class Fuzzing {
    static final String FILE = "input";

    private static final NamedInstance CLASSIC_SHOP =
            shop("job,machine,duration\nA,M1,3\nA,M2,2\nB,M2,4\nB,M1,1\nC,M1,2\nC,M2,5");
    private static final NamedInstance FLEXIBLE_SHOP =
            shop("job,step,machine,duration\nA,1,M1,5\nA,1,M2,7\nA,2,M2,3\nB,1,M1,6");
    private static final NamedInstance DECIMAL_SHOP = shop("job,machine,duration\n1,0,1.5\n1,0,0\n2,1,0.25");

    /** Those that the seeds are schedules of, and one with the rarer traits. */
    public static final List<NamedInstance> SHOPS = List.of(CLASSIC_SHOP, FLEXIBLE_SHOP, DECIMAL_SHOP);

    private static final Pattern LIKE_A_JAVA_FAULT = Pattern.compile("java\\.(lang|util)\\.\\w+(Exception|Error)");

    private Fuzzing() {}

    private static NamedInstance shop(String text) {
        return InstanceFiles.read(file(text.getBytes(UTF_8)), "shop", ReadOptions.NONE)
                .get(0);
    }

    static TextFile file(byte[] bytes) {
        return new TextFile(FILE, () -> new ByteArrayInputStream(bytes));
    }

    /** Picks by the input's length, so that seeds can be plain files and the fuzzer still reaches each choice. */
    public static <T> T pick(List<T> choices, byte[] input) {
        return choices.get(input.length % choices.size());
    }

    /** An error must name its place, and must not be a crash that was passed on. */
    public static void requireClear(RuntimeException error, String place) {
        String message = String.valueOf(error.getMessage());
        if (!message.contains(place) || LIKE_A_JAVA_FAULT.matcher(message).find()) {
            throw new AssertionError("An unclear error: " + message, error);
        }
    }

    public static void requireFeasible(NamedInstance shop, Schedule schedule) {
        ScheduleChecker.fault(shop, schedule).ifPresent(fault -> {
            throw new AssertionError("An infeasible schedule was accepted: " + fault);
        });
    }
}
