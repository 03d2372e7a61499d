package org.jssp.solver.internal.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Collects the operations of a JSON file as they stream by. */
final class JsonOperations {
    private static final List<String> KEYS = List.of("job", "operation", "machine", "duration");

    private final TextFile file;
    private final JsonParser json;
    private final OperationTable table;
    private final BitSet jobs = new BitSet();
    private int highestMachine = -1;
    private int lineOfHighestMachine;

    JsonOperations(TextFile file, JsonParser json) {
        this.file = file;
        this.json = json;
        table = new OperationTable(file);
    }

    NamedInstance readInstance(String name) throws IOException {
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
        int job = values[KEYS.indexOf("job")];
        int machine = values[KEYS.indexOf("machine")];
        if (job > InstanceLimits.OPERATIONS) {
            throw file.fault(line, "job " + job + " is out of range. Number the jobs from 0");
        }
        if (machine > highestMachine) {
            highestMachine = machine;
            lineOfHighestMachine = line;
        }
        jobs.set(job);
        table.add(line, job, values[KEYS.indexOf("operation")], machine, values[KEYS.indexOf("duration")]);
    }

    private int number(String key) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY && key.equals("machine")) {
            throw fault(UnsupportedShops.FLEXIBLE);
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
