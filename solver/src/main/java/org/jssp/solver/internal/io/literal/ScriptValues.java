package org.jssp.solver.internal.io.literal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jssp.solver.internal.io.literal.ScriptTokens.Kind;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;

/**
 * Reads one value of a script from its tokens.
 *
 * @param sizes the numbers that have been given a name so far
 */
record ScriptValues(ScriptTokens tokens, LiteralBuilder builder, Map<String, Double> sizes, Origin origin) {

    /** An expression, or other code, where a plain value was expected. */
    static final class NoLiteral extends Exception {}

    Literal value(int depth) throws NoLiteral {
        int line = tokens.line();
        String text = tokens.text();
        Kind kind = tokens.kind();
        if (depth > LiteralBuilder.DEEPEST || kind == Kind.END || (kind == Kind.SIGN && !tokens.isOneOf("[(<{"))) {
            throw new NoLiteral();
        }
        tokens.advance();
        return switch (kind) {
            case NUMBER -> new Literal.Numeral(line, numberOf(text));
            case STRING -> new Literal.Text(line, text);
            case NAME -> nameOrCall(text, line, depth);
            default ->
                text.equals("{") ? dictionaryOrSet(line, depth) : list(line, depth, "])>".charAt("[(<".indexOf(text)));
        };
    }

    private static double numberOf(String text) throws NoLiteral {
        try {
            return Double.parseDouble(text.replace("_", ""));
        } catch (NumberFormatException e) {
            throw new NoLiteral();
        }
    }

    /** Commas between items are optional, as NumPy and OPL leave them out. */
    private Literal list(int line, int depth, char closer) throws NoLiteral {
        if (closer == ']' && tokens.skip("|")) {
            return rowsBetweenBars(line, depth);
        }
        LiteralBuilder.OpenList list = builder.openList(line);
        while (!tokens.skip(String.valueOf(closer))) {
            list.add(value(depth + 1));
            tokens.skip(",");
        }
        return list.close();
    }

    /** Reads MiniZinc's {@code [| 1, 2 | 3, 4 |]}, in which an index with a colon may head each row and column. */
    private Literal rowsBetweenBars(int line, int depth) throws NoLiteral {
        LiteralBuilder.OpenList rows = builder.openList(line);
        while (!tokens.skip("]")) {
            LiteralBuilder.OpenList row = builder.openList(tokens.line());
            boolean hasValues = false;
            while (!tokens.skip("|")) {
                if (tokens.is(Kind.NAME) && tokens.isBeforeColon()) {
                    tokens.advance();
                    tokens.skip(":");
                    continue;
                }
                Literal value = value(depth + 2);
                if (!tokens.skip(":")) {
                    row.add(value);
                    hasValues = true;
                    tokens.skip(",");
                }
            }
            if (hasValues) {
                rows.add(row.close());
            }
        }
        return rows.close();
    }

    private Literal dictionaryOrSet(int line, int depth) throws NoLiteral {
        Map<String, Literal> members = new LinkedHashMap<>();
        LiteralBuilder.OpenList items = builder.openList(line);
        while (!tokens.skip("}")) {
            Literal key = value(depth + 1);
            if (tokens.skip(":")) {
                builder.put(members, key.asCell(), value(depth + 1));
            } else {
                items.add(key);
            }
            tokens.skip(",");
        }
        return members.isEmpty() ? items.close() : new Literal.Members(line, members);
    }

    /** The only calls that are read wrap a value, as {@code np.array} and MiniZinc's {@code array2d} do. */
    private Literal nameOrCall(String first, int line, int depth) throws NoLiteral {
        String name = first;
        while (tokens.skip(".")) {
            name = tokens.text();
            tokens.advance();
        }
        if (name.matches("None|null|nan|NaN")) {
            return new Literal.Numeral(line, Double.NaN);
        }
        if (name.matches("True|False|true|false")) {
            return new Literal.Text(line, name);
        }
        if (!name.matches("(as)?array(\\dd)?|tensor|matrix|u?int\\d*|float\\d*") || !tokens.skip("(")) {
            throw new NoLiteral();
        }
        OptionalInt rows = name.matches("array\\dd") ? indexSets() : OptionalInt.empty();
        Literal inner = value(depth + 1);
        // What may follow is a data type, which changes no value.
        boolean hasMore = tokens.skip(",");
        while (hasMore && (tokens.is(Kind.NAME) || tokens.is(Kind.STRING) || tokens.isOneOf("=."))) {
            tokens.advance();
        }
        if (!tokens.skip(")")) {
            throw new NoLiteral();
        }
        boolean isShaped = name.equals("array2d") && rows.isPresent() && inner instanceof Literal.Vector;
        return isShaped ? ((Literal.Vector) inner).inRows(rows.getAsInt(), origin) : inner;
    }

    /** Skips the index sets of {@code array2d}, and returns the size of the first if it is a plain range. */
    private OptionalInt indexSets() throws NoLiteral {
        List<String> words = new ArrayList<>();
        while (!tokens.isOneOf("[")) {
            if (tokens.is(Kind.END) || words.size() > 50) {
                throw new NoLiteral();
            }
            words.add(tokens.text());
            tokens.advance();
        }
        if (words.size() < 4 || !words.get(1).equals("..") || !words.get(3).equals(",")) {
            return OptionalInt.empty();
        }
        double size = bound(words.get(2)) - bound(words.get(0)) + 1;
        return size >= 1 ? OptionalInt.of((int) size) : OptionalInt.empty();
    }

    private double bound(String word) {
        return NumberText.isPlain(word) ? Integer.parseInt(word) : sizes.getOrDefault(word, Double.NaN);
    }
}
