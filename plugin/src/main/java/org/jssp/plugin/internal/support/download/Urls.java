package org.jssp.plugin.internal.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses URLs, and keeps their login, {@code user:password@}, out of all messages. */
public final class Urls {
    /** Group 2 is the login. Its first alternative is a password with a slash, after a colon that starts no port. */
    private static final Pattern LOGIN =
            Pattern.compile("(?s)([A-Za-z][A-Za-z\\d+.-]*://)([^/:\\[]*:(?!\\d*(?:/|$)).*?(?=@[^@/]*(?:/|$))|[^/]*)@");

    private Urls() {}

    /** Removes the login from each URL in a text. */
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

    /** Parses a URL without its login. Spaces and letters outside ASCII need not be escaped. */
    static URI parse(String url) {
        String escaped = withLonePercentsEscaped(withoutLogin(url)).replace(" ", "%20");
        return URI.create(URI.create(escaped).toASCIIString());
    }

    /** Returns the path of a file URL. A host other than "localhost" is a share on Windows, and an error elsewhere. */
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
