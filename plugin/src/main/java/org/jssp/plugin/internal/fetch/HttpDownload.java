package org.jssp.plugin.internal.fetch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gets a file over HTTP: follows redirects, times out, and retries what may pass. */
record HttpDownload(NetworkSettings network, Duration timeout) {
    private static final int ATTEMPTS = 3;
    private static final int MOST_REDIRECTS = 10;
    private static final int MOST_BYTES = 32 << 20;

    /** A failure that another attempt would meet again. */
    private static final class Refusal extends IOException {
        Refusal(String message) {
            super(message);
        }
    }

    byte[] get(URI address) throws IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try {
                return get(address, MOST_REDIRECTS);
            } catch (IOException e) {
                if (e instanceof Refusal || attempt == ATTEMPTS) {
                    throw e;
                }
                Thread.sleep(300L * attempt);
            }
        }
    }

    private byte[] get(URI address, int redirectsLeft) throws IOException {
        HttpURLConnection connection = open(address);
        try {
            int status = connection.getResponseCode();
            String location = connection.getHeaderField("Location");
            if (status / 100 == 3 && location != null) {
                if (redirectsLeft == 0) {
                    throw new Refusal("the server redirects without end");
                }
                return get(address.resolve(location), redirectsLeft - 1);
            }
            if (status != HttpURLConnection.HTTP_OK) {
                String message = "the server answered HTTP " + status;
                throw status >= 500 || status == 408 || status == 429 ? new IOException(message) : new Refusal(message);
            }
            return body(connection);
        } catch (IllegalArgumentException badAddress) {
            throw new Refusal(badAddress.toString());
        } finally {
            connection.disconnect();
        }
    }

    private HttpURLConnection open(URI address) throws IOException {
        if (!String.valueOf(address.getScheme()).matches("(?i)https?")) {
            throw new Refusal("the server redirects to " + address + ", which is not HTTP");
        }
        Optional<NetworkSettings.ProxyServer> proxy = network.proxyFor().apply(address);
        HttpURLConnection connection = proxy.isPresent()
                ? openThrough(proxy.get(), address)
                : (HttpURLConnection) address.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        return connection;
    }

    private static HttpURLConnection openThrough(NetworkSettings.ProxyServer server, URI address) throws IOException {
        Proxy proxy = new Proxy(Proxy.Type.HTTP, new InetSocketAddress(server.host(), server.port()));
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(proxy);
        if (!server.user().isEmpty()) {
            PasswordAuthentication login =
                    new PasswordAuthentication(server.user(), server.password().toCharArray());
            connection.setAuthenticator(new Authenticator() {
                @Override
                protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                    return getRequestorType() == RequestorType.PROXY ? login : null;
                }
            });
        }
        return connection;
    }

    private byte[] body(HttpURLConnection connection) throws IOException {
        long deadline = System.nanoTime() + timeout.multipliedBy(12).toNanos();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (InputStream in = connection.getInputStream()) {
            byte[] buffer = new byte[1 << 14];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                body.write(buffer, 0, read);
                if (body.size() > MOST_BYTES || System.nanoTime() > deadline) {
                    throw new Refusal("the transfer does not end");
                }
            }
        }
        if (body.size() < connection.getContentLengthLong()) {
            throw new IOException("the transfer was cut after " + body.size() + " of "
                    + connection.getContentLengthLong() + " bytes");
        }
        return body.toByteArray();
    }
}
