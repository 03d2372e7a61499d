package org.jssp.solver.internal.io.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a text is no JSON, without the parser's advice to programmers. */
public final class JsonFaults {
    /** The end of a message, which names the parser's features and limits, and the source of its input. */
    private static final Pattern ADVICE =
            Pattern.compile("(?s)\\s*(: enable `|\\(?(not recognized as one since|consider enabling"
                    + "|bound as `|start marker at|for \\w+ starting at)|, from `|\\(?at \\[Source).*");

    private JsonFaults() {}

    public static String describe(JsonProcessingException e) {
        return describe(String.valueOf(e.getOriginalMessage()));
    }

    /** The plugin has a Jackson of its own, and so passes only the parser's message. */
    public static String describe(String message) {
        if (message.startsWith("Trailing token")) {
            return "there is more text after its end";
        }
        Matcher advice = ADVICE.matcher(message);
        if (!advice.find()) {
            return message;
        }
        return message.substring(0, advice.start()) + (advice.group(1).startsWith(",") ? ")" : "");
    }
}
