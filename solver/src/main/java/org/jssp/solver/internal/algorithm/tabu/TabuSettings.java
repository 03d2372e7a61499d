package org.jssp.solver.internal.algorithm.tabu;

import org.jssp.solver.Setting;
import org.jssp.solver.internal.settings.SettingsBinder;

/**
 * The constants of the tabu search. Its moves are those of Zhang, Li, Guan and Rao (2007) and of Mastrolilli and
 * Gambardella (2000). The values were tuned here, on benchmarks.
 *
 * @param shortestTenure the fewest moves for which a reversed order stays tabu
 * @param longestTenure the most moves for which a reversed order stays tabu
 * @param shortestMachineTenure the fewest moves for which the return to a machine stays tabu
 * @param longestMachineTenure the most moves for which the return to a machine stays tabu
 * @param restartAfter the moves without gain after which a lone walk starts again near its best
 * @param pairsChecked how many of the operations that a move passes are looked up in the tabu list
 * @param fewestPlaces how many places on other machines one move may try, even in a small shop
 * @param lightPenalty what a quarter of the walks charge for each unit of duration that a move adds
 * @param heavyPenalty what another quarter charge. The others charge nothing
 */
public record TabuSettings(
        @Setting(byDefault = "4") int shortestTenure,
        @Setting(byDefault = "8") int longestTenure,
        @Setting(byDefault = "2") int shortestMachineTenure,
        @Setting(byDefault = "8") int longestMachineTenure,
        @Setting(byDefault = "50000") int restartAfter,
        @Setting(byDefault = "32") int pairsChecked,
        @Setting(byDefault = "2000") int fewestPlaces,
        @Setting(byDefault = "0.5") double lightPenalty,
        @Setting(byDefault = "4") double heavyPenalty) {
    public static final TabuSettings DEFAULTS = SettingsBinder.defaults(TabuSettings.class);
}
