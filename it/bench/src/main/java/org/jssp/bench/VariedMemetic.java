package org.jssp.bench;

import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.algorithm.memetic.MemeticSearch;
import org.jssp.solver.internal.algorithm.memetic.MemeticSettings;
import org.jssp.solver.internal.settings.SettingsBinder;

/**
 * The memetic search with its constants as settings, so that a spec can vary or tune them: {@code {type:
 * org.jssp.bench.VariedMemetic, constants: {tabu: {longestTenure: [8, 12]}}}}. Those that are left out have the values
 * for classic shops.
 */
public record VariedMemetic(
        @Setting(byDefault = SettingsBinder.DEFAULTS) MemeticSettings constants) implements Algorithm {
    @Override
    public Schedule solve(Instance instance, RunContext context) {
        return new MemeticSearch(null, 1).solve(instance, context, constants);
    }

    @Override
    public boolean handlesFlexibleShops() {
        return true;
    }
}
