package org.jssp.plugin.internal.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jssp.plugin.internal.workflow.Preparing;

/** Writes a commented first spec, and a schema for editors beside it. It never overwrites a spec. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends BaseMojo {
    /** The folder for the spec, or its file, relative to the module. */
    @Parameter(property = "jssp.specs", defaultValue = SpecsMojo.DEFAULT_SPECS)
    String specs;

    @Override
    void run() {
        Preparing.init(base(), specs, console());
    }
}
