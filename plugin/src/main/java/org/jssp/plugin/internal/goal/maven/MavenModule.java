package org.jssp.plugin.internal.goal.maven;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.worker.JvmOptions;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.FileEncoding;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.support.download.NetworkSettings;
import org.jssp.solver.internal.io.catalogue.CatalogueFiles;
import org.jssp.solver.internal.io.text.InputException;

/** The module that a goal runs in: its folders, its classpath, and Maven's settings. */
record MavenModule(MavenSession session, MojoExecution execution, Log log) {
    /** What a goal does. */
    interface Goal {
        void runIn(MavenModule module) throws MojoFailureException;
    }

    /** Runs a goal unless it is skipped. An error that the user can mend is shown without a stack trace. */
    void execute(boolean skip, Goal goal) throws MojoExecutionException, MojoFailureException {
        if (skip) {
            log.info("Skipped, as jssp.skip is set.");
            return;
        }
        try {
            new ParameterCheck(session, execution).refuseDoubtfulFlags();
            goal.runIn(this);
        } catch (JsspException | InputException e) {
            throw error(String.valueOf(e.getMessage()), e);
        } catch (InvalidPathException e) {
            throw error(FileEncoding.explain(e), e);
        } catch (OutOfMemoryError e) {
            throw error(String.valueOf(JsspException.fullHeap(e, FrontEnd.MAVEN).getMessage()), e);
        }
    }

    private MojoExecutionException error(String message, Throwable cause) {
        log.debug(cause);
        return new MojoExecutionException(message);
    }

    /** Returns the warnings about how the goal was called. */
    List<String> warnings() {
        return new ParameterCheck(session, execution).unknownProperties();
    }

    MavenProject project() {
        return session.getCurrentProject();
    }

    private boolean hasPom() {
        return project().getFile() != null;
    }

    Path base() {
        Path base = hasPom() ? project().getBasedir().toPath() : Path.of(session.getExecutionRootDirectory());
        return base.toAbsolutePath().normalize();
    }

    /** Resolves a folder against the module. One that is not given lies in the build folder, under the given name. */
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

    /** Workers get the user's properties, and the JDK that the project's toolchain names. */
    JvmOptions jvmOptions(ToolchainManager toolchains, boolean fork, @Nullable String jvmArgs) {
        Map<String, String> properties = new TreeMap<>();
        session.getUserProperties().forEach((name, value) -> properties.put(name.toString(), value.toString()));
        Toolchain jdk = hasPom() ? toolchains.getToolchainFromBuildContext("jdk", session) : null;
        return JvmOptions.of(fork, jvmArgs, jdk == null ? null : jdk.findTool("java"), properties);
    }

    Console console() {
        boolean interactive = session.getRequest().isInteractiveMode()
                && !session.isParallel()
                && log.isInfoEnabled()
                && Console.hasTerminal();
        return new Console() {
            @Override
            public void info(String message) {
                log.info(message);
            }

            @Override
            public void warn(String message) {
                log.warn(message);
            }

            @Override
            public boolean isInteractive() {
                return interactive;
            }
        };
    }

    InstanceRepository repository(String location, @Nullable String cache) {
        Path folder = cache != null
                ? base().resolve(cache)
                : Path.of(session.getLocalRepository().getBasedir(), CatalogueFiles.CACHE);
        NetworkSettings network = new NetworkSettings(session.isOffline(), this::proxyFor);
        return new InstanceRepository(location, base(), folder, network, console());
    }

    /** Asks Maven, which knows the settings' proxies, their exceptions and their decrypted passwords. */
    private Optional<NetworkSettings.ProxyServer> proxyFor(URI address) {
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
        try {
            DefaultArtifact jar =
                    new DefaultArtifact("org.jssp", "jssp-maven-plugin", "cli", "jar", Resources.version());
            ArtifactRequest request = new ArtifactRequest(jar, project().getRemotePluginRepositories(), null);
            return repositorySystem
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw new JsspException("Slurm's tasks need the plugin's command-line jar: " + e.getMessage(), e);
        }
    }
}
