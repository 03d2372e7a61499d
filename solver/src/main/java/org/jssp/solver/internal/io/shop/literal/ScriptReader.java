package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ScriptLiterals;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.io.text.TimeFactor;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads the data of a Python, MiniZinc or OPL program. */
public final class ScriptReader implements InstanceReader {
    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        if (reading.options().format() == InstanceFormat.CSV || !ScriptLiterals.seemsToBeIn(file)) {
            return List.of();
        }
        ScriptLiterals script = ScriptLiterals.of(file);
        Map<String, Literal> values = new LinkedHashMap<>();
        Map<String, InputException> unreadable = new LinkedHashMap<>(script.unreadable());
        for (ScriptLiterals.Assignment assignment : script.assignments()) {
            Literal earlier = values.put(assignment.name(), assignment.value());
            if (earlier != null && earlier.depth() > 1) {
                String message = "a second value follows the one on line " + earlier.line()
                        + ". Keep one, or give each a name of its own";
                unreadable.putIfAbsent(
                        assignment.name(), file.fault(assignment.value().line(), message));
            }
        }
        unreadable.forEach((name, fault) -> {
            if (values.containsKey(name) && requireNonNull(values.get(name)).depth() > 1) {
                throw fault;
            }
        });
        // What code builds up from an empty list is no data.
        values.keySet().removeAll(unreadable.keySet());
        List<NamedInstance> shops = new NamedValues(reading).shopsIn(values, reading.stem());
        if (shops.isEmpty()) {
            String noShop = "holds no shop. Expected a list of jobs, each a list of (machine, duration) pairs, "
                    + "or two matrices with names such as 'machines' and 'durations'";
            throw unreadable.values().stream()
                    .findFirst()
                    .orElse(file.fault(0, noShop))
                    .tentatively();
        }
        for (String name : unreadable.keySet()) {
            TimeFactor factor = TimeFactor.namedIn(name).orElse(TimeFactor.OTHER_TIME);
            if (factor == TimeFactor.SETUP || factor == TimeFactor.RELEASE || factor == TimeFactor.DELAY) {
                reading.leaveOut(name, 0, -1, factor.describeLeftOut("part", name));
            }
        }
        return shops;
    }
}
