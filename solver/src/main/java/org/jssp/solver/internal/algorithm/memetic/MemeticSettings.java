package org.jssp.solver.internal.algorithm.memetic;

import java.util.Map;
import org.jssp.solver.Instance;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.algorithm.annealing.AnnealingSettings;
import org.jssp.solver.internal.algorithm.tabu.TabuSettings;
import org.jssp.solver.internal.settings.SettingsBinder;

/**
 * The constants by which the memetic search picks its method, and those of each method. The values were tuned here, on
 * benchmarks and on generated shops. Shares are of the run's budget.
 *
 * @param leastMovesOfAPopulation the fewest moves for which a population is used
 * @param cubeDivisor a population also needs n³ moves divided by this, for n operations
 * @param smallestShopToAnneal with fewer operations, a short tabu search beats a short annealing
 * @param endOfDispatching the share after which no further dispatching rule is tried
 * @param shareWithoutSlack the largest share of the search for a schedule at the lower bound, in a shop with no slack
 * @param endOfWalking the share at which a tabu search before the annealing ends
 * @param endOfAnnealing the share at which the annealing ends. Tabu search gets the rest
 * @param nearTheBound tabu search precedes annealing if the makespan is within this factor of the lower bound
 * @param stepsOfAShortJob tabu search also precedes annealing if the mean job has fewer steps than this
 * @param growth each early annealing is so many times as long as the one before
 * @param shortestAnnealing the fewest moves of an early annealing
 * @param population how members are made and recombined
 * @param tabu for the walks
 * @param annealing for large shops, and for the members of a population
 */
public record MemeticSettings(
        @Setting(byDefault = "50000") int leastMovesOfAPopulation,
        @Setting(byDefault = "2000") double cubeDivisor,
        @Setting(byDefault = "500") int smallestShopToAnneal,
        @Setting(byDefault = "0.4") double endOfDispatching,
        @Setting(byDefault = "0.8") double shareWithoutSlack,
        @Setting(byDefault = "0.5") double endOfWalking,
        @Setting(byDefault = "0.985") double endOfAnnealing,
        @Setting(byDefault = "1.025") double nearTheBound,
        @Setting(byDefault = "8") int stepsOfAShortJob,
        @Setting(byDefault = "10") double growth,
        @Setting(byDefault = "200") int shortestAnnealing,
        @Setting(byDefault = SettingsBinder.DEFAULTS) PopulationSettings population,
        @Setting(byDefault = SettingsBinder.DEFAULTS) TabuSettings tabu,
        @Setting(byDefault = SettingsBinder.DEFAULTS) AnnealingSettings annealing) {
    /** What differs in a flexible shop. */
    private static final Map<String, Object> FLEXIBLE = Map.of(
            "annealing",
            Map.of(
                    "hottest", 0.13,
                    "coldest", 0.02,
                    "firstSoftness", 0.11,
                    "lastSoftness", 0.03,
                    "firstSoftnessOfMoves", 0.65,
                    "lastSoftnessOfMoves", 0.08),
            "population",
            Map.of("members", 2.0, "childrenOfAMember", 400.0));

    private static final MemeticSettings OF_CLASSIC_SHOPS = SettingsBinder.defaults(MemeticSettings.class);
    private static final MemeticSettings OF_FLEXIBLE_SHOPS =
            SettingsBinder.PLAIN.make(MemeticSettings.class, FLEXIBLE, "memetic");

    static MemeticSettings of(Instance instance) {
        return instance.isFlexible() ? OF_FLEXIBLE_SHOPS : OF_CLASSIC_SHOPS;
    }

    boolean affordsAPopulation(double operations, double moves) {
        return moves >= Math.max(leastMovesOfAPopulation, operations * operations * operations / cubeDivisor);
    }
}
