package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ScriptLiterals;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.shop.UnreadPart;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.io.text.TimeFactor;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads the data of a Python, MiniZinc or OPL program. */
public final class ScriptReader implements InstanceReader {
    private static final Pattern CHANGING_LOOP = Pattern.compile("\\bfor (\\w+) in (\\w+):\\s*\\1"
            + "(\\.(append|extend|insert|pop|remove|reverse|sort)\\(|(\\[\\w+])*\\h*[-+*]?=)");

    @Override
    public List<NamedInstance> read(TextFile file, Reading reading) {
        if (reading.options().format() == InstanceFormat.CSV || !ScriptLiterals.seemsToBeIn(file)) {
            return List.of();
        }
        ScriptLiterals script = ScriptLiterals.of(file);
        String code = file.whole();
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
        Matcher loop = CHANGING_LOOP.matcher(code);
        if (loop.find()) {
            String message =
                    "this loop changes " + quote(loop.group(2)) + ", and no code is run. Write out its final value";
            unreadable.putIfAbsent(
                    loop.group(2),
                    file.fault((int) code.substring(0, loop.start(1)).lines().count(), message));
        }
        unreadable.forEach((name, fault) -> {
            if (values.containsKey(name) && requireNonNull(values.get(name)).depth() > 1) {
                throw fault;
            }
        });
        // What code builds up from an empty list is no data. Nor are the settings of a call, such as a figure's size.
        Map<String, Literal> changed = new LinkedHashMap<>(values);
        changed.keySet().retainAll(unreadable.keySet());
        values.keySet().removeAll(unreadable.keySet());
        script.assignments().stream()
                .filter(each -> each.isArgument()
                        && each.value().size() <= 2
                        && each.value().depth() < 2
                        && TimeFactor.namedIn(each.name()).isEmpty())
                .forEach(each -> values.remove(each.name(), each.value()));
        String noShop = "holds no shop. Expected a list of jobs, each a list of (machine, duration) pairs, "
                + "or two matrices with names such as 'machines' and 'durations'";
        List<NamedInstance> shops = new NamedValues(reading, code)
                .shopsOfFile(
                        values, () -> unreadable.values().stream().findFirst().orElse(file.fault(0, noShop)));
        new UnreadKeys(reading).seeAllBut(Set.of(), changed);
        for (String name : unreadable.keySet()) {
            if (!changed.containsKey(name) || changed.get(name).size() == 0) {
                TimeFactor.ofUnread(name)
                        .filter(TimeFactor::isUnmistakable)
                        .ifPresent(factor -> new UnreadPart(UnreadPart.Kind.KEY, name, reading)
                                .reportAt(new UnreadPart.Place(0, -1)));
            }
        }
        return shops;
    }
}
