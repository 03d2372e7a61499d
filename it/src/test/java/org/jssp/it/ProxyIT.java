package org.jssp.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real builds behind a proxy of their settings.xml. It listens on the loopback address, and passes nothing on. */
@Tag("slow")
class ProxyIT {
    private static final String RIGHT_LOGIN =
            "Basic " + Base64.getEncoder().encodeToString("ann:right".getBytes(UTF_8));

    private final List<String> logins = new CopyOnWriteArrayList<>();
    private ServerSocket proxy;
    private Consumer project;

    @BeforeEach
    void startProxy(@TempDir Path folder) throws IOException {
        project = Consumer.example("quickstart", folder);
        project.write("src/jssp/ft10.yaml", "benchmarks: [la01..la05]");
        proxy = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
        BackgroundThreads.start("proxy", () -> {
            while (!proxy.isClosed()) {
                try (Socket client = proxy.accept()) {
                    answer(client);
                } catch (IOException closed) {
                    // The test is over, or the client has gone.
                }
            }
        });
    }

    @AfterEach
    void stopProxy() throws IOException {
        proxy.close();
    }

    private void answer(Socket client) throws IOException {
        List<String> head = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        Optional<String> login = head.stream()
                .filter(line -> line.matches("(?i)Proxy-Authorization: .*"))
                .map(line -> line.split(" ", 2)[1])
                .findFirst();
        login.ifPresent(logins::add);
        String status = login.equals(Optional.of(RIGHT_LOGIN)) ? "404 Let in" : "407 Login needed";
        client.getOutputStream()
                .write(("HTTP/1.1 " + status
                                + "\r\nProxy-Authenticate: Basic realm=\"lab\"\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")
                        .getBytes(UTF_8));
    }

    private String fetch(String protocol, String password) throws Exception {
        project.write("settings.xml", """
        <settings><proxies><proxy>
          <id>lab</id><protocol>%s</protocol><host>127.0.0.1</host><port>%d</port>
          <username>ann</username><password>%s</password>
        </proxy></proxies></settings>
        """.formatted(protocol, proxy.getLocalPort(), password));
        String repository = protocol + "://127.0.0.1:" + proxy.getLocalPort();
        project.instanceRepository = repository;
        return project.mvn("-s", "settings.xml", "org.jssp:jssp-maven-plugin:0.1.0:fetch")
                .ends(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "https"})
    void aWrongPasswordIsSentOnce(String protocol) throws Exception {
        assertThat(fetch(protocol, "mistyped"))
                .contains("the proxy 127.0.0.1:" + proxy.getLocalPort() + " refused the login of 'ann'", "settings.xml")
                .doesNotContain("mistyped");
        assertThat(logins).hasSize(1);
    }

    @Test
    void theRightPasswordOpensATunnelWithNoFurtherSetting() throws Exception {
        assertThat(fetch("https", "right")).contains("404").doesNotContain("HTTP 407");
        assertThat(logins).containsOnly(RIGHT_LOGIN);
    }
}
