package org.jssp.plugin.internal.goal.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that needs the specs' instances alone, and so compiles nothing. */
abstract class AbstractInstancesMojo extends AbstractRepositoryMojo {
    /** A folder of *.yaml and *.yml specs, one spec, or a glob, relative to the module. */
    @Parameter(property = "jssp.specs", defaultValue = ModuleSpecs.DEFAULT)
    private String specs;

    /** Returns no specs if this module of a reactor has none. */
    List<Path> findSpecs(MavenModule module) {
        module.showWarnings();
        return new ModuleSpecs(module, specs).find().filesOrThrow();
    }
}
