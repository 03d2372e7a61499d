package org.jssp.solver.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jssp.solver.internal.model.Limits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads JSPLib's JSON: an object whose {@code data} lists operations with job, operation, machine and duration. */
final class JsonReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();
    private static final List<String> KEYS = List.of("job", "operation", "machine", "duration");

    private final TextFile file;
    private final JsonParser json;
    private final OperationTable table;
    private final BitSet jobs = new BitSet();
    private int highestMachine = -1;
    private int lineOfHighestMachine;

    private JsonReader(TextFile file, JsonParser json) {
        this.file = file;
        this.json = json;
        table = new OperationTable(file);
    }

    static NamedInstance read(TextFile file, String name) {
        return file.parse(text -> {
            try (JsonParser json = JSON.createParser(text)) {
                return new JsonReader(file, json).readObject(name);
            } catch (JsonProcessingException e) {
                throw file.fault(
                        e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                        "this is not valid JSON: " + e.getOriginalMessage());
            }
        });
    }

    private NamedInstance readObject(String name) throws IOException {
        Map<String, Integer> declared = new HashMap<>();
        boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
        while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            if (key.equals("data") && value == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    readOperation();
                }
            } else if ((key.equals("jobs") || key.equals("machines"))
                    && json.currentToken().isNumeric()) {
                declared.put(key, number(key));
            } else {
                json.skipChildren();
            }
        }
        if (table.size() == 0) {
            throw fault("holds no operations. Expected an object whose \"data\" lists objects with "
                    + String.join(", ", KEYS));
        }
        if (json.nextToken() != null) {
            throw fault("more follows the instance. Keep one instance in a JSON file");
        }
        int[] ids = jobs.stream().toArray();
        if (declared.getOrDefault("jobs", ids.length) != ids.length) {
            throw file.fault(
                    1,
                    "\"jobs\" is " + declared.get("jobs") + ", but \"data\" holds " + ids.length
                            + ". Correct one of them");
        }
        if (highestMachine > declared.getOrDefault("machines", highestMachine)) {
            throw file.fault(
                    lineOfHighestMachine,
                    "machine " + highestMachine + " is out of range, as \"machines\" is " + declared.get("machines"));
        }
        return table.toInstance(name, ids.length, job -> Arrays.binarySearch(ids, job));
    }

    private void readOperation() throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        int[] values = {-1, -1, -1, -1};
        boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
        while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
            int key = KEYS.indexOf(json.currentName());
            json.nextToken();
            if (key >= 0) {
                values[key] = number(KEYS.get(key));
            }
            json.skipChildren();
        }
        for (int key = 0; key < values.length; key++) {
            if (values[key] < 0) {
                throw file.fault(
                        line, "this operation has no \"" + KEYS.get(key) + "\". Each needs " + String.join(", ", KEYS));
            }
        }
        if (values[0] > Limits.OPERATIONS) {
            throw file.fault(line, "job " + values[0] + " is out of range. Number the jobs from 0");
        }
        if (values[2] > highestMachine) {
            highestMachine = values[2];
            lineOfHighestMachine = line;
        }
        jobs.set(values[0]);
        table.add(line, values[0], values[1], values[2], values[3]);
    }

    private int number(String key) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY && key.equals("machine")) {
            throw fault(OtherShops.FLEXIBLE);
        }
        String text = json.getText();
        int value = WholeNumber.parse(text).orElseThrow(() -> fault("the " + key + " " + WholeNumber.objection(text)));
        if (value < 0) {
            throw fault("the " + key + " " + value + " is negative. Use 0 or more");
        }
        return value;
    }

    private InputException fault(String message) {
        return file.fault(json.currentLocation().getLineNr(), message);
    }
}
