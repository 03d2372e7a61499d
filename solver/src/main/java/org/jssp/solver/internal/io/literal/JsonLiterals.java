package org.jssp.solver.internal.io.literal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.TextFile;

/** Reads JSON, with the comments and trailing commas that people leave in it. */
public final class JsonLiterals {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(LiteralBuilder.DEEPEST)
                    .maxStringLength(1 << 20)
                    .build())
            .build();

    private static final Pattern BEGINNING = Pattern.compile("(?:\\s*//.*){0,20}\\s*(\\{|\\[\\s*[\\[{])");

    private final Origin origin;
    private final JsonParser json;
    private final LiteralBuilder builder;

    public JsonLiterals(Reader text, Origin origin) throws IOException {
        json = JSON.createParser(text);
        builder = new LiteralBuilder(origin);
        this.origin = origin;
    }

    public static boolean seemsToBeIn(TextFile file) {
        return BEGINNING.matcher(file.beginning()).lookingAt();
    }

    /** Reads the value at whose first token the parser stands, which must be the file's last. */
    public Literal onlyValue() throws IOException {
        Literal value = value();
        requireEnd();
        return value;
    }

    public void requireEnd() throws IOException {
        if (json.nextToken() != null) {
            int line = json.currentLocation().getLineNr();
            throw origin.fault(line, "more follows the first value. Keep one in a JSON file")
                    .tentatively();
        }
    }

    public void put(Map<String, Literal> members, String key, Literal value) {
        builder.put(members, key, value);
    }

    /** Returns the parser, for a reader that streams a large part itself. */
    public JsonParser parser() {
        return json;
    }

    /** Reads the value at whose first token the parser stands. */
    public Literal value() throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_ARRAY) {
            json.nextToken();
            return restOfList(line);
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Literal> members = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                json.nextToken();
                builder.put(members, key, value());
            }
            return new Literal.Members(line, members);
        }
        if (token == JsonToken.VALUE_NULL) {
            return new Literal.Numeral(line, Double.NaN);
        }
        return token.isNumeric()
                ? new Literal.Numeral(line, json.getDoubleValue())
                : new Literal.Text(line, json.getText());
    }

    /** Reads a list at whose first item the parser stands. */
    public Literal restOfList(int line) throws IOException {
        LiteralBuilder.OpenList list = builder.openList(line);
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            list.add(value());
        }
        return list.close();
    }
}
