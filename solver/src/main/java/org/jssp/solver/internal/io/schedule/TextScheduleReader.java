package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.NumberScanner;
import org.jssp.solver.internal.io.text.TextFile;

/** Reads rows of bare numbers. */
record TextScheduleReader(TextFile file, ScheduleRequest request) {
    private static final Pattern CLAIM =
            Pattern.compile("(?im)^[\\h#%/\"]*(?:\\p{L}+ )?(?:makespan|c_?max)[\\h\":=,;]+(\\d+(?:\\.\\d+)?)[\\h,;]*$");

    CheckedSchedule read() {
        NumberRows numbers = NumberScanner.scan(file, request.shop().scale().decimals() > 0);
        List<NumberLayouts.Line> lines = rowsInOrder(numbers, request.shop().instance()).stream()
                .map(row -> new NumberLayouts.Line(numbers.line(row), numbers.values(row)))
                .toList();
        return new NumberLayouts(lines, file.origin(), request).read().withClaim(claimIn(file), request.shop());
    }

    /** Leaves out a first row with the shop's size. If each row names its job, sorts by the jobs' numbers. */
    private static List<Integer> rowsInOrder(NumberRows numbers, Instance instance) {
        boolean beginsWithSize = numbers.start(numbers.count()) == instance.operations() + 2
                && Arrays.equals(numbers.values(0), new double[] {instance.jobs(), instance.machines()});
        List<Integer> rows = new ArrayList<>(
                IntStream.range(beginsWithSize ? 1 : 0, numbers.count()).boxed().toList());
        if (rows.stream().noneMatch(row -> numbers.jobLabel(row).isEmpty())) {
            rows.sort(Comparator.comparingInt(
                    row -> Labels.numberIn(numbers.jobLabel(row)).orElse(0)));
        }
        return rows;
    }

    /** Returns the makespan that a line of the text gives. */
    static OptionalDouble claimIn(TextFile file) {
        Matcher claim = CLAIM.matcher(file.beginning());
        return claim.find() ? OptionalDouble.of(Double.parseDouble(claim.group(1))) : OptionalDouble.empty();
    }
}
