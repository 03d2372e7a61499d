package org.jssp.plugin.internal.goal.maven;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.goal.ForwardingConsole;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.support.download.NetworkSettings;

/** The module that a goal runs in: its folders, its classpath, and Maven's settings. */
record MavenModule(MavenSession session, MojoExecution execution, Log log) {
    /** Returns the warnings about how the goal was called. */
    List<String> warnings() {
        return new ParameterCheck(session, execution).unknownProperties();
    }

    void showWarnings() {
        warnings().forEach(log::warn);
    }

    MavenProject project() {
        return session.getCurrentProject();
    }

    boolean hasPom() {
        return project().getFile() != null;
    }

    Path base() {
        Path base = hasPom() ? project().getBasedir().toPath() : Path.of(session.getExecutionRootDirectory());
        return base.toAbsolutePath().normalize();
    }

    /** Resolves the given folder against the module. Without one, returns the build folder's subfolder of that name. */
    Path inBuildFolder(@Nullable String given, String name) {
        if (given != null) {
            return base().resolve(given).normalize();
        }
        String buildFolder = hasPom() ? project().getBuild().getDirectory() : "target";
        return base().resolve(buildFolder).resolve(name).normalize();
    }

    List<Path> classpath() {
        if (!hasPom()) {
            return List.of();
        }
        List<Path> classpath =
                new ArrayList<>(List.of(Path.of(project().getBuild().getOutputDirectory())));
        for (Artifact artifact : project().getArtifacts()) {
            if (artifact.getArtifactHandler().isAddedToClasspath() && artifact.getFile() != null) {
                classpath.add(artifact.getFile().toPath());
            }
        }
        return classpath;
    }

    Console console() {
        boolean interactive = session.getRequest().isInteractiveMode()
                && !session.isParallel()
                && log.isInfoEnabled()
                && Console.hasTerminal();
        return new ForwardingConsole(log::info, log::warn, interactive);
    }

    /** Asks Maven, which knows the settings' proxies, their exceptions and their decrypted passwords. */
    Optional<NetworkSettings.ProxyServer> proxyFor(URI address) {
        RemoteRepository server = new RemoteRepository.Builder("jssp-instances", "default", address.toString()).build();
        Proxy proxy = session.getRepositorySession().getProxySelector().getProxy(server);
        if (proxy == null) {
            return Optional.empty();
        }
        try (AuthenticationContext login = AuthenticationContext.forProxy(
                session.getRepositorySession(),
                new RemoteRepository.Builder(server).setProxy(proxy).build())) {
            UnaryOperator<String> secret = key -> login == null ? "" : requireNonNullElse(login.get(key), "");
            return Optional.of(new NetworkSettings.ProxyServer(
                    proxy.getHost(),
                    proxy.getPort(),
                    secret.apply(AuthenticationContext.USERNAME),
                    secret.apply(AuthenticationContext.PASSWORD)));
        }
    }

    Path commandLineJar(RepositorySystem repositorySystem) {
        DefaultArtifact jar = new DefaultArtifact("org.jssp", "jssp-maven-plugin", "cli", "jar", Resources.version());
        ArtifactRequest request = new ArtifactRequest(jar, project().getRemotePluginRepositories(), null);
        try {
            ArtifactResult resolved = repositorySystem.resolveArtifact(session.getRepositorySession(), request);
            return resolved.getArtifact().getFile().toPath();
        } catch (ArtifactResolutionException e) {
            throw new JsspException("Slurm's tasks need the plugin's command-line jar: " + e.getMessage(), e);
        }
    }
}
