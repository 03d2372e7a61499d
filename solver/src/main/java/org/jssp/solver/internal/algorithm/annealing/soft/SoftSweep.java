package org.jssp.solver.internal.algorithm.annealing.soft;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * Passes through a solution once, and offers each operation a few moves. They are judged by the <em>soft makespan</em>:
 * the softness times the logarithm of the sum of all paths' weights.
 *
 * <p>The sweep cuts the graph in two: the heads of the placed operations are up to date, and so are the tails of the
 * others. Each path crosses the cut once, along a job or a machine. A move at the cut changes only a few of those
 * crossings, so its effect on the sum is exact, and takes constant time. It can make no cycle, as an operation is
 * placed only after its job's previous one.
 */
final class SoftSweep {
    private static final int CHANCES = 1024;

    private enum Move {
        NONE,
        SWAP,
        TRANSFER,
        EXCHANGE
    }

    private final FlatInstance shop;
    private final SweptGraph graph;
    private final RandomGenerator random;
    private final int optionsTried;
    private final int[] option;
    private final int[] after;
    private final double[] tailWeight;
    private final double[] headWeight;
    private final boolean[] isPlaced;
    private final int[] placed;

    /** The last operation that is placed on each machine. */
    private final int[] back;

    /** Each option's factor in the weight of a path, and in the penalty on the total duration. */
    private final double[] weight;

    private final double[] cost;

    /** The factors by which a move may raise the sum, at evenly spaced chances of the Metropolis rule. */
    private final double[] allowedRise = new double[CHANCES];

    private double softness;
    private double sum;
    private int count;
    private long bits;

    private Move move = Move.NONE;
    private double scoreToBeat;
    private double sumAfterMove;
    private int newOption;
    private int partnersOption;

    SoftSweep(SweptGraph graph, SoftSettings settings, RandomGenerator random) {
        optionsTried = settings.optionsTried();
        this.graph = graph;
        this.random = random;
        shop = graph.shop;
        option = graph.option;
        after = graph.after;
        tailWeight = graph.tailWeight;
        headWeight = new double[option.length];
        isPlaced = new boolean[option.length];
        placed = new int[shop.size()];
        back = new int[graph.front.length];
        weight = new double[shop.optionDuration.length];
        cost = new double[weight.length];
    }

    /** Sets the softness in units of time, and the weight of the total duration beside the makespan. */
    void soften(double newSoftness, double durationPenalty) {
        softness = newSoftness;
        Arrays.setAll(weight, each -> StrictMath.exp(shop.optionDuration[each] / softness));
        Arrays.setAll(cost, each -> StrictMath.exp(durationPenalty * shop.optionDuration[each] / softness));
    }

    void setTemperature(double temperature) {
        Arrays.setAll(allowedRise, i -> StrictMath.pow((i + 0.5) / CHANCES, -temperature / softness));
    }

    void run() {
        graph.prepare(weight, softness, random);
        begin();
        for (int op : graph.order) {
            if (!isPlaced[op]) {
                visit(op);
            }
        }
        graph.turn(placed);
    }

    private void begin() {
        Arrays.fill(isPlaced, false);
        Arrays.fill(back, graph.none);
        sum = 0;
        for (int gap : graph.gapsBetweenJobs) {
            isPlaced[gap] = true;
            headWeight[gap] = graph.origin;
            int first = gap + graph.step;
            sum += first >= 0 && first < graph.none && shop.isOperation(first) ? graph.origin * tailWeight[first] : 0;
        }
        count = 0;
        bits = random.nextLong();
    }

    private void visit(int op) {
        int machine = shop.optionMachine[option[op]];
        double withoutOp = sum - (headWeight[op - graph.step] + headWeight[back[machine]]) * tailWeight[op];
        move = Move.NONE;
        scoreToBeat = sum * allowedRise[draw(CHANCES)];
        considerSwap(op, machine, withoutOp);
        int others = shop.options(op) - 1;
        for (int tried = Math.min(optionsTried, others); tried > 0; tried--) {
            // The lower of two draws favours the quicker machines.
            int other = shop.firstOption[op] + Math.min(draw(others), draw(others));
            considerOption(op, machine, other < option[op] ? other : other + 1, withoutOp);
        }
        makeMove(op, machine);
    }

    /** A linear congruential step is random enough here, and far cheaper than the run's generator. */
    private int draw(int bound) {
        bits = bits * 6364136223846793005L + 1442695040888963407L;
        return (int) (((bits >>> 32) * bound) >>> 32);
    }

    private boolean isReady(int op) {
        return op != graph.none && isPlaced[op - graph.step];
    }

    /** The next operation on the machine goes first. */
    private void considerSwap(int op, int machine, double withoutOp) {
        int next = after[op];
        if (!isReady(next)) {
            return;
        }
        int step = graph.step;
        double headOfNext = (headWeight[next - step] + headWeight[back[machine]]) * weight[option[next]];
        double headOfOp = (headWeight[op - step] + headOfNext) * weight[option[op]];
        double rest = Math.max(0, withoutOp - headWeight[next - step] * tailWeight[next]);
        takes(
                Move.SWAP,
                rest
                        + headOfNext * tailWeight[next + step]
                        + headOfOp * (tailWeight[op + step] + tailWeight[after[next]]),
                1);
    }

    /** The operation goes to another machine, before the one that is due there or in exchange for it. */
    private void considerOption(int op, int machine, int other, double withoutOp) {
        int step = graph.step;
        int target = shop.optionMachine[other];
        int partner = graph.front[target];
        double head = (headWeight[op - step] + headWeight[back[target]]) * weight[other];
        double rest = withoutOp - headWeight[back[target]] * tailWeight[partner];
        double closedGap = headWeight[back[machine]] * tailWeight[after[op]];
        double charge = cost[other] / cost[option[op]];
        if (takes(
                Move.TRANSFER,
                Math.max(0, rest) + closedGap + head * (tailWeight[op + step] + tailWeight[partner]),
                charge)) {
            newOption = other;
        }
        if (!isReady(partner)) {
            return;
        }

        double withoutPartner = Math.max(0, rest - headWeight[partner - step] * tailWeight[partner])
                + head * (tailWeight[op + step] + tailWeight[after[partner]]);
        double aroundPartner = (headWeight[partner - step] + headWeight[back[machine]])
                * (tailWeight[partner + step] + tailWeight[after[op]]);
        int quickest = shop.firstOption[partner];
        charge /= cost[option[partner]];
        boolean mayGain = (withoutPartner + aroundPartner * weight[quickest]) * charge * cost[quickest] < scoreToBeat;
        int itsOption = mayGain ? shop.optionOn(machine, partner) : FlatInstance.NONE;
        if (itsOption != FlatInstance.NONE
                && takes(Move.EXCHANGE, withoutPartner + aroundPartner * weight[itsOption], charge * cost[itsOption])) {
            newOption = other;
            partnersOption = itsOption;
        }
    }

    private boolean takes(Move candidate, double newSum, double charge) {
        boolean isBest = newSum * charge < scoreToBeat;
        if (isBest) {
            move = candidate;
            scoreToBeat = newSum * charge;
            sumAfterMove = newSum;
        }
        return isBest;
    }

    private void makeMove(int op, int machine) {
        graph.front[machine] = after[op];
        if (move == Move.NONE) {
            place(op, option[op]);
            return;
        }
        sum = sumAfterMove;
        if (move == Move.SWAP) {
            place(takeFront(machine), option[after[op]]);
            place(op, option[op]);
            return;
        }
        place(op, newOption);
        if (move == Move.EXCHANGE) {
            place(takeFront(shop.optionMachine[newOption]), partnersOption);
        }
    }

    private int takeFront(int machine) {
        int op = graph.front[machine];
        graph.front[machine] = after[op];
        return op;
    }

    private void place(int op, int itsOption) {
        int machine = shop.optionMachine[itsOption];
        option[op] = itsOption;
        headWeight[op] = (headWeight[op - graph.step] + headWeight[back[machine]]) * weight[itsOption];
        back[machine] = op;
        isPlaced[op] = true;
        placed[count++] = op;
    }
}
