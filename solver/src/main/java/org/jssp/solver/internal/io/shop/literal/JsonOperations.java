package org.jssp.solver.internal.io.shop.literal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jssp.solver.internal.io.literal.JsonLiterals;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.shop.OperationTable;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads the list under {@code data} in JSPLib's JSON as it streams by, since it may have millions of operations. */
final class JsonOperations {
    private static final List<String> KEYS = List.of("job", "operation", "machine", "duration");
    private static final int JOB = 0;
    private static final int STEP = 1;
    private static final int MACHINE = 2;
    private static final int DURATION = 3;

    private final Origin origin;
    private final JsonLiterals literals;
    private final JsonParser json;
    private final OperationTable table;
    private final FurtherKeys furtherKeys;
    private final BitSet jobs = new BitSet();
    private final double[] values = new double[KEYS.size()];
    private int highestMachine = -1;
    private int lineOfHighestMachine;

    JsonOperations(Origin origin, JsonLiterals literals, Reading reading) {
        this.origin = origin;
        this.literals = literals;
        json = literals.parser();
        table = new OperationTable(origin, reading);
        furtherKeys = new FurtherKeys(origin, reading);
    }

    /** Begins at the list's first object. An error that another layout could explain is tentative. */
    void readList() throws IOException {
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            readOperation();
        }
    }

    private void readOperation() throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        Arrays.fill(values, Double.NaN);
        boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
        while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            int key = KEYS.indexOf(name);
            json.nextToken();
            if (key >= 0) {
                values[key] = number(key);
            } else {
                furtherKeys.see(name, literals.value());
            }
        }
        for (int key = 0; key < values.length; key++) {
            if (Double.isNaN(values[key])) {
                throw origin.fault(
                                line,
                                "this operation has no \"" + KEYS.get(key) + "\". Each needs "
                                        + String.join(", ", KEYS))
                        .tentatively();
            }
        }
        int job = (int) values[JOB];
        int machine = (int) values[MACHINE];
        if (job > InstanceLimits.OPERATIONS) {
            throw origin.fault(line, "job " + job + " is out of range. Number the jobs from 0");
        }
        if (machine > highestMachine) {
            highestMachine = machine;
            lineOfHighestMachine = line;
        }
        jobs.set(job);
        table.add(line, -1, job, (int) values[STEP], machine, values[DURATION]);
    }

    private double number(int key) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY && key == MACHINE) {
            throw fault("the machine is a list. Give each option an entry of its own")
                    .tentatively();
        }
        String text = json.getText();
        OptionalDouble value = NumberText.decimal(text);
        if (value.isEmpty() || (key != DURATION && value.getAsDouble() != (int) value.getAsDouble())) {
            throw fault("the " + KEYS.get(key) + " " + NumberText.objection(text))
                    .tentatively();
        }
        if (value.getAsDouble() < 0) {
            throw fault("the " + KEYS.get(key) + " " + text + " is negative. Use 0 or more");
        }
        return value.getAsDouble();
    }

    private InputException fault(String message) {
        return origin.fault(json.currentLocation().getLineNr(), message);
    }

    /** Takes the other members of the file, which may give its size. */
    NamedInstance toInstance(String name, Map<String, Literal> members) {
        int[] ids = jobs.stream().toArray();
        if (members.get("jobs") instanceof Literal.Numeral declared && declared.value() != ids.length) {
            throw origin.fault(
                    declared.line(),
                    "\"jobs\" is " + declared.asCell() + ", but \"data\" holds " + ids.length
                            + ". Correct one of them");
        }
        if (members.get("machines") instanceof Literal.Numeral declared && highestMachine > declared.value()) {
            throw origin.fault(
                    lineOfHighestMachine,
                    "machine " + highestMachine + " is out of range, as \"machines\" is " + declared.asCell());
        }
        return table.toInstance(name, ids.length, job -> Arrays.binarySearch(ids, job))
                .withJobNumbers(ids);
    }
}
