package org.jssp.plugin.internal.maven;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.fetch.InstanceRepository;
import org.jssp.plugin.internal.fetch.Network;

/** A goal that may need instances of the catalogue. */
public abstract class InstancesMojo extends BaseMojo {
    /** The base URL or the folder that catalogue instances come from. It has the layout of JSPLib. */
    @Parameter(property = "jssp.instanceRepository", defaultValue = InstanceRepository.JSPLIB)
    String instanceRepository;

    /** Where fetched instances are kept. Default: .cache/jssp/instances in the local Maven repository. */
    @Parameter(property = "jssp.instanceCache")
    @Nullable
    String instanceCache;

    final InstanceRepository repository() {
        Path cache = instanceCache != null
                ? base().resolve(instanceCache)
                : Path.of(session.getLocalRepository().getBasedir(), InstanceRepository.CACHE);
        return new InstanceRepository(
                instanceRepository, base(), cache, new Network(session.isOffline(), this::proxyFor), console());
    }

    /** Asks Maven, which knows the settings' proxies, their exceptions and their decrypted passwords. */
    private Optional<Network.ProxyServer> proxyFor(URI address) {
        RemoteRepository server = new RemoteRepository.Builder("jssp-instances", "default", address.toString()).build();
        Proxy proxy = session.getRepositorySession().getProxySelector().getProxy(server);
        if (proxy == null) {
            return Optional.empty();
        }
        try (AuthenticationContext login = AuthenticationContext.forProxy(
                session.getRepositorySession(),
                new RemoteRepository.Builder(server).setProxy(proxy).build())) {
            UnaryOperator<String> secret = key -> login == null ? "" : requireNonNullElse(login.get(key), "");
            return Optional.of(new Network.ProxyServer(
                    proxy.getHost(),
                    proxy.getPort(),
                    secret.apply(AuthenticationContext.USERNAME),
                    secret.apply(AuthenticationContext.PASSWORD)));
        }
    }
}
