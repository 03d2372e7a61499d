package org.jssp.solver.internal.io.shop.literal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jssp.solver.internal.io.literal.JsonLiterals;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads JSON. Invalid JSON is left to {@link ScriptReader}, as it may be Python. */
public final class JsonReader implements InstanceReader {
    private static final String NO_OPERATIONS = "holds no operations. Expected lists of [machine, duration] pairs, "
            + "a \"duration_matrix\" and a \"machines_matrix\", or objects with job, machine and duration";

    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        if (reading.options().format() != InstanceFormat.JSON && !JsonLiterals.seemsToBeIn(file)) {
            return List.of();
        }
        try {
            return read(file, reading, reading.options().columns().isEmpty());
        } catch (InputException e) {
            if (!e.isTentative() || !file.beginning().contains("\"data\"")) {
                throw e;
            }
            try {
                return read(file, reading, false);
            } catch (InputException again) {
                throw e;
            }
        }
    }

    private static List<NamedInstance> read(TextFile file, Reading reading, boolean streamsData) {
        return file.parse(text -> {
            try {
                return readDocument(new JsonLiterals(text, file.origin()), reading, streamsData);
            } catch (JsonProcessingException e) {
                throw file.invalidJson(e).tentatively();
            }
        });
    }

    private static List<NamedInstance> readDocument(JsonLiterals literals, Reading reading, boolean streamsData)
            throws IOException {
        JsonParser json = literals.parser();
        NamedValues values = new NamedValues(reading, "");
        JsonToken first = json.nextToken();
        Supplier<InputException> noShop = () -> reading.fault(1, NO_OPERATIONS);
        if (first != JsonToken.START_OBJECT) {
            return values.shopsOfFile(first == null ? Map.of() : Map.of("", literals.onlyValue()), noShop);
        }
        Map<String, Literal> members = new LinkedHashMap<>();
        JsplibDataList data = null;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            int line = json.currentTokenLocation().getLineNr();
            boolean isStreamed = streamsData && data == null && key.equals("data");
            if (json.nextToken() != JsonToken.START_ARRAY) {
                literals.put(members, key, literals.value());
            } else if (json.nextToken() == JsonToken.START_OBJECT && isStreamed) {
                data = new JsplibDataList(literals, reading);
                data.readList();
            } else {
                literals.put(members, key, literals.restOfList(line));
            }
        }
        literals.requireEnd();
        return data == null ? values.shopsOfFile(members, noShop) : List.of(data.build(members));
    }
}
