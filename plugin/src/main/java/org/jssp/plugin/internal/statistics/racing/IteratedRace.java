package org.jssp.plugin.internal.statistics.racing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.run.RunRandom;

/**
 * Iterated racing as in irace (López-Ibáñez et al. 2016): each race has the survivors of the previous one, plus
 * newcomers drawn near them. Unlike in irace, a {@link CostModel} picks half the newcomers and ranks the survivors.
 */
public final class IteratedRace {
    /** The runs planned for each newcomer of the first race. Each later race plans one more, up to a limit. */
    private static final int RUNS_OF_A_CANDIDATE = Race.PAIRS_BEFORE_A_TEST + 1;

    private static final int MOST_RUNS_OF_A_CANDIDATE = 10;
    private static final int MOST_REFUSALS_FOR_A_PLACE = 10;

    private final List<Dimension> space;
    private final int runs;
    private final TargetAlgorithm algorithm;
    private final TrialLog log;
    private final PointSampler sampler;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<RaceSummary> races = new ArrayList<>();
    private List<Candidate> survivors = List.of();

    /** Null until the first race has ended. */
    private @Nullable CostModel model;

    private boolean isSpaceUsedUp;

    /** Prepares a tuning with a total budget of {@code runs}, which must be at least {@link #fewestRuns}. */
    public IteratedRace(List<Dimension> space, int instances, int runs, long seed, TargetAlgorithm algorithm) {
        this.space = space;
        this.runs = runs;
        this.algorithm = algorithm;
        RandomGenerator random = new RunRandom(seed);
        log = new TrialLog(algorithm, instances, random);
        sampler = new PointSampler(space, random);
    }

    /** Returns the runs that one race needs. */
    public static int fewestRuns(List<Dimension> space) {
        return (mostSurvivors(space) + 1) * RUNS_OF_A_CANDIDATE;
    }

    /** Returns 2 + log2 of the number of dimensions. That is also the number of races, if the budget allows. */
    private static int mostSurvivors(List<Dimension> space) {
        return 2 + Integer.numberOfTrailingZeros(Integer.highestOneBit(space.size()));
    }

    /** Runs all races, starting from the point at or nearest to the spec's own settings, which must not fail. */
    public RacingResult run(Point own, boolean isInSpace, Consumer<RaceSummary> listener) {
        survivors = List.of(enter(own, isInSpace));
        int planned = Math.max(1, Math.min(mostSurvivors(space), runs / (2 * fewestRuns(space))));
        while (!isSpaceUsedUp) {
            int racesLeft = Math.max(1, planned - races.size());
            int budget = (runs - log.runs()) / racesLeft;
            List<Candidate> newcomers = newcomers(budget);
            boolean isWorthARace = !newcomers.isEmpty() || (isSpaceUsedUp && survivors.size() > 1);
            if (!isWorthARace) {
                break;
            }
            boolean isLast = racesLeft == 1 || isSpaceUsedUp;
            race(newcomers, isLast ? runs - log.runs() : budget, isLast ? 1 : mostSurvivors(space));
            listener.accept(races.get(races.size() - 1));
        }
        Candidate winner = winner();
        return new RacingResult(
                List.copyOf(candidates),
                List.copyOf(races),
                log.results(),
                new Costs(candidates, log),
                winner,
                log.change(candidates.get(0), winner));
    }

    /** Settings with a worse mean than the spec's own never win. */
    private Candidate winner() {
        Candidate own = candidates.get(0);
        return survivors.stream()
                .filter(survivor -> log.change(own, survivor) <= 0)
                .findFirst()
                .orElse(own);
    }

    private int nextRace() {
        return races.size() + 1;
    }

    private Candidate enter(Point point, boolean isInSpace) {
        Candidate candidate = new Candidate(candidates.size() + 1, point, isInSpace, log.runs());
        candidates.add(candidate);
        if (isInSpace) {
            sampler.take(point);
        }
        return candidate;
    }

    /** Draws as many new candidates as a race of so many runs can afford. Refused ones are replaced. */
    private List<Candidate> newcomers(int budget) {
        int runsOfEach = Math.min(MOST_RUNS_OF_A_CANDIDATE, RUNS_OF_A_CANDIDATE + races.size());
        int places = (budget - Race.PAIRS_BEFORE_A_TEST * survivors.size()) / runsOfEach;
        List<Candidate> newcomers = new ArrayList<>();
        for (int draws = 0; newcomers.size() < places && draws < MOST_REFUSALS_FOR_A_PLACE * places; draws++) {
            Optional<Point> point = draw(draws);
            if (point.isEmpty()) {
                isSpaceUsedUp = true;
                break;
            }
            Candidate candidate = enter(point.get(), true);
            algorithm.refusal(candidate).ifPresentOrElse(candidate::fail, () -> newcomers.add(candidate));
        }
        return newcomers;
    }

    private Optional<Point> draw(int drawsSoFar) {
        if (model == null) {
            return sampler.anywhere();
        }
        return drawsSoFar % 2 == 0
                ? sampler.promising(survivors, nextRace(), model)
                : sampler.near(survivors, nextRace());
    }

    private void race(List<Candidate> newcomers, int budget, int downTo) {
        int runsBefore = log.runs();
        List<Candidate> entrants =
                Stream.concat(survivors.stream(), newcomers.stream()).toList();
        List<Candidate> left = new Race(nextRace(), entrants, candidates.get(0), log, budget).runDownTo(downTo);
        Costs costs = new Costs(candidates, log);
        // If all remaining candidates have failed, the ones that were dropped earlier get another chance.
        List<Candidate> ranked = new ArrayList<>(left.isEmpty() ? costs.candidates() : left);
        CostModel fitted = new CostModel(space, costs, ranked);
        ranked.sort(Comparator.comparingDouble(fitted::predict));
        survivors = List.copyOf(ranked.subList(0, Math.min(ranked.size(), mostSurvivors(space))));
        left.stream()
                .filter(candidate -> !survivors.contains(candidate))
                .forEach(candidate -> candidate.leave(log.runs()));
        model = fitted;
        races.add(new RaceSummary(nextRace(), entrants.size(), log.runs() - runsBefore, survivors));
    }
}
