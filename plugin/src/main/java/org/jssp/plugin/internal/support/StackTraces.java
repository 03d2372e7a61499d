package org.jssp.plugin.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Stack traces cut down to what the author of an algorithm needs: their own frames, and the causes. */
public final class StackTraces {
    private static final Pattern CALLER_OF_USER_CODE = Pattern.compile(
            "org\\.jssp\\.plugin\\.internal\\.(spec\\.(binding|grid|algorithm)|run\\.(local|store|worker))\\..*");
    private static final String JACKSON = "com.fasterxml.jackson.";
    private static final int FIRST_FRAMES = 8;
    private static final int LAST_FRAMES = 4;
    private static final int MOST_CAUSES = 8;

    private StackTraces() {}

    /** Returns the exception and each of its causes, with their frames. */
    public static String describe(Throwable thrown) {
        StringBuilder text = new StringBuilder();
        Throwable link = thrown;
        for (int depth = 0; link != null && depth <= MOST_CAUSES; depth++) {
            text.append(depth == 0 ? "" : "\nCaused by: ").append(link).append(frames(link.getStackTrace()));
            link = link.getCause();
        }
        return text.toString();
    }

    /** Returns a line for each frame, each after a line break. Of the JDK's frames only the topmost is kept. */
    public static String frames(StackTraceElement[] stack) {
        List<String> lines = new ArrayList<>();
        for (StackTraceElement frame : stack) {
            if (callsUserCode(frame.getClassName())) {
                break;
            }
            if (lines.isEmpty() || frame.getModuleName() == null) {
                lines.add("\n    at " + frame);
            }
        }
        // Jackson stands between the plugin and a user's constructor.
        while (!lines.isEmpty() && lines.get(lines.size() - 1).contains(JACKSON)) {
            lines.remove(lines.size() - 1);
        }
        int leftOut = lines.size() - FIRST_FRAMES - LAST_FRAMES;
        if (leftOut > 1) {
            lines.subList(FIRST_FRAMES, FIRST_FRAMES + leftOut).clear();
            lines.add(FIRST_FRAMES, "\n    ... " + leftOut + " more");
        }
        return String.join("", lines);
    }

    /** Tells whether a class or method is in a package that calls users' code. Traces are cut off there. */
    public static boolean callsUserCode(String name) {
        return CALLER_OF_USER_CODE.matcher(name).matches();
    }

    /** Returns only the message of a plain IllegalArgumentException, which rejects a setting; else the trace. */
    public static String describeRefusal(Throwable thrown) {
        boolean isPlain = thrown.getClass() == IllegalArgumentException.class && thrown.getCause() == null;
        return isPlain && thrown.getMessage() != null ? thrown.getMessage() : describe(thrown);
    }
}
