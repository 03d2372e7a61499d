package org.jssp.plugin.internal.spec;

import java.util.Optional;
import org.jssp.plugin.internal.yaml.YamlNode;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.format.InstanceFormat;

/** The keys of an item under {@code benchmarks}. */
record BenchmarkEntry(
        Optional<YamlNode> instances,
        Optional<String> name,
        Optional<InstanceFormat> format,
        @Setting(min = 1) Optional<Integer> bestKnown,
        @Setting(min = 1, max = SpecSizeLimit.MOST_RUNS) Optional<Integer> runs,
        Optional<YamlNode> algorithms,
        Optional<YamlNode> thresholds,
        Optional<YamlNode> reference) {}
