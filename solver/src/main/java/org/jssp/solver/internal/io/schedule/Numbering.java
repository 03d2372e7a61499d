package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * A way in which a file's numbers can stand for jobs or operations.
 *
 * @param description such as "jobs from 0"
 * @param indexOf gives the job's or operation's index, or -1
 */
record Numbering(String description, boolean isOfOperations, IntUnaryOperator indexOf) {
    /** Returns them all, the likeliest first. */
    static List<Numbering> allFor(NamedInstance shop) {
        Instance instance = shop.instance();
        Map<Integer, Integer> byName = new HashMap<>();
        for (int job = 0; job < instance.jobs(); job++) {
            int index = job;
            Labels.numberIn(shop.jobNames().get(job)).ifPresent(number -> byName.put(number, index));
        }
        List<Numbering> all = new ArrayList<>();
        if (byName.size() == instance.jobs()) {
            int lowest = Collections.min(byName.keySet());
            all.add(new Numbering(
                    lowest > 1 ? "jobs by their names" : "jobs from " + lowest,
                    false,
                    number -> byName.getOrDefault(number, -1)));
            if (lowest <= 1) {
                all.add(new Numbering(
                        "jobs from " + (1 - lowest),
                        false,
                        number -> byName.getOrDefault(number + 2 * lowest - 1, -1)));
            }
        }
        for (int first = 0; first <= 1; first++) {
            all.add(counting("jobs", false, first, instance.jobs()));
        }
        for (int first = 0; first <= 1; first++) {
            all.add(counting("operations", true, first, instance.operations()));
        }
        return all;
    }

    private static Numbering counting(String what, boolean isOfOperations, int first, int count) {
        return new Numbering(
                what + " from " + first,
                isOfOperations,
                number -> number >= first && number - first < count ? number - first : -1);
    }

    /** Returns nothing if a number stands for nothing. */
    Optional<int[]> indexes(double[] numbers) {
        int[] indexes = Arrays.stream(numbers)
                .mapToInt(number -> number == (int) number ? indexOf.applyAsInt((int) number) : -1)
                .toArray();
        return Arrays.stream(indexes).anyMatch(index -> index < 0) ? Optional.empty() : Optional.of(indexes);
    }
}
