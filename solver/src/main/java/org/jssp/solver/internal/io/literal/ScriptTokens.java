package org.jssp.solver.internal.io.literal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.function.IntPredicate;

/** Splits the data of a Python, MiniZinc or OPL program into tokens, and drops its comments. */
final class ScriptTokens {
    enum Kind {
        NUMBER,
        NAME,
        STRING,
        SIGN,
        END
    }

    private static final int LONGEST_TOKEN = 1000;

    private final PushbackReader text;
    private final StringBuilder token = new StringBuilder();
    private Kind kind = Kind.END;
    private int line = 1;
    private int lineOfToken = 1;
    private int lineOfLastToken;

    ScriptTokens(Reader text) throws IOException {
        this.text = new PushbackReader(new BufferedReader(text), 4);
        advance();
    }

    Kind kind() {
        return kind;
    }

    boolean is(Kind wanted) {
        return kind == wanted;
    }

    String text() {
        return token.toString();
    }

    int line() {
        return lineOfToken;
    }

    boolean isBeforeColon() throws IOException {
        return peek() == ':';
    }

    boolean beginsALine() {
        return lineOfToken > lineOfLastToken;
    }

    /** Tells whether the token is one of the given punctuation characters. */
    boolean isOneOf(String signs) {
        return kind == Kind.SIGN && token.length() == 1 && signs.indexOf(token.charAt(0)) >= 0;
    }

    /** Skips the token if it is one of the given punctuation characters. */
    boolean skip(String signs) throws IOException {
        boolean fits = isOneOf(signs);
        if (fits) {
            advance();
        }
        return fits;
    }

    void advance() throws IOException {
        lineOfLastToken = line;
        int c = afterBlanks();
        lineOfToken = line;
        token.setLength(0);
        if (c < 0) {
            kind = Kind.END;
            return;
        }
        if (c == '"' || c == '\'') {
            readString(c);
            return;
        }
        token.append((char) c);
        if (isDigit(c) || ((c == '-' || c == '.') && isDigit(peek()))) {
            readNumber();
        } else if (Character.isLetter(c) || c == '_') {
            kind = Kind.NAME;
            readWhile(next -> Character.isLetterOrDigit(next) || next == '_');
        } else {
            kind = Kind.SIGN;
            readWhile(next -> c == '.' && next == '.');
        }
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private void readNumber() throws IOException {
        kind = Kind.NUMBER;
        readWhile(next -> isDigit(next) || next == '_');
        if (peek() == '.') {
            text.read();
            // In 1..10 the dots make a range.
            if (peek() == '.') {
                text.unread('.');
                return;
            }
            token.append('.');
            readWhile(ScriptTokens::isDigit);
        }
        if (peek() == 'e' || peek() == 'E') {
            token.append((char) text.read());
            readWhile(next -> isDigit(next) || next == '+' || next == '-');
        }
    }

    /** Also reads Python's strings in three quotes. Any other string ends with its line at the latest. */
    private void readString(int quote) throws IOException {
        kind = Kind.STRING;
        int opening = 1;
        while (opening < 3 && peek() == quote) {
            text.read();
            opening++;
        }
        int closing = opening == 2 ? 2 : 0;
        while (closing < opening && peek() >= 0 && (opening == 3 || (peek() != '\n' && peek() != '\r'))) {
            int c = read();
            closing = c == quote ? closing + 1 : 0;
            int kept = c == '\\' ? read() : c;
            if (closing == 0 && token.length() < LONGEST_TOKEN) {
                token.append((char) kept);
            }
        }
    }

    private void readWhile(IntPredicate belongs) throws IOException {
        while (belongs.test(peek()) && token.length() < LONGEST_TOKEN) {
            token.append((char) text.read());
        }
    }

    private int afterBlanks() throws IOException {
        while (true) {
            int c = read();
            if (c == '#' || c == '%' || (c == '/' && peek() == '/')) {
                while (peek() >= 0 && peek() != '\n' && peek() != '\r') {
                    read();
                }
            } else if (c == '/' && peek() == '*') {
                read();
                int last = 0;
                for (int next = read(); next >= 0 && !(last == '*' && next == '/'); next = read()) {
                    last = next;
                }
            } else if (c < 0 || (c > ' ' && !Character.isSpaceChar(c) && c != '\\' && c != '\uFEFF')) {
                return c;
            }
        }
    }

    private int read() throws IOException {
        int c = text.read();
        if (c == '\n' || (c == '\r' && peek() != '\n')) {
            line++;
        }
        return c;
    }

    private int peek() throws IOException {
        int c = text.read();
        if (c >= 0) {
            text.unread(c);
        }
        return c;
    }
}
