package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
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
    /** Returns all numberings, the likeliest first. */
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
            String description = lowest > 1 ? "jobs by their names" : "jobs from " + lowest;
            all.add(new Numbering(description, false, number -> byName.getOrDefault(number, -1)));
            if (lowest <= 1) {
                int shift = lowest == 0 ? -1 : 1;
                all.add(new Numbering(
                        "jobs from " + (1 - lowest), false, number -> byName.getOrDefault(number + shift, -1)));
            }
        }
        all.add(counting(false, 0, instance.jobs()));
        all.add(counting(false, 1, instance.jobs()));
        all.add(counting(true, 0, instance.operations()));
        all.add(counting(true, 1, instance.operations()));
        return all;
    }

    private static Numbering counting(boolean isOfOperations, int first, int count) {
        IntUnaryOperator indexOf = number -> number >= first && number - first < count ? number - first : -1;
        return new Numbering((isOfOperations ? "operations" : "jobs") + " from " + first, isOfOperations, indexOf);
    }

    /** Returns nothing if a number stands for no job or operation. */
    Optional<int[][]> indexes(List<double[]> rows) {
        DoubleToIntFunction toIndex = number -> number == (int) number ? indexOf.applyAsInt((int) number) : -1;
        int[][] indexes = rows.stream()
                .map(row -> Arrays.stream(row).mapToInt(toIndex).toArray())
                .toArray(int[][]::new);
        boolean areKnown = Arrays.stream(indexes).flatMapToInt(Arrays::stream).allMatch(index -> index >= 0);
        return areKnown ? Optional.of(indexes) : Optional.empty();
    }
}
