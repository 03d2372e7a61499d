package org.jssp.solver.internal.algorithm.annealing;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;

/**
 * A solution as a list of operations in topological order, cut into windows. What lies before a window gives its jobs
 * and machines release times, and what lies behind it delivery times. Any order within a window that keeps its jobs in
 * order is sound.
 *
 * <p>Each worker has a <em>stretch</em> of windows, and takes them in order of time. It measures the heads anew as it
 * goes on: else each window would spend the same slack of a job. Of the other stretches it knows only how they were
 * when the round began.
 */
final class WindowedSchedule {

    final FlatInstance shop;
    final AnnealingSettings settings;
    final ScaledDurations scaled;
    final Temperature temperature;
    final int[] order;
    final int[] option;

    /** These are as they were when the round began. Both lengths include the operation itself. */
    final int[] position;

    final int[] tail;
    private final int[] head;

    private final int[] newHead;

    private int[] cuts = {};
    private int[][] machineHeads = {};
    private int[][] machineTails = {};

    WindowedSchedule(FlatInstance shop, AnnealingSettings settings) {
        this.settings = settings;
        this.shop = shop;
        scaled = new ScaledDurations(shop);
        temperature = new Temperature(settings, scaled);
        order = new int[shop.size()];
        option = shop.isFlexible() ? new int[shop.slots()] : shop.firstOption;
        position = new int[shop.slots()];
        head = new int[shop.slots()];
        newHead = new int[shop.slots()];
        tail = new int[shop.slots()];
        Arrays.fill(position, -1);
    }

    void load(OperationSequence sequence) {
        System.arraycopy(sequence.order(), 0, order, 0, order.length);
        if (shop.isFlexible()) {
            System.arraycopy(sequence.options(), 0, option, 0, option.length);
        }
    }

    OperationSequence sequence(double durationPenalty) {
        return new OperationSequence(order.clone(), shop.isFlexible() ? option.clone() : option, durationPenalty);
    }

    /** Returns the makespan in the shop's own unit. It must not be asked within a round. */
    int makespan() {
        return shop.earliestEnds(order, option, newHead);
    }

    /** Begins a round. The places are where each window begins, and last the number of operations. */
    void cut(int[] places) {
        cuts = places;
        machineHeads = new int[windows()][];
        machineTails = new int[windows()][];
    }

    void measureHeads() {
        int[] ofMachine = new int[shop.machineSize.length];
        for (int window = 0; window < windows(); window++) {
            machineHeads[window] = ofMachine.clone();
            for (int place = from(window); place < to(window); place++) {
                int op = order[place];
                position[op] = place;
                head[op] = extend(op, head[op - 1], ofMachine);
            }
        }
    }

    void measureTails() {
        int[] ofMachine = new int[shop.machineSize.length];
        for (int window = windows() - 1; window >= 0; window--) {
            machineTails[window] = ofMachine.clone();
            for (int place = to(window) - 1; place >= from(window); place--) {
                int op = order[place];
                tail[op] = extend(op, tail[op + 1], ofMachine);
            }
        }
    }

    /** Gives the next window of a stretch its release times, once this one has changed. */
    void passHeadsOn(int window, int firstOfStretch) {
        int[] ofMachine = machineHeads[window];
        for (int place = from(window); place < to(window); place++) {
            int op = order[place];
            newHead[op] = extend(op, head(op - 1, firstOfStretch), ofMachine);
        }
        machineHeads[window + 1] = ofMachine;
    }

    /** Returns the head of an operation in an earlier window, as a stretch knows it. */
    int head(int op, int firstOfStretch) {
        return position[op] >= from(firstOfStretch) ? newHead[op] : head[op];
    }

    private int extend(int op, int viaJob, int[] ofMachine) {
        int machine = shop.optionMachine[option[op]];
        ofMachine[machine] =
                SoftMaximum.softMax(viaJob, ofMachine[machine], temperature.ofPaths) + scaled.of(option[op]);
        return ofMachine[machine];
    }

    int windows() {
        return cuts.length - 1;
    }

    int from(int window) {
        return cuts[window];
    }

    int to(int window) {
        return cuts[window + 1];
    }

    int[] machineHeads(int window) {
        return machineHeads[window];
    }

    int[] machineTails(int window) {
        return machineTails[window];
    }
}
