package org.jssp.plugin.internal.goal.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ShortTexts;
import org.jssp.solver.internal.settings.SpellingHints;

/** Finds the slips that Maven lets pass. It reads any word but "true" as false, and it ignores a property that no goal has. */
record ParameterCheck(MavenSession session, MojoExecution execution) {
    private static final String PREFIX = "jssp.";

    /** Maven reads each of these as it is meant. */
    private static final Pattern PLAIN_FLAG = Pattern.compile("(?i)true|false|no|off|0");

    void refuseDoubtfulFlags() {
        MojoDescriptor goal = execution.getMojoDescriptor();
        if (goal == null || execution.getConfiguration() == null) {
            return;
        }
        for (org.apache.maven.plugin.descriptor.Parameter parameter : goal.getParameters()) {
            Xpp3Dom given = execution.getConfiguration().getChild(parameter.getName());
            String value = given == null || !parameter.getType().equals("boolean") ? null : evaluate(given.getValue());
            if (value != null && !PLAIN_FLAG.matcher(value).matches()) {
                throw new JsspException(PREFIX + parameter.getName() + " is '" + Phrases.shortened(value)
                        + "', which Maven would read as false. Write true or false.");
            }
        }
    }

    private @Nullable String evaluate(@Nullable String expression) {
        try {
            Object value = new PluginParameterExpressionEvaluator(session, execution).evaluate(expression);
            return value == null ? null : value.toString();
        } catch (ExpressionEvaluationException e) {
            throw new JsspException("Cannot evaluate " + expression + ": " + e.getMessage(), e);
        }
    }

    /** Returns a warning for each property that looks like the plugin's, and that neither a goal nor a POM uses. */
    List<String> unknownProperties() {
        if (execution.getMojoDescriptor() == null) {
            return List.of();
        }
        Set<String> known = execution.getMojoDescriptor().getPluginDescriptor().getMojos().stream()
                .flatMap(goal -> Stream.of(
                        requireNonNullElse(goal.getMojoConfiguration().getChildren(), new PlexusConfiguration[0])))
                .map(parameter -> parameter.getValue("").replaceAll("^\\$\\{|}$", ""))
                .filter(name -> name.startsWith(PREFIX))
                .collect(Collectors.toCollection(TreeSet::new));
        Stream<String> ofTheBuild = Stream.of(session.getUserProperties(), session.getSystemProperties())
                .flatMap(properties -> properties.stringPropertyNames().stream());
        // A POM may have properties of its own with this prefix, so only a near miss counts there.
        Stream<String> ofThePom = session.getCurrentProject().getProperties().stringPropertyNames().stream()
                .filter(name -> !hintFor(name, known).isEmpty());
        return Stream.concat(ofTheBuild, ofThePom)
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(PREFIX)
                        && !known.contains(name)
                        && !isUsedByAPom(name))
                .distinct()
                .sorted()
                .map(name -> "No goal has the property " + name + ", so it has no effect. "
                        + (hintFor(name, known).isEmpty()
                                ? "'mvn jssp:help -Ddetail' lists the properties."
                                : hintFor(name, known)))
                .toList();
    }

    /** The prefix would make all names look alike. */
    private static String hintFor(String name, Set<String> known) {
        String bare = name.substring(Math.min(name.length(), PREFIX.length()));
        return SpellingHints.nearest(
                        bare,
                        known.stream()
                                .map(each -> each.substring(PREFIX.length()))
                                .toList())
                .map(nearest -> "Did you mean '" + PREFIX + nearest + "'?")
                .orElse("");
    }

    private boolean isUsedByAPom(String name) {
        return session.getProjects().stream()
                .flatMap(project -> Stream.iterate(project, Objects::nonNull, MavenProject::getParent))
                .map(MavenProject::getFile)
                .anyMatch(pom -> pom != null && ShortTexts.read(pom.toPath()).contains("${" + name + "}"));
    }
}
