package org.jssp.plugin.internal.goal.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.goal.FetchGoal;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;

/** Downloads the catalogue instances that the specs name, for later offline use. */
@Mojo(name = "fetch", requiresProject = false, threadSafe = true)
public final class FetchMojo extends AbstractInstancesMojo {
    /** A name or a range in the catalogue, such as la01..la40, to fetch in place of the specs' instances. */
    @Parameter(property = "jssp.instance")
    @Nullable
    String instance;

    @Override
    void findAndRun(MavenModule module) {
        if (instance == null) {
            super.findAndRun(module);
        } else {
            FetchGoal.run(instance, module.repository(instanceRepository, instanceCache));
        }
    }

    @Override
    void run(List<Path> files, InstanceRepository repository, MavenModule module) {
        FetchGoal.run(files, repository);
    }
}
