package org.jssp.plugin.internal.support.download;

import java.net.Authenticator;
import java.net.PasswordAuthentication;
import org.jspecify.annotations.Nullable;

/** Gives the login to a proxy once. Asked again, the JDK would send a wrong password until the account is locked. */
final class ProxyLogin extends Authenticator {
    private static final String DISABLED_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

    private final NetworkSettings.ProxyServer server;
    private boolean wasSent;

    ProxyLogin(NetworkSettings.ProxyServer server) {
        this.server = server;
        // Maven sends a Basic login to a proxy even for an HTTPS target. By default the JDK does not.
        if (!server.user().isEmpty() && System.getProperty(DISABLED_SCHEMES) == null) {
            System.setProperty(DISABLED_SCHEMES, "");
        }
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        if (getRequestorType() != RequestorType.PROXY
                || wasSent
                || server.user().isEmpty()) {
            return null;
        }
        wasSent = true;
        return new PasswordAuthentication(server.user(), server.password().toCharArray());
    }

    String explainRefusal() {
        String proxy = server.describe();
        if (wasSent) {
            return proxy + " refused the login of '" + server.user()
                    + "' (HTTP 407). Correct its username and password in Maven's settings.xml";
        }
        if (server.user().isEmpty()) {
            return proxy + " wants a login (HTTP 407). Give it a username and password in Maven's settings.xml";
        }
        return proxy + " wants a kind of login that this JVM does not send (HTTP 407), so the one in Maven's "
                + "settings.xml was not tried. To allow Basic, add -D" + DISABLED_SCHEMES + "= to MAVEN_OPTS";
    }
}
