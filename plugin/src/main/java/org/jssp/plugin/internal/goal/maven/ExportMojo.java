package org.jssp.plugin.internal.goal.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.goal.ExportGoal;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;

/** Writes the instances of each spec as files, for training or for other programs. */
@Mojo(name = "export", threadSafe = true)
public final class ExportMojo extends AbstractInstancesMojo {
    /** pairs, fjs, json or npy. Default: pairs for a classic shop, and fjs for a flexible one. */
    @Parameter(property = "jssp.format")
    @Nullable
    String format;

    /** Where the folder NAME-instances goes. Default: jssp in the build folder. */
    @Parameter(property = "jssp.outputDirectory")
    @Nullable
    String outputDirectory;

    @Override
    void run(List<Path> files, InstanceRepository repository, MavenModule module) {
        new ExportGoal(repository, module.inBuildFolder(outputDirectory, "jssp")).run(files, format);
    }
}
