package org.jssp.plugin.internal.goal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;

/** Brings the catalogue instances that the specs name into the cache. */
public final class FetchGoal {
    private FetchGoal() {}

    public static void run(List<Path> specs, InstanceRepository repository) {
        ProblemCollector problems = new ProblemCollector();
        List<BenchmarkInstance> wanted = new ArrayList<>();
        for (Path spec : specs) {
            wanted.addAll(SpecReader.instancesWithTest(spec, repository::load, problems));
        }
        problems.throwIfAny();
        wanted.removeIf(BenchmarkInstance::isAtHand);
        if (wanted.isEmpty()) {
            repository.console().info("The specs name no instance that needs fetching.");
            return;
        }
        wanted.forEach(BenchmarkInstance::shop);
        long distinct =
                wanted.stream().map(BenchmarkInstance::digest).distinct().count();
        repository
                .console()
                .info(Numbers.count(distinct, "instance") + " ready for offline use in " + repository.cache());
    }
}
