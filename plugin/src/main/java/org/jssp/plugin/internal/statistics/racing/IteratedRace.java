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
 * Iterated racing as in irace (López-Ibáñez, Dubois-Lacoste, Pérez Cáceres, Birattari and Stützle 2016): each race has the survivors of
 * the last, and newcomers that are drawn near them. Unlike there, a {@link CostModel} picks half of the newcomers, and ranks the survivors.
 */
public final class IteratedRace {
    /** For each candidate in the first race. Each later race has one more, up to a limit. */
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

    /** Absent before the first race has ended. */
    private @Nullable CostModel model;

    private boolean isSpaceUsedUp;

    /** Takes the most runs in all, which are at least {@link #fewestRuns}. */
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

    /** It is 2 + log2 of the dimensions. There are as many races, where the runs allow. */
    private static int mostSurvivors(List<Dimension> space) {
        return 2 + Integer.numberOfTrailingZeros(Integer.highestOneBit(space.size()));
    }

    /** Takes the point of the spec's own settings, or the nearest to them. They must not fail. */
    public RacingResult run(Point own, boolean isInSpace, Consumer<RaceSummary> listener) {
        survivors = List.of(enter(own, isInSpace));
        int planned = Math.max(1, Math.min(mostSurvivors(space), runs / (2 * fewestRuns(space))));
        while (!isSpaceUsedUp) {
            int racesLeft = Math.max(1, planned - races.size());
            int share = (runs - log.runs()) / racesLeft;
            List<Candidate> newcomers = newcomers(share);
            boolean isWorthARace = !newcomers.isEmpty() || (isSpaceUsedUp && survivors.size() > 1);
            if (!isWorthARace) {
                break;
            }
            boolean isLast = racesLeft == 1 || isSpaceUsedUp;
            race(newcomers, isLast ? runs - log.runs() : share, isLast ? 1 : mostSurvivors(space));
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
        Candidate candidate = new Candidate(candidates.size() + 1, point, isInSpace, nextRace(), log.runs());
        candidates.add(candidate);
        if (isInSpace) {
            sampler.take(point);
        }
        return candidate;
    }

    /** Returns as many as a race of so many runs can afford. One that is refused costs no run, and another takes its place. */
    private List<Candidate> newcomers(int share) {
        int runsOfEach = Math.min(MOST_RUNS_OF_A_CANDIDATE, RUNS_OF_A_CANDIDATE + races.size());
        int places = (share - Race.PAIRS_BEFORE_A_TEST * survivors.size()) / runsOfEach;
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

    private void race(List<Candidate> newcomers, int share, int downTo) {
        int runsBefore = log.runs();
        List<Candidate> entrants =
                Stream.concat(survivors.stream(), newcomers.stream()).toList();
        List<Candidate> left = new Race(nextRace(), entrants, candidates.get(0), log, share).runDownTo(downTo);
        Costs costs = new Costs(candidates, log);
        // If the best have failed late, those that they had beaten get another chance.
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
