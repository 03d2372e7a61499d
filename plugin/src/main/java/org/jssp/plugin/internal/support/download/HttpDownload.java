package org.jssp.plugin.internal.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.support.Console;

/** Downloads a file over HTTP, with redirects, timeouts, and retries after temporary failures. */
public final class HttpDownload {
    private static final int ATTEMPTS = 3;
    private static final int MOST_REDIRECTS = 10;
    private static final int MOST_BYTES = 32 << 20;
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofSeconds(60);
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final String UNKNOWN_PROXY_LOGIN =
            "a proxy wants a login (HTTP 407). Enter it in Maven's settings.xml, and fetch with 'mvn jssp:fetch'";

    /** A failure that a retry would not cure. */
    private static final class PermanentFailure extends IOException {
        PermanentFailure(String message) {
            super(message);
        }
    }

    /** A temporary failure whose response has a {@code Retry-After} header. */
    private static final class ServerBusy extends IOException {
        final Duration retryAfter;

        ServerBusy(String message, Duration retryAfter) {
            super(message);
            this.retryAfter = retryAfter;
        }
    }

    private final URI address;
    private final Optional<String> login;
    private final NetworkSettings network;
    private final Duration timeout;
    private final Console console;

    public HttpDownload(String url, NetworkSettings network, Duration timeout, Console console) {
        address = Urls.parse(url);
        login = Urls.loginOf(url);
        this.network = network;
        this.timeout = timeout;
        this.console = console;
    }

    public byte[] get() throws IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try {
                return get(address, MOST_REDIRECTS);
            } catch (IOException e) {
                if (e instanceof PermanentFailure || attempt == ATTEMPTS) {
                    throw e;
                }
                long pause = 300L * attempt;
                if (e instanceof ServerBusy busy) {
                    console.info("The server is busy, and asks for a pause of " + busy.retryAfter.toSeconds() + " s.");
                    pause = Math.max(pause, busy.retryAfter.toMillis());
                }
                Thread.sleep(pause);
            }
        }
    }

    private byte[] get(URI target, int redirectsLeft) throws IOException {
        if (!String.valueOf(target.getScheme()).matches("(?i)https?")) {
            throw new PermanentFailure("the server redirects to " + target + ", which is not HTTP");
        }
        Optional<NetworkSettings.ProxyServer> proxy = network.proxyFor().apply(target);
        Optional<ProxyLogin> proxyLogin = proxy.map(ProxyLogin::new);
        HttpURLConnection connection = open(target, proxy);
        proxyLogin.ifPresent(connection::setAuthenticator);
        try {
            int status = statusOf(connection);
            if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
                throw new PermanentFailure(
                        proxyLogin.map(ProxyLogin::explainRefusal).orElse(UNKNOWN_PROXY_LOGIN));
            }
            String location = connection.getHeaderField("Location");
            if (REDIRECTS.contains(status) && location != null) {
                if (redirectsLeft == 0) {
                    throw new PermanentFailure("the server redirects without end");
                }
                return get(target.resolve(Urls.parse(location)), redirectsLeft - 1);
            }
            if (status != HttpURLConnection.HTTP_OK) {
                throw failureOf(status, connection);
            }
            return body(connection);
        } catch (IllegalArgumentException badAddress) {
            throw new PermanentFailure(badAddress.toString());
        } catch (ConnectException | UnknownHostException unreachable) {
            if (proxy.isEmpty()) {
                throw unreachable;
            }
            throw new IOException(proxy.get().describe() + " of Maven's settings.xml cannot be reached", unreachable);
        } finally {
            connection.disconnect();
        }
    }

    private HttpURLConnection open(URI target, Optional<NetworkSettings.ProxyServer> proxy) throws IOException {
        URL url = target.toURL();
        HttpURLConnection connection = (HttpURLConnection)
                (proxy.isPresent() ? url.openConnection(proxy.get().asProxy()) : url.openConnection());
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        connection.setRequestProperty("Accept", "*/*");
        if (login.isPresent() && Urls.haveSameOrigin(address, target)) {
            String credentials = Base64.getEncoder().encodeToString(login.get().getBytes(UTF_8));
            connection.setRequestProperty("Authorization", "Basic " + credentials);
        }
        return connection;
    }

    /** Returns the HTTP status. The JDK reports that a proxy refused a tunnel only in the text of an exception. */
    private static int statusOf(HttpURLConnection connection) throws IOException {
        try {
            connection.connect();
            return connection.getResponseCode();
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).matches("(?s).*\"HTTP/\\S+ 407.*")) {
                return HttpURLConnection.HTTP_PROXY_AUTH;
            }
            throw e;
        }
    }

    private IOException failureOf(int status, HttpURLConnection connection) {
        String message = "the server answered HTTP " + status;
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            String advice = login.isPresent()
                    ? "refused the login in the URL"
                    : "wants a login. Put user:password@ before the host";
            return new PermanentFailure(message + ", and so " + advice);
        }
        boolean isTemporary = status >= 500 || status == 408 || status == 429;
        if (!isTemporary) {
            return new PermanentFailure(message);
        }
        Optional<Duration> pause = retryAfter(connection);
        if (pause.isEmpty()) {
            return new IOException(message);
        }
        if (pause.get().compareTo(LONGEST_RETRY_AFTER) > 0) {
            return new PermanentFailure(
                    message + ", and asks for a pause of " + pause.get().toSeconds() + " s. A build waits at most "
                            + LONGEST_RETRY_AFTER.toSeconds() + " s, so try again later");
        }
        return new ServerBusy(message, pause.get());
    }

    /** Reads {@code Retry-After}, which holds either seconds or a date by the server's clock. */
    private static Optional<Duration> retryAfter(HttpURLConnection connection) {
        String header =
                requireNonNullElse(connection.getHeaderField("Retry-After"), "").strip();
        if (header.matches("\\d{1,18}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(header)));
        }
        long then = connection.getHeaderFieldDate("Retry-After", 0);
        long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
        return then > now ? Optional.of(Duration.ofMillis(then - now)) : Optional.empty();
    }

    private byte[] body(HttpURLConnection connection) throws IOException {
        long deadline = System.nanoTime() + timeout.multipliedBy(12).toNanos();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (InputStream in = connection.getInputStream()) {
            byte[] buffer = new byte[1 << 14];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                body.write(buffer, 0, read);
                if (body.size() > MOST_BYTES || System.nanoTime() > deadline) {
                    throw new PermanentFailure("the transfer does not end");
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
