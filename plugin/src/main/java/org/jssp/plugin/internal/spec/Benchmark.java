package org.jssp.plugin.internal.spec;

import java.util.List;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.support.SourcePosition;

/**
 * An item under {@code benchmarks}, with the instances that it names.
 *
 * @param description names it in messages, such as {@code benchmarks[2]}
 */
record Benchmark(
        BenchmarkEntry entry, String description, SourcePosition position, List<BenchmarkInstance> instances) {}
