package org.jssp.plugin.internal.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the login of a URL, {@code user:password@}, apart from all that is shown. */
public final class Addresses {
    /** The second form is a password with a slash in it. The colon before it cannot be that of a port. */
    private static final Pattern LOGIN =
            Pattern.compile("(?s)([A-Za-z][A-Za-z\\d+.-]*://)([^/:\\[]*:(?!\\d*(?:/|$)).*?(?=@[^@/]*(?:/|$))|[^/]*)@");

    private Addresses() {}

    /** Takes a URL, or a text that has one. */
    public static String withoutLogin(String text) {
        return LOGIN.matcher(text).replaceAll("$1");
    }

    /** Returns {@code user:password}, with the escapes such as %40 resolved. */
    static Optional<String> loginOf(String url) {
        Matcher found = LOGIN.matcher(url);
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        String login = found.group(2).contains(":") ? found.group(2) : found.group(2) + ":";
        return Optional.of(URLDecoder.decode(withLonePercentsEscaped(login).replace("+", "%2B"), UTF_8));
    }

    private static String withLonePercentsEscaped(String text) {
        return text.replaceAll("%(?!\\p{XDigit}{2})", "%25");
    }

    /** Also takes a URL as people type it, with spaces and letters beyond ASCII. */
    static URI parse(String url) {
        String escaped = withLonePercentsEscaped(withoutLogin(url)).replace(" ", "%20");
        return URI.create(URI.create(escaped).toASCIIString());
    }

    /** A host, unless it is "localhost", names a share on Windows, and is refused elsewhere. */
    public static Path fileOf(String url) {
        String local = url.replaceFirst("(?i)^file:(//localhost(?=/))?", "file:")
                .replace("#", "%23")
                .replace("?", "%3F");
        return Path.of(parse(local));
    }

    static boolean haveSameOrigin(URI one, URI other) {
        return one.getScheme().equalsIgnoreCase(other.getScheme())
                && String.valueOf(one.getRawAuthority()).equalsIgnoreCase(other.getRawAuthority());
    }
}
