package org.jssp.plugin.internal.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jssp.plugin.internal.spec.SkippedFiles;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.workflow.Preparing;
import org.jssp.plugin.internal.workflow.Specs;

/** A goal that works on a module's specs. In a reactor, a module with none is skipped, unless no module has any. */
public abstract class SpecsMojo extends InstancesMojo {
    static final String DEFAULT_SPECS = "src/jssp";
    private static final String PLUGIN = "org.jssp:jssp-maven-plugin";

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    /** A folder of *.yaml and *.yml specs, one spec, or a glob, relative to the module. */
    @Parameter(property = "jssp.specs", defaultValue = DEFAULT_SPECS)
    String specs;

    /** Returns the module's specs: none if it is to be skipped. */
    final Specs findSpecs() {
        List<Path> found = SpecFiles.find(base(), specs);
        List<String> skipped = SkippedFiles.warnings(base(), List.of(specs), specsOfExecutions()::contains);
        if (found.isEmpty()) {
            if (otherModules().noneMatch(this::hasSpecs)) {
                throw Preparing.noSpecs(base(), specs, skipped);
            }
            getLog().info("Skipped: this module has no spec at " + specs + ".");
        }
        return new Specs(found, skipped);
    }

    /** Returns the specs that the POM's executions name, which may lie in subfolders. */
    private Set<Path> specsOfExecutions() {
        return Stream.ofNullable(project.getPlugin(PLUGIN))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .flatMap(bound -> setting(project, Optional.ofNullable(bound.getConfiguration()), "specs").stream())
                .flatMap(location -> SpecFiles.find(base(), location).stream())
                .collect(Collectors.toSet());
    }

    final Stream<MavenProject> otherModules() {
        return session.getProjects().stream().filter(module -> !module.equals(project) && module.getFile() != null);
    }

    /** Looks at the module's files and POM, so that the answer does not depend on the order in which modules build. */
    private boolean hasSpecs(MavenProject module) {
        Optional<Plugin> plugin = Optional.ofNullable(module.getPlugin(PLUGIN));
        Stream<Optional<Object>> bindings = execution.getSource() == MojoExecution.Source.CLI
                ? Stream.of(plugin.map(Plugin::getConfiguration))
                : plugin.stream()
                        .flatMap(declared -> declared.getExecutions().stream())
                        .filter(bound -> bound.getGoals().contains(execution.getGoal()))
                        .map(bound -> Optional.ofNullable(bound.getConfiguration()));
        return bindings.anyMatch(configuration ->
                !Boolean.parseBoolean(setting(module, configuration, "skip").orElse(""))
                        && !SpecFiles.find(
                                        module.getBasedir().toPath(),
                                        setting(module, configuration, "specs").orElse(DEFAULT_SPECS))
                                .isEmpty());
    }

    private Optional<String> setting(MavenProject module, Optional<Object> configuration, String name) {
        return configuration
                .map(dom -> ((Xpp3Dom) dom).getChild(name))
                .map(Xpp3Dom::getValue)
                .or(() -> Stream.of(session.getUserProperties(), session.getSystemProperties(), module.getProperties())
                        .flatMap(properties -> Stream.ofNullable(properties.getProperty("jssp." + name)))
                        .findFirst());
    }
}
