package org.jssp.plugin.internal.goal.maven;

import static java.util.Objects.requireNonNullElseGet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.goal.FoundSpecs;
import org.jssp.plugin.internal.spec.SkippedFiles;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.support.FrontEnd;

/**
 * A module's specs. In a reactor, a module with none is skipped, unless no module has any.
 *
 * @param location a folder, a file or a glob
 */
record ModuleSpecs(MavenModule module, String location) {
    static final String DEFAULT = "src/jssp";
    private static final String PLUGIN = "org.jssp:jssp-maven-plugin";

    /** Finds no files, and no error, if the module is to be skipped. */
    FoundSpecs find() {
        List<Path> found = SpecFiles.find(module.base(), location);
        List<String> warnings = new ArrayList<>(module.warnings());
        warnings.addAll(SkippedFiles.warnings(module.base(), List.of(location), specsOfExecutions()::contains));
        if (found.isEmpty()) {
            if (otherModules().noneMatch(this::hasSpecs)) {
                String error = "There is no spec at '" + location + "' in " + module.base()
                        + ", so nothing can be gated. Write a first one with 'mvn jssp:init', or point jssp.specs at"
                        + " a folder, file or glob of YAML specs.";
                return new FoundSpecs(found, warnings, error);
            }
            module.log().info("Skipped: this module has no spec at " + location + ".");
        }
        return new FoundSpecs(found, warnings, null);
    }

    /** Returns the command that records the baselines of the same specs. */
    String baselineCommand() {
        String command = FrontEnd.MAVEN.command("baseline");
        String given = module.session().getUserProperties().getProperty("jssp.specs");
        if (given != null) {
            return command + " \"-Djssp.specs=" + given + "\"";
        }
        boolean executionNamesThem = !isFromCommandLine() && !location.equals(DEFAULT);
        return executionNamesThem ? command + "@" + module.execution().getExecutionId() : command;
    }

    private boolean isFromCommandLine() {
        return module.execution().getSource() == MojoExecution.Source.CLI;
    }

    boolean hasOtherModules() {
        return otherModules().findAny().isPresent();
    }

    private Stream<MavenProject> otherModules() {
        return module.session().getProjects().stream()
                .filter(other -> !other.equals(module.project()) && other.getFile() != null);
    }

    /** Returns the specs that the POM's executions name, which may lie in subfolders. */
    private Set<Path> specsOfExecutions() {
        Set<Path> specs = new HashSet<>();
        for (PluginExecution bound : pluginOf(module.project()).getExecutions()) {
            setting(module.project(), bound.getConfiguration(), "specs")
                    .ifPresent(named -> specs.addAll(SpecFiles.find(module.base(), named)));
        }
        return specs;
    }

    private static Plugin pluginOf(MavenProject project) {
        return requireNonNullElseGet(project.getPlugin(PLUGIN), Plugin::new);
    }

    /** Looks at a module's files and POM, so that the answer does not depend on the order in which modules build. */
    private boolean hasSpecs(MavenProject other) {
        Plugin plugin = pluginOf(other);
        if (isFromCommandLine()) {
            return hasSpecs(other, plugin.getConfiguration());
        }
        return plugin.getExecutions().stream()
                .filter(bound -> bound.getGoals().contains(module.execution().getGoal()))
                .anyMatch(bound -> hasSpecs(other, bound.getConfiguration()));
    }

    private boolean hasSpecs(MavenProject other, @Nullable Object configuration) {
        String skip = setting(other, configuration, "skip").orElse("false");
        String specs = setting(other, configuration, "specs").orElse(DEFAULT);
        return !Boolean.parseBoolean(skip)
                && !SpecFiles.find(other.getBasedir().toPath(), specs).isEmpty();
    }

    /** Looks where Maven would: in the configuration, and then in the properties. */
    private Optional<String> setting(MavenProject project, @Nullable Object configuration, String name) {
        Xpp3Dom element = configuration instanceof Xpp3Dom dom ? dom.getChild(name) : null;
        if (element != null && element.getValue() != null) {
            return Optional.of(element.getValue());
        }
        MavenSession session = module.session();
        return Stream.of(session.getUserProperties(), session.getSystemProperties(), project.getProperties())
                .map(properties -> properties.getProperty("jssp." + name))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
