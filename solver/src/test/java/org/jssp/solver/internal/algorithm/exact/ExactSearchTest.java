package org.jssp.solver.internal.algorithm.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.algorithm.memetic.MemeticSearch;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.Solution;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;
import org.junit.jupiter.api.Test;

class ExactSearchTest {
    /** Tries every order of the steps, with every choice of machines. */
    private static int optimum(Instance shop, int[] done, int[] jobFree, int[] machineFree) {
        int best = Integer.MAX_VALUE;
        for (int job = 0; job < shop.jobs(); job++) {
            for (int option = 0; done[job] < shop.steps(job) && option < shop.options(job, done[job]); option++) {
                int machine = shop.machine(job, done[job], option);
                int duration = shop.duration(job, done[job], option);
                int[] jobs = jobFree.clone();
                int[] machines = machineFree.clone();
                if (duration > 0) {
                    jobs[job] = Math.max(jobs[job], machines[machine]) + duration;
                    machines[machine] = jobs[job];
                }
                done[job]++;
                best = Math.min(best, optimum(shop, done, jobs, machines));
                done[job]--;
            }
        }
        return best < Integer.MAX_VALUE ? best : Arrays.stream(jobFree).max().orElseThrow();
    }

    @Test
    void branchAndBoundFindsTheOptimumFromAPoorStartAndNoBoundIsAboveIt() {
        Random random = new Random(1);
        int aboveTheBound = 0;
        int raised = 0;
        for (int trial = 0; trial < 1500; trial++) {
            Instance instance =
                    (trial % 2 == 0 ? Shops.awkward(random, 4, 3) : Shops.flexible(random, 4, 3)).instance();
            if (instance.operations() > (instance.isFlexible() ? 7 : 10)) {
                continue;
            }
            int optimum =
                    optimum(instance, new int[instance.jobs()], new int[instance.jobs()], new int[instance.machines()]);
            FlatInstance shop = new FlatInstance(instance);
            Solution jobByJob = Solution.of(shop, new OperationSequence(shop.operations, shop.firstOption, 0));
            BranchAndBound search =
                    new BranchAndBound(shop, new MoveBudget(instance, Shops.context(instance, 1), null, 1), jobByJob);

            Schedule schedule = search.run().schedule();

            assertThat(schedule.violations()).isEmpty();
            assertThat(schedule.makespan()).isEqualTo(optimum);
            assertThat(LoadCheck.fits(shop, optimum)).isTrue();
            int bound = OneMachineBound.of(shop);
            assertThat(bound).isBetween(LowerBound.of(instance), optimum);
            aboveTheBound += optimum > bound ? 1 : 0;
            raised += bound > LowerBound.of(instance) ? 1 : 0;
        }
        assertThat(aboveTheBound).isGreaterThan(50);
        assertThat(raised).isGreaterThan(5);
    }

    @Test
    void theLoadsDecideWhereEachJobHasOneStepEvenWithMoreMachinesThanJobs() {
        Random random = new Random(4);
        for (int trial = 0; trial < 100; trial++) {
            int machineCount = random.nextInt(2, 9);
            int[][][] machines = new int[4][1][];
            int[][][] durations = new int[4][1][];
            for (int job = 0; job < machines.length; job++) {
                machines[job][0] = IntStream.range(0, machineCount).toArray();
                durations[job][0] = IntStream.range(0, machineCount)
                        .map(machine -> 10 * machine + random.nextInt(1, 60))
                        .toArray();
            }
            Instance instance = Instance.of(machines, durations);
            int optimum = optimum(instance, new int[4], new int[4], new int[machineCount]);

            assertThat(LoadCheck.fits(new FlatInstance(instance), optimum)).isTrue();
            assertThat(LoadCheck.fits(new FlatInstance(instance), optimum - 1)).isFalse();
        }
    }

    @Test
    void memeticProvesAnyShopOfSixteenOperationsOptimal() {
        Random random = new Random(2);
        for (int trial = 0; trial < 30; trial++) {
            int steps = 1 << trial % 3;
            int machineCount = random.nextInt(2, 6);
            int[][][] machines = new int[16 / steps][steps][];
            int[][][] durations = new int[16 / steps][steps][];
            for (int job = 0; job < machines.length; job++) {
                for (int step = 0; step < steps; step++) {
                    machines[job][step] = random.ints(1 + 9L * (trial % 2), 0, machineCount)
                            .distinct()
                            .toArray();
                    durations[job][step] =
                            random.ints(machines[job][step].length, 1, 1000).toArray();
                }
            }
            Instance shop = Instance.of(machines, durations);
            RecordingContext context = Shops.context(shop, 1);

            int makespan = new MemeticSearch(null, 1).solve(shop, context).makespan();

            assertThat(context.provenBound().orElse(LowerBound.of(shop))).isEqualTo(makespan);
        }
    }

    @Test
    void aProofThatIsCutShortClaimsNothing() {
        Instance instance = Shops.classic(new Random(3), 4, 4);
        FlatInstance shop = new FlatInstance(instance);
        Solution jobByJob = Solution.of(shop, new OperationSequence(shop.operations, shop.firstOption, 0));
        BranchAndBound search =
                new BranchAndBound(shop, new MoveBudget(instance, Shops.context(instance, 1), 3L, 1), jobByJob);

        assertThat(search.run()).isSameAs(jobByJob);
        assertThat(search.isProven()).isFalse();
    }

    @Test
    void theBoundSeesJobsThatAllComeLateToOneMachine() {
        // Two jobs reach machine 0 at time 10, need it for 5 each, and then need 10 more. A short job hides that from
        // the simple bound.
        Instance shop =
                Instance.of(new int[][] {{1, 0, 2}, {3, 0, 4}, {0}}, new int[][] {{10, 5, 10}, {10, 5, 10}, {1}});

        assertThat(LowerBound.of(shop)).isEqualTo(25);
        assertThat(OneMachineBound.of(new FlatInstance(shop))).isEqualTo(30);
    }

    private record Piece(int machine, int start, int end) {}

    /** Cuts each machine's time into pieces, and links each piece to the next free one on another machine. */
    private static Instance withoutSlack(Random random, int machineCount, int piecesOfAMachine, int makespan) {
        List<Piece> pieces = new ArrayList<>();
        for (int machine = 0; machine < machineCount; machine++) {
            TreeSet<Integer> cuts = new TreeSet<>(List.of(0, makespan));
            random.ints(piecesOfAMachine - 1L, 1, makespan).forEach(cuts::add);
            for (int start : cuts.headSet(makespan)) {
                pieces.add(new Piece(machine, start, cuts.higher(start)));
            }
        }
        pieces.sort(Comparator.comparingInt(Piece::start));
        List<List<Piece>> jobs = new ArrayList<>();
        for (Piece piece : pieces) {
            jobs.stream()
                    .filter(job -> last(job).end() <= piece.start() && last(job).machine() != piece.machine())
                    .max(Comparator.comparingInt(job -> last(job).end()))
                    .ifPresentOrElse(job -> job.add(piece), () -> jobs.add(new ArrayList<>(List.of(piece))));
        }
        return Instance.of(
                jobs.stream()
                        .map(job -> job.stream().mapToInt(Piece::machine).toArray())
                        .toArray(int[][]::new),
                jobs.stream()
                        .map(job -> job.stream()
                                .mapToInt(piece -> piece.end() - piece.start())
                                .toArray())
                        .toArray(int[][]::new));
    }

    private static Piece last(List<Piece> job) {
        return job.get(job.size() - 1);
    }

    @Test
    void memeticFindsTheHiddenScheduleOfAShopWithNoSlack() {
        Random random = new Random(4);
        for (int machines : new int[] {10, 30, 60}) {
            Instance shop = withoutSlack(random, machines, 100, 100_000);
            RecordingContext context = new RecordingContext(shop, 1, Limits.NONE.withEvaluations(20_000));

            Schedule schedule = new MemeticSearch(null, 1).solve(shop, context);

            assertThat(schedule.violations()).isEmpty();
            assertThat(schedule.makespan()).isEqualTo(100_000);
            assertThat(context.evaluations()).isPositive();
        }
    }

    @Test
    void aShopWithEvenLoadsButNoSuchScheduleCostsLittle() {
        Instance even = Shops.classic(new Random(5), 15, 15);
        int[][] machines = new int[15][15];
        int[][] durations = new int[15][15];
        for (int job = 0; job < 15; job++) {
            for (int step = 0; step < 15; step++) {
                machines[job][step] = even.machine(job, step);
                durations[job][step] = 1 + (job + machines[job][step]) % 15;
            }
        }
        Instance instance = Instance.of(machines, durations);
        FlatInstance shop = new FlatInstance(instance);
        MoveBudget budget = new MoveBudget(instance, Shops.context(instance, 1), 1_000_000L, 1);

        assertThat(NoSlackSearch.suits(shop, 120)).isTrue();
        assertThat(NoSlackSearch.suits(new FlatInstance(even), LowerBound.of(even)))
                .isFalse();
        assertThat(new NoSlackSearch(shop, 120, budget, new Random(1)).run(1)).isEmpty();
        assertThat(budget.shareUsed()).isLessThan(0.05);
    }
}
