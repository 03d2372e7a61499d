package org.jssp.plugin.internal.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.jssp.plugin.internal.fetch.InstanceRepository;
import org.jssp.plugin.internal.workflow.FetchGoal;

/** Downloads the catalogue instances that the specs name, for later offline use. */
@Mojo(name = "fetch", threadSafe = true)
public final class FetchMojo extends AbstractInstancesMojo {
    @Override
    void run(List<Path> files, InstanceRepository repository, MavenModule module) {
        FetchGoal.run(files, repository);
    }
}
