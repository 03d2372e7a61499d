package org.jssp.plugin.internal.support.download;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.Optional;
import java.util.function.Function;

/**
 * How the front end lets the plugin reach a server.
 *
 * @param proxyFor gives the proxy for an address, if it has one
 */
public record NetworkSettings(boolean offline, Function<URI, Optional<ProxyServer>> proxyFor) {
    /** An HTTP proxy. An empty user means that it wants no login. */
    public record ProxyServer(String host, int port, String user, String password) {
        Proxy asProxy() {
            return new Proxy(Proxy.Type.HTTP, new InetSocketAddress(host, port));
        }

        String describe() {
            return "the proxy " + host + ":" + port;
        }
    }

    /** Leaves proxies to the JVM's own settings. */
    public static NetworkSettings direct(boolean offline) {
        return new NetworkSettings(offline, address -> Optional.empty());
    }
}
