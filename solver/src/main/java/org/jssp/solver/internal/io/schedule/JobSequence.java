package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;

/** Reads one list of all operations, each given by its job or by its own number. Machines take them in that order. */
final class JobSequence {
    private JobSequence() {}

    static Optional<CheckedSchedule> read(double[] numbers, NamedInstance shop, Origin origin) {
        if (numbers.length != shop.instance().operations()) {
            return Optional.empty();
        }
        for (Numbering numbering : Numbering.allFor(shop)) {
            Optional<List<Operation>> sequence = numbering
                    .indexes(numbers)
                    .flatMap(indexes -> operationsOf(indexes, numbering.isOfOperations(), shop.instance()));
            if (sequence.isPresent()) {
                return Optional.of(schedule(sequence.get(), "a sequence of " + numbering.description(), shop, origin));
            }
        }
        return Optional.empty();
    }

    static CheckedSchedule schedule(List<Operation> sequence, String layout, NamedInstance shop, Origin origin) {
        if (shop.instance().isFlexible()) {
            throw FixedMachines.missing(origin);
        }
        return CheckedSchedule.ofSequence(layout, shop, sequence);
    }

    /** Returns nothing unless each operation comes once. */
    static Optional<List<Operation>> operationsOf(int[] indexes, boolean areOperations, Instance instance) {
        if (areOperations) {
            List<Operation> all = Operation.allOf(instance);
            return Arrays.stream(indexes).distinct().count() == all.size()
                    ? Optional.of(Arrays.stream(indexes).mapToObj(all::get).toList())
                    : Optional.empty();
        }
        int[] nextStep = new int[instance.jobs()];
        List<Operation> sequence = new ArrayList<>();
        for (int job : indexes) {
            if (nextStep[job] == instance.steps(job)) {
                return Optional.empty();
            }
            sequence.add(new Operation(job, nextStep[job]++));
        }
        return sequence.size() == instance.operations() ? Optional.of(sequence) : Optional.empty();
    }
}
