package org.jssp.solver.internal.io.shop.literal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ObjectTables;
import org.jssp.solver.internal.io.shop.ShopBuilder;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads JSPLib's newer JSON: numbered {@code operations}, and {@code precedences} that chain them into jobs. Entries
 * with the same number are the options of one operation.
 */
final class JsplibPrecedences {
    private static final Set<String> KEYS =
            Set.of("job", "operation", "option", "machine", "duration", "before", "after");

    private final Reading reading;
    private final SortedMap<Integer, List<Literal>> operations = new TreeMap<>();
    private final Map<Integer, Integer> next = new HashMap<>();
    private final Set<Integer> hasPrevious = new HashSet<>();
    private final Map<Integer, Integer> jobOf = new HashMap<>();

    private JsplibPrecedences(Reading reading) {
        this.reading = reading;
    }

    static Optional<NamedInstance> read(Map<String, Literal> members, Set<String> used, Reading reading) {
        Literal operations = members.get("operations");
        Literal precedences = members.get("precedences");
        if (operations == null || precedences == null || !ObjectTables.isListOfObjects(operations)) {
            return Optional.empty();
        }
        used.addAll(List.of("operations", "precedences"));
        JsplibPrecedences list = new JsplibPrecedences(reading);
        operations.items().forEach(list::addOperation);
        precedences.items().forEach(list::addLink);
        UnreadKeys unread = new UnreadKeys(reading);
        for (Literal object : Stream.concat(operations.items().stream(), precedences.items().stream())
                .toList()) {
            object.members().forEach((key, value) -> {
                if (!KEYS.contains(key)) {
                    unread.see(key, value);
                }
            });
        }
        return Optional.of(list.build());
    }

    private double number(Literal object, String key) {
        if (!(object.members().get(key) instanceof Literal.Numeral number)) {
            throw reading.fault(object.line(), "this entry needs a number for \"" + key + "\"");
        }
        return number.value();
    }

    private int whole(Literal object, String key) {
        double value = number(object, key);
        if (value < 0 || value != (int) value) {
            throw reading.fault(
                    object.line(), "the " + key + " " + NumberText.shown(value) + " is no whole number from 0 up");
        }
        return (int) value;
    }

    private void addOperation(Literal object) {
        operations
                .computeIfAbsent(whole(object, "operation"), unused -> new ArrayList<>(1))
                .add(object);
    }

    private void addLink(Literal link) {
        int before = whole(link, "before");
        int after = whole(link, "after");
        if (!operations.containsKey(before) || !operations.containsKey(after)) {
            int unknown = operations.containsKey(before) ? after : before;
            throw reading.fault(
                    link.line(), "this precedence names operation " + unknown + ", which is not in the list. Add it");
        }
        if (Objects.equals(next.get(before), after)) {
            return;
        }
        if (next.put(before, after) != null || !hasPrevious.add(after)) {
            throw reading.fault(
                    link.line(),
                    "with this precedence an operation has two predecessors or two successors, "
                            + "which a job shop cannot express. Make each job one chain");
        }
        if (link.members().containsKey("job")) {
            int job = whole(link, "job");
            if (jobOf.getOrDefault(before, job) != job || jobOf.getOrDefault(after, job) != job) {
                throw reading.fault(
                        link.line(), "this precedence links two jobs, which a job shop cannot express. Remove it");
            }
            jobOf.put(before, job);
            jobOf.put(after, job);
        }
    }

    /** Jobs stand in the order of their first operations. */
    private NamedInstance build() {
        ShopBuilder builder = new ShopBuilder(reading);
        int jobs = 0;
        int chained = 0;
        Set<Integer> jobNumbers = new HashSet<>();
        for (Map.Entry<Integer, List<Literal>> first : operations.entrySet()) {
            if (hasPrevious.contains(first.getKey())) {
                continue;
            }
            Integer job = jobOf.get(first.getKey());
            if (job != null && !jobNumbers.add(job)) {
                int line = first.getValue().get(0).line();
                throw reading.fault(line, "the precedences leave job " + job + " in two chains. Add the missing one");
            }
            for (Integer op = first.getKey(); op != null; op = next.get(op)) {
                for (Literal option : requireNonNull(operations.get(op))) {
                    builder.add(option.line(), -1, jobs, chained, whole(option, "machine"), number(option, "duration"));
                }
                chained++;
            }
            jobs++;
        }
        if (chained < operations.size()) {
            throw reading.fault(
                    0, "the precedences make some operations wait for each other in a circle. Remove one link");
        }
        return builder.build();
    }
}
