package org.jssp.plugin.internal.spec.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.goal.FetchGoal;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.support.download.HttpDownload;
import org.jssp.plugin.internal.support.download.NetworkSettings;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fetches ft10, whose numbers the project has, from a server on the loopback address. */
class InstanceRepositoryTest {
    private static final CatalogueEntry FT10 = Catalogue.byName("ft10").orElseThrow();
    private static final byte[] CONTENT =
            Resources.text(Catalogue.class, "ft10.txt").getBytes(UTF_8);

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> logins = new CopyOnWriteArrayList<>();
    private volatile String retryAfter;
    private Project project;
    private HttpServer server;
    private String address;

    @BeforeEach
    void startServer(@TempDir Path folder) throws IOException {
        project = new Project(folder);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        address = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(
                exchange.getRequestURI() + " " + exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
        String behaviour = exchange.getRequestURI().getPath().split("/", -1)[1];
        byte[] body = behaviour.equals("wrong") ? "1 1\n0 5\n".getBytes(UTF_8) : CONTENT;
        logins.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
        String elsewhere = "http://localhost:" + server.getAddress().getPort() + "/good";
        exchange.getResponseHeaders()
                .add("Location", Map.of("loop", "/loop", "away", elsewhere).getOrDefault(behaviour, "/good"));
        exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"lab\"");
        if (retryAfter != null) {
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
        }
        exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"lab\"");
        int status = switch (behaviour) {
            case "moved", "loop", "away" -> 302;
            case "locked" -> 407;
            case "private" -> 401;
            case "busy" -> requests.size() < 2 ? 429 : 200;
            case "down" -> 503;
            case "missing" -> 404;
            case "flaky" -> requests.size() < 3 ? 503 : 200;
            case "login" -> exchange.getRequestHeaders().containsKey("Proxy-Authorization") ? 200 : 407;
            default -> 200;
        };
        if (!behaviour.equals("silent")) {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body, 0, behaviour.equals("cut") ? 100 : body.length);
            exchange.getResponseBody().flush();
            exchange.getResponseBody().close();
        }
    }

    private InstanceRepository repository(String location, NetworkSettings network) {
        return new InstanceRepository(location, project.folder, project.folder.resolve("cache"), network, project);
    }

    private int fetchJobs(String behaviour, boolean offline) {
        return repository(address + "/" + behaviour, NetworkSettings.direct(offline))
                .load(FT10)
                .instance()
                .jobs();
    }

    @ParameterizedTest
    @ValueSource(strings = {"good", "moved", "flaky"})
    void fetchesOnceAndThenWorksOffline(String behaviour) {
        assertThatThrownBy(() -> fetchJobs(behaviour, true)).hasMessageContaining("offline");
        assertThat(requests).isEmpty();
        assertThat(fetchJobs(behaviour, false)).isEqualTo(10);
        assertThat(fetchJobs(behaviour, true)).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"missing, HTTP 404", "cut, ft10", "wrong, digest", "loop, redirects without end"})
    void aFailureSaysHowToUseALocalCopy(String behaviour, String reason) {
        assertThatThrownBy(() -> fetchJobs(behaviour, false))
                .isInstanceOf(JsspException.class)
                .hasMessageContaining(reason)
                .hasMessageContaining("To use a local copy");
        assertThat(project.folder.resolve("cache")).doesNotExist();
    }

    @Test
    void givesUpOnASilentServer() {
        assertThatThrownBy(() -> new HttpDownload(
                                address + "/silent", NetworkSettings.direct(false), Duration.ofMillis(100), project)
                        .get())
                .isInstanceOf(SocketTimeoutException.class);
    }

    @Test
    void aDamagedCacheEntryIsFetchedAgain() {
        Path cached = project.write("cache/ft10.txt", "10 10");
        assertThat(fetchJobs("good", false)).isEqualTo(10);
        assertThat(cached).hasBinaryContent(CONTENT);
    }

    @Test
    void goesThroughAProxyWithALogin() {
        NetworkSettings network = new NetworkSettings(
                false,
                target -> Optional.of(new NetworkSettings.ProxyServer(
                        "127.0.0.1", server.getAddress().getPort(), "a", "b")));
        repository(address + "/login", network).load(FT10);
        assertThat(requests).last().isEqualTo(address + "/login/" + FT10.path() + " Basic YTpi");
    }

    @Test
    void readsAFolderByItsPathOrUrl() throws IOException {
        project.write("my copy/" + FT10.path(), new String(CONTENT, UTF_8));
        String path = project.folder.resolve("my copy").toUri().getRawPath();
        for (String location : List.of(
                "my copy",
                "file://" + path,
                "file:" + path,
                "file://localhost" + path,
                "FILE://LocalHost" + path.replace("%20", " "))) {
            assertThat(repository(location, NetworkSettings.direct(true))
                            .load(FT10)
                            .name())
                    .isEqualTo("ft10");
            Files.delete(project.folder.resolve("cache/ft10.txt"));
        }
    }

    @Test
    void anInstanceGivesTheSameRunsFromEverySource() {
        Path data = Project.publicInstances().getParent();
        FetchGoal.run(
                List.of(project.write("f.yaml", "benchmarks: [la01]")),
                repository(Project.publicInstances().toString(), NetworkSettings.direct(true)));
        project.force = true;
        for (List<String> sources : List.of(
                List.of("la01", data + "/formats/la01.json", data + "/formats/orlib-jobshop1.txt#la01"),
                List.of("ta01", data + "/formats/tai015_15.txt#1"))) {
            assertThat(sources.stream()
                            .map(source -> {
                                project.gate("algorithms: {hamilton: {QUICK}}¶benchmarks: [{name: x, instances: '"
                                        + source + "'}]");
                                return project.output("results.json");
                            })
                            .distinct())
                    .singleElement()
                    .asString()
                    .contains("bestKnown");
        }
    }

    @ParameterizedTest
    @CsvSource({"a, refused the login of 'a', 1", "'', wants a login, 0"})
    void aProxysRefusalIsExplainedAndThePasswordSentOnce(String user, String reason, int sent) {
        int port = server.getAddress().getPort();
        NetworkSettings network = new NetworkSettings(
                false, target -> Optional.of(new NetworkSettings.ProxyServer("127.0.0.1", port, user, "secret")));
        assertThatThrownBy(() -> repository(address + "/locked", network).load(FT10))
                .hasMessageContainingAll("the proxy 127.0.0.1:" + port, reason, "settings.xml")
                .hasMessageNotContaining("secret");
        assertThat(requests).filteredOn(request -> request.contains("Basic")).hasSize(sent);
    }

    @Test
    void waitsAsLongAsABusyServerAsks() {
        retryAfter = "1";
        long start = System.nanoTime();
        assertThat(fetchJobs("busy", false)).isEqualTo(10);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
        assertThat(requests).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"61", "999999999999", "Fri, 31 Dec 2100 23:59:59 GMT"})
    void doesNotAskAgainBeforeALongPauseIsOver(String pause) {
        retryAfter = pause;
        assertThatThrownBy(() -> fetchJobs("down", false)).hasMessageContainingAll("HTTP 503", "waits at most 60 s");
        assertThat(requests).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "secret, secret",
        "se%40cret, se@cret",
        "se@cret, se@cret",
        "se/cr#et, se/cr#et",
        "100% se+cret, 100% se+cret"
    })
    void aLoginInTheUrlGoesToItsServerAloneAndIsNeverShown(String written, String meant) {
        String withLogin = address.replace("//", "//ann:" + written + "@");
        for (String failing : List.of(withLogin + "/private", withLogin + "/<>", withLogin.replace("http", "ftp"))) {
            assertThatThrownBy(() ->
                            repository(failing, NetworkSettings.direct(false)).load(FT10))
                    .hasMessageContaining("://127.0.0.1:")
                    .hasMessageNotContainingAny("ann:", written);
        }
        repository(withLogin + "/away", NetworkSettings.direct(false)).load(FT10);
        String login = "Basic " + Base64.getEncoder().encodeToString(("ann:" + meant).getBytes(UTF_8));
        assertThat(logins).containsExactly(login, login, "null");
        assertThat(project.log).containsExactly("Fetched ft10 from " + address + "/away/" + FT10.path());
    }

    @Test
    void anAtSignInThePathIsNoLogin() {
        assertThat(fetchJobs("good/clone@v1", false)).isEqualTo(10);
        assertThat(logins).containsExactly("null");
    }
}
