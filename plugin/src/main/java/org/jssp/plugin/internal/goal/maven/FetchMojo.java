package org.jssp.plugin.internal.goal.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.jssp.plugin.internal.goal.FetchGoal;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;

/** Downloads the catalogue instances that the specs name, for later offline use. */
@Mojo(name = "fetch", threadSafe = true)
public final class FetchMojo extends AbstractInstancesMojo {
    @Override
    void run(List<Path> files, InstanceRepository repository, MavenModule module) {
        FetchGoal.run(files, repository);
    }
}
