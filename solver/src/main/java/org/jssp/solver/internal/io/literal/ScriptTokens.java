package org.jssp.solver.internal.io.literal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the data of a Python, MiniZinc or OPL program into tokens, and drops its comments. */
final class ScriptTokens {
    /** In the order of the groups of {@link #TOKEN}. */
    enum Kind {
        NUMBER,
        NAME,
        STRING,
        SIGN,
        END
    }

    private static final String BLANKS = "(?:[\\h\\v\\p{Cc}\\\\\\uFEFF]++|(?:[#%]|//).*+|/\\*(?s:.*?)(?:\\*/|\\z))*+";
    private static final String NUMBER = "-?\\.?\\d[\\d_]*+(?:\\.(?!\\.)\\d*+)?(?:[eE][-+\\d]*+)?";

    /** Only Python's strings in three quotes may go on in the next line. */
    private static final String STRING = "\"{3}(?s:.*?)(?:\"{3}|\\z)|'{3}(?s:.*?)(?:'{3}|\\z)"
            + "|\"(?:[^\"\\\\\\v]++|\\\\.)*+\"?|'(?:[^'\\\\\\v]++|\\\\.)*+'?";

    private static final Pattern TOKEN =
            Pattern.compile(BLANKS + "(?:(" + NUMBER + ")|([\\p{L}_][\\p{L}\\d_]*+)|(" + STRING + ")|(\\.++|.)|())");
    private static final List<Kind> KINDS = List.of(Kind.values());

    private final String script;
    private final Matcher matcher;
    private Kind kind = Kind.END;
    private String token = "";
    private int end;
    private int line = 1;
    private int lineOfToken = 1;
    private int lineOfLastToken;

    ScriptTokens(String script) {
        this.script = script;
        matcher = TOKEN.matcher(script);
        advance();
    }

    Kind kind() {
        return kind;
    }

    boolean is(Kind wanted) {
        return kind == wanted;
    }

    String text() {
        return token;
    }

    int line() {
        return lineOfToken;
    }

    boolean isBeforeColon() {
        return script.startsWith(":", end);
    }

    boolean beginsALine() {
        return lineOfToken > lineOfLastToken;
    }

    /** Tells whether the token is one of the given punctuation characters. */
    boolean isOneOf(String signs) {
        return kind == Kind.SIGN && token.length() == 1 && signs.contains(token);
    }

    /** Skips the token if it is one of the given punctuation characters. */
    boolean skip(String signs) {
        boolean fits = isOneOf(signs);
        if (fits) {
            advance();
        }
        return fits;
    }

    void advance() {
        matcher.region(end, script.length()).lookingAt();
        int group = 1;
        while (matcher.start(group) < 0) {
            group++;
        }
        kind = KINDS.get(group - 1);
        token = kind == Kind.STRING
                ? matcher.group(group).replaceAll("^([\"'])(\\1\\1)?|(\"{3}|'{3}|[\"'])$|\\\\(.)", "$4")
                : matcher.group(group);
        lineOfLastToken = line;
        lineOfToken = countLinesUpTo(matcher.start(group));
        countLinesUpTo(matcher.end());
    }

    private int countLinesUpTo(int index) {
        for (; end < index; end++) {
            line += script.charAt(end) == '\n' || (script.charAt(end) == '\r' && !script.startsWith("\n", end + 1))
                    ? 1
                    : 0;
        }
        return line;
    }
}
