package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;
import java.util.Optional;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.solver.Setting;

/** The keys of an item under {@code benchmarks}, beside those that say how its files are read. */
record BenchmarkEntry(
        Optional<YamlNode> instances,
        Optional<YamlNode> generate,
        Optional<String> name,
        @Setting(min = 0, max = Integer.MAX_VALUE) Optional<BigDecimal> bestKnown,
        @Setting(min = 1, max = SpecSizeLimit.MOST_RUNS) Optional<Integer> runs,
        Optional<YamlNode> budget,
        Optional<YamlNode> only,
        Optional<YamlNode> algorithms,
        Optional<YamlNode> thresholds,
        Optional<YamlNode> reference) {}
