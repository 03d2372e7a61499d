package org.jssp.solver.internal.io.shop.literal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jssp.solver.internal.io.literal.JsonLiterals;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.shop.ShopBuilder;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads the list under {@code data} in JSPLib's JSON as a stream, since it may have millions of operations. */
final class JsplibDataList {
    private static final List<String> KEYS = List.of("job", "operation", "machine", "duration");
    private static final int JOB = 0;
    private static final int STEP = 1;
    private static final int MACHINE = 2;
    private static final int DURATION = 3;

    private final Reading reading;
    private final JsonLiterals literals;
    private final JsonParser json;
    private final ShopBuilder builder;
    private final UnreadKeys unreadKeys;
    private final BitSet jobs = new BitSet();
    private final double[] values = new double[KEYS.size()];
    private int highestMachine = -1;
    private int lineOfHighestMachine;

    JsplibDataList(JsonLiterals literals, Reading reading) {
        this.reading = reading;
        this.literals = literals;
        json = literals.parser();
        builder = new ShopBuilder(reading);
        unreadKeys = new UnreadKeys(reading);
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
                Literal value = literals.value();
                if (!name.equals("option")) {
                    unreadKeys.see(name, value);
                }
            }
        }
        for (int key = 0; key < values.length; key++) {
            if (Double.isNaN(values[key])) {
                String message =
                        "this operation has no \"" + KEYS.get(key) + "\". Each needs " + String.join(", ", KEYS);
                throw reading.fault(line, message).tentatively();
            }
        }
        int job = (int) values[JOB];
        int machine = (int) values[MACHINE];
        if (job > InstanceLimits.OPERATIONS) {
            throw reading.fault(line, "job " + job + " is out of range. Number the jobs from 0");
        }
        if (machine > highestMachine) {
            highestMachine = machine;
            lineOfHighestMachine = line;
        }
        jobs.set(job);
        builder.add(line, -1, job, (int) values[STEP], machine, values[DURATION]);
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
        return reading.fault(json.currentLocation().getLineNr(), message);
    }

    /** Builds the shop, and checks it against the size that the other members of the file may give. */
    NamedInstance build(Map<String, Literal> members) {
        int[] ids = jobs.stream().toArray();
        if (members.get("jobs") instanceof Literal.Numeral declared && declared.value() != ids.length) {
            String problem = "\"jobs\" is " + declared.asCell() + ", but \"data\" holds " + ids.length;
            throw reading.fault(declared.line(), problem + ". Correct one of them");
        }
        if (members.get("machines") instanceof Literal.Numeral declared && highestMachine > declared.value()) {
            throw reading.fault(
                    lineOfHighestMachine,
                    "machine " + highestMachine + " is out of range, as \"machines\" is " + declared.asCell());
        }
        unreadKeys.seeAllBut(Set.of(), members);
        builder.renumberJobs(job -> Arrays.binarySearch(ids, job));
        return builder.build().withJobNumbers(ids);
    }
}
