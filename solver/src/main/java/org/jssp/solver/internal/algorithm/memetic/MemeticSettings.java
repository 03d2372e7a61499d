package org.jssp.solver.internal.algorithm.memetic;

import org.jssp.solver.Setting;
import org.jssp.solver.internal.algorithm.annealing.soft.SoftSettings;
import org.jssp.solver.internal.algorithm.annealing.window.WindowSettings;
import org.jssp.solver.internal.algorithm.tabu.TabuSettings;
import org.jssp.solver.internal.settings.SettingsBinder;

/**
 * The constants by which the memetic search picks its method, and those of each method. The values were tuned here, on
 * benchmarks. Shares are of the run's budget.
 *
 * @param largestShopOfAPopulation the most operations for which a population is used
 * @param leastMovesOfAPopulation the fewest moves for which a population is used
 * @param cubeDivisor a population also needs n³ moves divided by this, for n operations
 * @param smallestShopToAnneal with fewer operations, a short tabu search beats a short annealing
 * @param endOfDispatching the share after which no further dispatching rule is tried
 * @param firstWalk the share of the walk that measures the pace
 * @param endOfWalking the share at which a tabu search before the annealing ends
 * @param endOfAnnealing the share at which the annealing ends. Tabu search gets the rest
 * @param nearTheBound tabu search precedes annealing if the makespan is within this factor of the lower bound
 * @param stepsOfAShortJob tabu search also precedes annealing if the mean job has fewer steps than this
 * @param population how members are made and recombined
 * @param stages for shops with stages
 * @param tabu for the walks
 * @param windows for large shops, and for the first members in a classic one
 * @param soft for flexible shops whose machines differ in speed
 */
public record MemeticSettings(
        @Setting(byDefault = "20000") int largestShopOfAPopulation,
        @Setting(byDefault = "50000") int leastMovesOfAPopulation,
        @Setting(byDefault = "600") double cubeDivisor,
        @Setting(byDefault = "500") int smallestShopToAnneal,
        @Setting(byDefault = "0.4") double endOfDispatching,
        @Setting(byDefault = "0.025") double firstWalk,
        @Setting(byDefault = "0.5") double endOfWalking,
        @Setting(byDefault = "0.985") double endOfAnnealing,
        @Setting(byDefault = "1.025") double nearTheBound,
        @Setting(byDefault = "8") int stepsOfAShortJob,
        @Setting(byDefault = SettingsBinder.DEFAULTS) PopulationSettings population,
        @Setting(byDefault = SettingsBinder.DEFAULTS) StageSettings stages,
        @Setting(byDefault = SettingsBinder.DEFAULTS) TabuSettings tabu,
        @Setting(byDefault = SettingsBinder.DEFAULTS) WindowSettings windows,
        @Setting(byDefault = SettingsBinder.DEFAULTS) SoftSettings soft) {
    public static final MemeticSettings DEFAULTS = SettingsBinder.defaults(MemeticSettings.class);
}
